import fs from "node:fs";
import { afterAll, beforeAll, expect, test } from "@jest/globals";
import { createTestDatabase, type TestDatabase } from "../../../../test/database.js";
import { sql } from "../../../../test/sql.js";
import { tempFolder } from "../../../../test/tempFolder.js";
import { parseConfig, parseDatamodel, type SchemaFile } from "../../../prisma/src/index.js";
import { deployMigrations } from "../migrate/deployMigrations.js";
import { diffDatabase } from "../migrate/diffSchemas.js";
import { migrationStatus } from "../migrate/migrationStatus.js";
import { baselineScript } from "./baselineScript.js";
import { type Introspection, introspectDatabase } from "./introspectDatabase.js";
import { pullScript } from "./pullScript.js";

const NEW_FILE = "/project/app.prisma";
const settings: SchemaFile = ["/project/schema.prisma", fs.readFileSync("prisma/schema/schema.prisma", "utf8")];

let database: TestDatabase;
let copy: TestDatabase;
let first: Introspection;
let migrationsDir: string;
beforeAll(async () => {
  [database, copy] = [await createTestDatabase({ empty: true }), await createTestDatabase({ empty: true })];
  await sql(database.url, fs.readFileSync("test/hosted.sql", "utf8"));
  first = await introspectDatabase(database.url, [settings], NEW_FILE);
  migrationsDir = tempFolder({ "0_init/migration.sql": await baselineScript(database.url, first.files) });
});
afterAll(() => Promise.all([database.drop(), copy.drop()]));

test("what Prisma cannot describe is left out, with the reason", () => {
  expect(parseConfig(first.files).datasources[0]!.schemas).toEqual(["archive", "public"]);
  expect(first.notices).toMatchInlineSnapshot(`
   [
     "Schemas of Supabase are left out unless --schemas names them: auth.",
     "Doc.words is left out: Prisma does not support the type tsvector.",
     "Table drafts is left out: Prisma needs a primary or unique key.",
     "Member.level is left out: Prisma does not support the type level.",
     "Member.pause is left out: Prisma does not support the type interval.",
     "Table blank is left out. It has no columns.",
     "Foreign key members_account_fkey of members stays in SQL alone, and gives no relation. It refers to auth.users, whose schema is not read.",
     "The partitions of payments have a foreign key, which is taken for the table's. member_id refers to members.",
     "Index boxes_a_b_idx of boxes stays in SQL alone. Prisma says: The Gist index type does not support the type of the field \`a\`.",
     "Index docs_org_title_idx of docs stays in SQL alone. Prisma says: The Gin index type does not support the type of the field \`org\`.",
     "Index page_box of pages stays in SQL alone. Prisma says: The given constraint name \`page_box\` has to be unique in the following namespace: on model \`Page\` for primary key, indexes, unique constraints and foreign keys. Please provide a different name using the \`map\` argument.",
     "Foreign key posts_member_id_fkey of posts stays in SQL alone, and gives no relation. Prisma needs one type, but member_id is integer and members.id is bigint.",
   ]
  `);
});

test("comments are documentation, whatever they hold", () => {
  const { models, enums } = parseDatamodel(first.files);
  const member = models.find(({ name }) => name === "Member")!;
  expect(member.documentation).toBe('People who pay.\n}\nmodel Evil { */ "quoted" $& \\ `${x}`');
  expect(member.fields[1]).toMatchObject({ name: "email", documentation: 'Where we write. @map("other")' });
  expect(models.find(({ name }) => name === "Account")!.documentation).toBe("Members who can sign in.");
  expect(enums).toMatchObject([{ name: "Tone", documentation: "How a letter reads." }]);
});

