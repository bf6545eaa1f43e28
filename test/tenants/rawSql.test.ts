import { Arg, Ctx, Mutation, Query, Resolver } from "type-graphql";
import { tenants } from "./models.js";
import { startTenants, tenantToken } from "./startTenants.js";

/** Each asks for the caller's own sheets whose title is not the given text, and starts as Prisma's own statements do. */
const STATEMENTS = {
  "an apostrophe in a line comment": (db, org, text) => db.$queryRaw`SELECT "id" FROM "Sheet" -- this tenant's rows
    WHERE "orgId" = ${org} AND author <> 'nobody' AND title <> ${text} ORDER BY id`,
  "an apostrophe in a block comment": (
    db,
    org,
    text,
  ) => db.$queryRaw`SELECT "id" FROM "Sheet" /* this tenant's /* own */ rows */
    WHERE "orgId" = ${org} AND author <> 'nobody' AND title <> ${text} ORDER BY id`,
  "a quotation mark in a comment": (db, org, text) => db.$queryRaw`SELECT "id" FROM "Sheet" -- for a 13" screen
    WHERE ${org} = "orgId" AND title <> ${text} ORDER BY id`,
  "a price in a comment": (db, org, text) =>
    db.$queryRaw`SELECT "id" FROM "Sheet" /* over $100 */ WHERE "orgId" = ${org} AND title <> ${text} ORDER BY id`,
  "a dollar-quoted string": (db, org, text) =>
    db.$queryRaw`SELECT "id" FROM "Sheet" WHERE author <> $q$it's $3$q$ AND "orgId" = ${org} AND author <> 'nobody' AND title <> ${text} ORDER BY id`,
  "an escaped apostrophe": (db, org, text) =>
    db.$queryRaw`SELECT "id" FROM "Sheet" WHERE author <> E'it\\'s' AND "orgId" = ${org} AND author <> 'nobody' AND title <> ${text} ORDER BY id`,
  "parameters out of order": (db, org, text) =>
    db.$queryRawUnsafe(
      `SELECT "id" FROM "Sheet" /* it's $9 */ WHERE "orgId" = $2 AND title <> $1 ORDER BY id`,
      text,
      org,
    ),
};

@Resolver()
class RawSql {
  @Query(() => [Number])
  @Mutation(() => [Number])
  async ownSheets(@Ctx() { unrestrictedDb, caller }, @Arg("statement") statement: string, @Arg("text") text: string) {
    return (await STATEMENTS[statement](unrestrictedDb, caller.claims.org, text)).map(({ id }) => id);
  }

  @Query(() => String)
  async ownText(@Ctx() { unrestrictedDb }, @Arg("sql") sql: string) {
    return (await unrestrictedDb.$queryRawUnsafe(sql, 1))[0].text;
  }
}

let api;
beforeAll(async () => (api = await startTenants([{ ...tenants, resolvers: [RawSql] }])));
afterAll(() => api.close());

test.each(Object.keys(STATEMENTS))("raw SQL with %s keeps its parameters in their places", async (statement) => {
  for (const kind of ["query", "mutation"]) {
    const operation = `${kind}($statement: String!) { ownSheets(statement: $statement, text: "B") }`;
    expect(await api.data(operation, { statement }, tenantToken("A"))).toEqual({ ownSheets: [1, 2, 3, 4, 5] });
  }
});

test("raw SQL reaches PostgreSQL as it was written, even where it looks like Prisma's", async () => {
  const sql = `SELECT "t0"."id", current_query() AS text, JSONB_BUILD_OBJECT('id', "t0"."id")::text FROM "public"."Sheet" AS "t0" LIMIT $1`;
  expect(await api.data("query($sql: String!) { ownText(sql: $sql) }", { sql })).toEqual({ ownText: sql });
});
