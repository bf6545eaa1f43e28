import fs from "node:fs";
import { afterAll, beforeAll, expect, test } from "@jest/globals";
import { createTestDatabase, type TestDatabase } from "../../../../test/database.js";
import { sql } from "../../../../test/sql.js";
import type { SchemaFile } from "../../../prisma/src/readSchemaFiles.js";
import { readBlocks } from "../../../prisma/src/schemaBlocks.js";
import { diffDatabase } from "../migrate/diffSchemas.js";
import { baselineScript } from "./baselineScript.js";
import { type Introspection, introspectDatabase } from "./introspectDatabase.js";

const NEW_FILE = "/project/app.prisma";
const settings: SchemaFile = ["/project/schema.prisma", fs.readFileSync("prisma/schema/schema.prisma", "utf8")];
const names = (files: SchemaFile[]) =>
  Object.fromEntries(readBlocks(files).map(({ name, members }) => [name, members.map((m) => m.name).join(" ")]));

let database: TestDatabase;
let first: Introspection;
beforeAll(async () => {
  database = await createTestDatabase({ empty: true });
  await sql(database.url, fs.readFileSync("test/awkward.sql", "utf8"));
  await sql(database.url, "CREATE SCHEMA facet; CREATE TABLE facet.keys (id int PRIMARY KEY)");
  first = await introspectDatabase(database.url, [settings], NEW_FILE);
});
afterAll(() => database.drop());

test("tables, columns, labels and relations get conventional names", () => {
  expect(names(first.files)).toMatchInlineSnapshot(`
   {
     "AuditLog": "note userId user",
     "BillingUser": "id ownerId owner",
     "Category": "code parentId parent children",
     "Date": "id on models",
     "Grade": "id letter letters spans remark lineNo lineNo2 sheepId passed sheep",
     "Invoice": "year number total invoiceLines",
     "InvoiceLine": "id year number unitPrice invoice",
     "Message": "id senderId recipientId sentOn sentAt seen weight recipient sender",
     "Model": "id dateId date",
     "Mood": "happy very_sad value_1st value_true",
     "Place": "id spot",
     "Profile": "userId photo settings nicknames user",
     "Query": "id",
     "Session": "token userId user",
     "Sheep": "id grades users",
     "Status": "id",
     "StatusTable": "id",
     "StringTable": "id",
     "Table": "column column2 column2User",
     "User": "id email passwordHash apiKey tokenCount doubled column2fa firstName column constructorValue mood moods search managerId billingUser auditLogs messagesByRecipient messagesBySender profile sessions manager usersByManager tables sheep",
     "UserEmail": "id email managerId",
     "UserMood": "id mood moods firstName share",
     "client": "provider output moduleFormat importFileExtension previewFeatures",
     "db": "provider schemas",
   }
  `);
});

test("what cannot be served, or cannot have its name, is named", () => {
  expect(first.notices).toMatchInlineSnapshot(`
   [
     "Grade.letter is left out: Prisma does not support the type pg_catalog.char.",
     "Grade.letters is left out: Prisma does not support the type pg_catalog._char.",
     "Grade.spans is left out: Prisma does not support the type _int4range.",
     "Place.spot is left out: Prisma does not support the type point. It is required, so no Place can be created. If the database fills it, give it @default(dbgenerated()) in Prisma.",
     "User.search is left out: Prisma does not support the type tsvector.",
     "Table audit_log is left out: Prisma needs a primary or unique key.",
     "Foreign table remote_rows is left out. A view over it can be served.",
     "Column "line_no" of grades is named lineNo2, because lineNo is taken.",
     "Table status is named StatusTable, because Status is taken.",
     "Column "客" of 注文 is named column2, because column is taken.",
     "Table billing.users is named BillingUser, because User is taken.",
   ]
  `);
});

test("a view's columns are optional, a materialized one's too", () => {
  const views = readBlocks(first.files).filter(({ kind }) => kind === "view");
  expect(views.map(({ members }) => members.map(({ rest }) => rest.replace(/ +@map\(.*?\)| +/g, "")))).toEqual([
    ["Int?", "String?@db.Citext", "Int?"],
    ["Int?", "Mood?", "Mood[]", "String?@db.VarChar(20)", "Decimal?@db.Decimal(4,2)"],
  ]);
});

test("the models describe the database exactly", async () => {
  expect(await diffDatabase(database.url, first.files)).toBe("");
});

test("the baseline rebuilds the database, with what Prisma does not describe", async () => {
  const copy = await createTestDatabase({ empty: true });
  await sql(copy.url, await baselineScript(database.url, first.files));
  expect(await diffDatabase(copy.url, first.files)).toBe("");
  await sql(copy.url, "INSERT INTO users (email, token_count) VALUES ('a@example.com', 2)");
  expect(await sql(copy.url, "SELECT doubled, note FROM everyone() JOIN user_emails USING (id), audit_log")).toEqual([
    { doubled: 4, note: "added; welcome" },
  ]);
  await expect(sql(copy.url, "INSERT INTO users (email) VALUES ('A@example.com')")).rejects.toThrow("one_unmanaged");
  await expect(sql(copy.url, "UPDATE users SET token_count = -1")).rejects.toThrow("check constraint");
  await sql(copy.url, "REFRESH MATERIALIZED VIEW CONCURRENTLY user_moods");
  await expect(sql(copy.url, "INSERT INTO grades (id) VALUES (5)")).rejects.toThrow("non-DEFAULT");
  await sql(
    copy.url,
    "INSERT INTO grades (sheep_id, line_no, remark) VALUES (3, 2, 'good'); INSERT INTO sheep VALUES (3)",
  );
  expect(await sql(copy.url, "SELECT passed, pg_typeof(letter)::text AS type FROM grades")).toEqual([
    { passed: true, type: '"char"' },
  ]);
  await copy.drop();
});

test("a second run changes nothing", async () => {
  expect(new Map((await introspectDatabase(database.url, first.files, NEW_FILE)).files)).toEqual(new Map(first.files));
});

test("a later run keeps the team's names and comments, and follows the database", async () => {
  const edited = first.files.map(([file, text]): SchemaFile => [
    file,
    text
      .replace("messagesBySender ", "outbox ")
      .replace("firstName ", "givenName ")
      .replace(/(view UserEmail \{\s+id +Int)\?/, "$1 @unique")
      .replace("model Sheep {", "$&\n  // Baa."),
  ]);
  await sql(
    database.url,
    `ALTER TABLE users ADD last_seen_at date, DROP "2fa"; ALTER TYPE mood ADD VALUE 'so so'; DROP TABLE places;
     CREATE OR REPLACE VIEW user_emails AS SELECT id, email, manager_id, token_count FROM users;
     CREATE TABLE gift_cards (id int PRIMARY KEY, buyer_id int REFERENCES users)`,
  );
  const { files } = await introspectDatabase(database.url, edited, NEW_FILE);
  const after = names(files);
  expect(after.User!.split(" ")).toEqual(expect.arrayContaining(["outbox", "givenName", "lastSeenAt", "giftCards"]));
  expect(after).toMatchObject({ GiftCard: "id buyerId buyer", Mood: expect.stringContaining("so_so") });
  expect(after.User).not.toContain("2fa");
  expect(new Map(files).get(NEW_FILE)).toMatch(/view UserEmail \{\s+id +Int +@unique[^}]*tokenCount +Int\? /);
  expect(after.Place).toBeUndefined();
  expect(new Map(files).get(NEW_FILE)).toContain("// Baa.");
  expect(await diffDatabase(database.url, files)).toBe("");
});