test("the baseline rebuilds every column, constraint and index as it is, and no migration would change them", async () => {
  expect(await deployMigrations(copy.url, migrationsDir)).toEqual(["0_init"]);
  const structure = `
    WITH own AS (SELECT oid AS id FROM pg_class WHERE relnamespace::regnamespace::text IN ('public', 'archive')
                 AND relname <> '_prisma_migrations' AND relkind <> 'i')
    SELECT concat_ws(' ', id::regclass, attname, format_type(atttypid, atttypmod), attnotnull, attcollation::regcollation) AS line
    FROM own JOIN pg_attribute ON attrelid = id AND attnum > 0
    UNION SELECT concat_ws(' ', id::regclass, conname, pg_get_constraintdef(oid))
    FROM own JOIN pg_constraint ON conrelid = id AND conname <> 'members_account_fkey'
    UNION SELECT pg_get_indexdef(indexrelid) || indisvalid FROM own JOIN pg_index ON indrelid = id ORDER BY 1`;
  const rebuilt = await sql(copy.url, structure);
  expect(rebuilt).toEqual(await sql(database.url, structure));
  expect(JSON.stringify(rebuilt)).toMatch(/interval minute to second\(2\).*ON DELETE SET NULL \(doc_id\)/);
  expect(await sql(copy.url, "SELECT to_regclass('auth.sessions') AS found")).toEqual([{ found: null }]);
  expect(await diffDatabase(copy.url, first.files)).toBe("");
});

test("in the database that it was read from, a baseline is recorded and not run", async () => {
  expect(await migrationStatus(database.url, migrationsDir)).toMatchObject({ pending: [], unrecorded: "0_init" });
  expect(await deployMigrations(database.url, migrationsDir)).toEqual([]);
  expect(await sql(database.url, "SELECT migration_name FROM _prisma_migrations")).toEqual([
    { migration_name: "0_init" },
  ]);
});

test("a pull meets the same things, and its migration brings what the new columns need", async () => {
  await sql(
    database.url,
    `DROP INDEX boxes_a_b_idx; CREATE EXTENSION hstore SCHEMA extensions;
     CREATE FUNCTION lucky() RETURNS int LANGUAGE sql AS 'SELECT 7';
     ALTER TABLE boxes ADD labels extensions.hstore, ADD luck int DEFAULT lucky(), ADD owner smallint REFERENCES members,
       ADD ratio numeric(2, 5), ADD nick extensions.citext`,
  );
  const { files } = await introspectDatabase(database.url, first.files, NEW_FILE);
  const [before, after] = [first.files, files].map((each) =>
    new Map(each).get(NEW_FILE)!.replace(/ +/g, " ").split("\n"),
  );
  expect(before!.filter((line) => !after!.includes(line))).toEqual(['// @sql index "public"."boxes"."boxes_a_b_idx"']);
  expect(after!.filter((line) => !before!.includes(line))).toMatchInlineSnapshot(`
   [
     " labels Unsupported("hstore")?",
     " luck Int? @default(dbgenerated("lucky()"))",
     " owner Int? @db.SmallInt",
     " nick String? @db.Citext",
     "// @sql column "public"."boxes"."ratio"",
     "// @sql foreign key "public"."boxes"."boxes_owner_fkey"",
   ]
  `);
  const { wereBehind, sql: script } = await pullScript(database.url, migrationsDir, first.files, files);
  expect(wereBehind).toBe(false);
  fs.mkdirSync(`${migrationsDir}/1_pull`);
  fs.writeFileSync(`${migrationsDir}/1_pull/migration.sql`, script);
  await deployMigrations(copy.url, migrationsDir);
  expect(await diffDatabase(copy.url, files)).toBe("");
});

test("named schemas are read, whoever's they are, and no others", async () => {
  const { files } = await introspectDatabase(database.url, [settings], NEW_FILE, ["auth"]);
  expect(parseDatamodel(files).models.map(({ name, schema }) => `${schema}.${name}`)).toEqual([
    "auth.Session",
    "auth.User",
  ]);
  await expect(introspectDatabase(database.url, [settings], NEW_FILE, ["public", "biling"])).rejects.toThrow(
    "There is no schema biling to read. Those with tables are: archive, auth, public.",
  );
});
