import path from "node:path";
import { createTestDatabase } from "../../../../test/database.js";
import { sql } from "../../../../test/sql.js";
import { tempFolder, writeFiles } from "../../../../test/tempFolder.js";
import { deployMigrations } from "../migrate/deployMigrations.js";
import { nextMigrationName, writeMigration } from "../migrate/writeMigration.js";
import { planMigration } from "./planMigration.js";
import { rehearseMigration } from "./rehearseMigration.js";

let database, url, folder, schemaDir;
beforeEach(async () => {
  ({ url } = database = await createTestDatabase({ empty: true }));
  [folder, schemaDir] = [tempFolder(), tempFolder()];
});
afterEach(() => database.drop());

function plan(blocks: string, ...renames: string[]) {
  const schema = `datasource db {\n provider = "postgresql"\n}\n${blocks.replace(/[{;]/g, "$&\n").replaceAll(";", "").replaceAll("}", "\n}\n")}`;
  writeFiles(schemaDir, { "schema.prisma": schema });
  return planMigration(url, schemaDir, folder, { renames });
}

async function apply(...scripts: string[]) {
  for (const script of scripts) writeMigration(folder, { name: nextMigrationName(folder, "step"), sql: script });
  await deployMigrations(url, folder);
}

/** Plans, rehearses and applies a change, after which nothing may be left to plan. */
async function migrate(blocks: string, ...renames: string[]) {
  const planned = await plan(blocks, ...renames);
  expect([planned.drifted, await rehearseMigration(url, planned.sql)]).toEqual([false, undefined]);
  await apply(...planned.parts.map((part) => part.sql));
  expect(await plan(blocks)).toMatchObject({ sql: "", drifted: false });
  return planned;
}

const values = async (text: string) => (await sql(url, text)).map(Object.values);

describe("a table that is there", () => {
  const BEFORE =
    "model Owner { id Int @id; code String? } model Pet { id Int @id; name String?; ownerId Int?; @@index([name]) }";
  const AFTER = `model Owner { id Int @id; code String? @unique; pets Pet[]; toys Toy[] }
    model Pet { id Int @id; name String; age Int @default(0); ownerId Int?; owner Owner? @relation(fields: [ownerId], references: [id]); @@index([name, age]) }
    model Toy { id Int @id; code String; owner Owner @relation(fields: [code], references: [code]); @@index([code]) }`;

  test("is not read under a lock for an index, a foreign key or NOT NULL", async () => {
    await migrate(BEFORE);
    await sql(url, `INSERT INTO "Owner" VALUES (1, 'a'); INSERT INTO "Pet" VALUES (1, 'Rex', 1)`);
    const { parts, blocking, losses } = await migrate(AFTER);
    expect([blocking, losses]).toEqual([[], []]);
    expect(parts.map(({ suffix }) => suffix)).toEqual(["", "Owner_code_key", "Pet_name_age_idx", "finish"]);
    expect(parts[0].sql).toMatch(/^BEGIN;\n[^]*CREATE INDEX "Toy_code_idx"[^]* NOT VALID;\n\nCOMMIT;\n$/);
    expect(parts[2].sql).toBe(
      '-- facet: repeatable\n-- CreateIndex\nCREATE INDEX CONCURRENTLY IF NOT EXISTS "Pet_name_age_idx" ON "Pet"("name", "age");\n',
    );
    expect(parts[3].sql).toContain('DROP INDEX IF EXISTS "Pet_name_idx"');
    expect(await values("SELECT conname FROM pg_constraint WHERE NOT convalidated OR conname ~ 'filled'")).toEqual([]);
  });

  test("can take each later part again, after any number of its transactions", async () => {
    await migrate(BEFORE);
    const { parts } = await plan(AFTER);
    await apply(parts[0].sql);
    for (const { sql: script } of parts.slice(1)) {
      const transactions = script.split(/(?<=COMMIT;)/);
      for (let done = 1; done <= transactions.length; done++) await sql(url, transactions.slice(0, done).join(""));
    }
    await apply(...parts.slice(1).map((part) => part.sql));
    expect(await plan(AFTER)).toMatchObject({ sql: "", drifted: false });
  });

  test.each([
    [
      "id Int @id; n BigInt; s String @db.VarChar(9)",
      /SET DATA TYPE BIGINT` rewrites "Pet" while reads and writes of it wait/,
    ],
    [
      `id Int @id; n Int; s String @db.VarChar(9); t String @default(dbgenerated("gen_random_uuid()")) @db.Uuid`,
      /rewrites "Pet"/,
    ],
    ["id Int; n Int; s String @db.VarChar(9); @@id([id, n])", /PRIMARY KEY .* reads all of "Pet"/],
    ["id Int @id; n Int; s String @db.VarChar(99); t DateTime @default(now())", /^$/],
  ])("is named where it must be: %s", async (fields, listed) => {
    await migrate("model Pet { id Int @id; n Int; s String @db.VarChar(9) }");
    const { blocking, losses } = await migrate(`model Pet { ${fields} }`);
    expect([blocking.join(), losses]).toEqual([expect.stringMatching(listed), []]);
  });
});

describe("a rename", () => {
  const blog = (post = "Post", body = "body", draft = "DRAFT", status = "Status") => `
    enum ${status} { ${draft}; DONE }
    model ${post} { id Int @id @default(autoincrement()); ${body} String @unique; status ${status} @default(${draft}); tags Tag[]; notes Note[] }
    model Note { id Int @id; postId Int; post ${post} @relation(fields: [postId], references: [id]) }
    model Tag { id Int @id; posts ${post}[] }`;
  beforeEach(async () => {
    await migrate(blog());
    await sql(
      url,
      `INSERT INTO "Post" (body) VALUES ('rye'); INSERT INTO "Tag" VALUES (7); INSERT INTO "_PostToTag" VALUES (1, 7); INSERT INTO "Note" VALUES (3, 1)`,
    );
  });

  test.each([
    ["Article", `SELECT "A", "B" FROM "_ArticleToTag"`],
    ["Writing", `SELECT "B", "A" FROM "_TagToWriting"`],
  ])("to %s keeps the rows and links of a model, its field and its enum", async (name, links) => {
    const renames = [`Post=${name}`, "Post.body=text", "State.DRAFT=OPEN", "Status=State"];
    expect((await migrate(blog(name, "text", "OPEN", "State"), ...renames)).losses).toEqual([]);
    await sql(url, `INSERT INTO "${name}" (text) VALUES ('oat')`);
    expect(await values(`SELECT id, text, status FROM "${name}" ORDER BY id`)).toEqual([
      [1, "rye", "OPEN"],
      [2, "oat", "OPEN"],
    ]);
    expect([await values(links), await values(`SELECT * FROM "Note"`)]).toEqual([[[1, 7]], [[3, 1]]]);
  });

  test("with @@map moves only the table of links, and with @map nothing", async () => {
    const mapped = blog("Article", "text")
      .replace("@unique", '@unique @map("body")')
      .replace("notes Note[]", 'notes Note[]; @@map("Post")');
    expect((await migrate(mapped, "Post=Article", "Article.body=text")).losses).toEqual([]);
    expect(await values(`SELECT body, "B" FROM "Post", "_ArticleToTag"`)).toEqual([["rye", 7]]);
  });

  test("is offered for what is dropped beside its like", async () => {
    expect((await plan(blog("Post", "text", "OPEN"))).likelyRenames).toEqual(["Status.DRAFT=OPEN", "Post.body=text"]);
    expect((await plan(blog("Article", "text"))).likelyRenames).toEqual(["Post=Article"]);
    expect((await plan(blog("Article", "text"), "Post=Article")).likelyRenames).toEqual(["Article.body=text"]);
  });

  test.each([
    ["body", "is not of the form"],
    ["Post.body=txet", "Post has no txet in the Prisma schema"],
    ["Post.bdoy=text", "Post has only id, body, status"],
    ["Psot.body=text", "no model or enum Psot"],
    ["Post=Tag", "There is a Tag already"],
    ["Post.body=status", "has a status already"],
  ])("%s is refused", (rename, message) => expect(plan(blog("Post", "text"), rename)).rejects.toThrow(message));
});

test("two fields can swap their names, and so can the sides of a relation of a model to itself", async () => {
  const tag = (one, other) =>
    `model Tag { id Int @id; a Int; b Int; ${one} Tag[] @relation("tree"); ${other} Tag[] @relation("tree") }`;
  await migrate(tag("above", "below"));
  await sql(url, `INSERT INTO "Tag" VALUES (1, 10, 20), (2, 0, 0); INSERT INTO "_tree" VALUES (1, 2)`);
  await migrate(tag("over", "below"), "Tag.a=b", "Tag.b=a", "Tag.above=over");
  expect(await values(`SELECT a, b, "A", "B" FROM "Tag", "_tree" WHERE id = 1`)).toEqual([[20, 10, 2, 1]]);
});

describe("what Prisma's engine gets wrong is mended:", () => {
  test("a generated column", async () => {
    await apply(`CREATE TABLE "Pet" (id int PRIMARY KEY, name text NOT NULL, twice int GENERATED ALWAYS AS (2 * id) STORED,
      words tsvector GENERATED ALWAYS AS (to_tsvector('english', name)) STORED)`);
    const pet = 'model Pet { id Int @id; name String; twice Int?; words Unsupported("tsvector")?; age Int? }';
    expect((await migrate(pet)).sql).toBe('-- AlterTable\nALTER TABLE "Pet" ADD COLUMN     "age" INTEGER;\n');
  });

  test("an auto-incremented key that becomes a BigInt", async () => {
    const pets = (type) => `model Pet { id ${type} @id @default(autoincrement()); toys Toy[] }
      model Toy { id Int @id; petId ${type}; pet Pet @relation(fields: [petId], references: [id]) }`;
    await migrate(pets("Int"));
    await sql(url, `SELECT setval('"Pet_id_seq"', 2147483646); INSERT INTO "Pet" DEFAULT VALUES`);
    expect((await migrate(pets("BigInt"))).losses).toEqual([]);
    expect(await values(`INSERT INTO "Pet" DEFAULT VALUES RETURNING id::text`)).toEqual([["2147483648"]]);
  });

  test("an enum that loses a value while it gains columns", async () => {
    await migrate("enum Mood { calm; sad } model Pet { id Int @id; mood Mood @default(calm); past Mood[] }");
    await sql(url, `INSERT INTO "Pet" VALUES (1, 'sad', '{sad}')`);
    const after = `enum Mood { calm } model Pet { id Int @id; mood Mood @default(calm); past Mood[]; next Mood @default(calm) }
      model Toy { id Int @id; mood Mood @default(calm) }`;
    const { losses, sql: script } = await plan(after);
    expect(losses).toEqual([`Enum "Mood" loses the value 'sad' (rows here that hold it: 2).`]);
    expect(await rehearseMigration(url, script)).toMatch(/"sad".*Change the rows that hold such a value first.$/);
    await sql(url, `UPDATE "Pet" SET mood = 'calm', past = '{}'`);
    await migrate(after);
  });

  test("an enum value with an apostrophe, which is also a new default", async () => {
    await migrate(`enum Mood { calm @map("o'k") } model Pet { id Int @id; mood Mood }`);
    await migrate(
      `enum Mood { calm @map("o'k"); glad @map("it's so") } model Pet { id Int @id; mood Mood @default(glad) }`,
    );
    expect(await values(`INSERT INTO "Pet" VALUES (1) RETURNING mood`)).toEqual([["it's so"]]);
  });

  test("a default that PostgreSQL spells otherwise", async () => {
    const pet = (hours) =>
      `model Pet { id Int @id; due DateTime @default(dbgenerated("now() + interval '${hours} hours'")) }`;
    await migrate(pet(3));
    expect((await migrate(pet(4))).sql).toContain("SET DEFAULT now() + interval '4 hours'");
  });
});

test("replaying a migration leaves the server's roles as they are", async () => {
  const [role, later] = [path.basename(url), `${path.basename(url)}_later`];
  await apply(
    `CREATE ROLE ${role}; CREATE TABLE "Pet" (id int PRIMARY KEY); GRANT SELECT ON "Pet" TO ${role}; ALTER ROLE ${role} CONNECTION LIMIT 1;`,
  );
  await sql(url, `ALTER ROLE ${role} CONNECTION LIMIT 2`);
  writeMigration(folder, {
    name: nextMigrationName(folder, "draft"),
    sql: `CREATE ROLE ${later}; GRANT SELECT ON "Pet" TO ${later};`,
  });
  expect((await plan("model Pet { id Int @id }")).sql).toBe("");
  expect(await values(`SELECT rolconnlimit FROM pg_roles WHERE rolname ~ '^${role}'`)).toEqual([[2]]);
  await deployMigrations(url, folder);
});

test("a script that fails on empty tables says so, since its losses may not all be known", async () => {
  await apply(`CREATE TABLE "Pet" (id int PRIMARY KEY, name text); CREATE VIEW names AS SELECT name FROM "Pet";`);
  expect((await plan("model Pet { id Int @id }")).failure).toMatch(/cannot drop column name/);
});
