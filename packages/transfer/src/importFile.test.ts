import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { beforeEach, describe, expect, test } from "@jest/globals";
import { realData, testRealData, useTransfer } from "../test/useTransfer.js";
import { RawCell, workbook } from "../test/workbook.js";
import { describeSummary } from "./index.js";

const { load, sql, exported } = useTransfer();
const BLOG = {
  comments: [{ id: 7, postId: 20, name: "Hello", email: "c@example.com", body: "First" }],
  albums: [{ id: 1 }],
  posts: [
    { id: 20, userId: 1, title: "Open", body: "One" },
    { id: 21, userId: 2, title: "Draft", body: "Two", published: false },
  ],
  users: [
    { id: 1, name: "One", email: "one@example.com", address: { city: "Ely" } },
    { id: 2, name: "Two", email: "two@example.com" },
  ],
};
const json = JSON.stringify;
const counts = ({ models }: any) => models.map((one: any) => Object.values(one).join(" "));
const posts = () => sql('SELECT id, title, published FROM "Post" ORDER BY id');
const manyBeasts = (count: number) =>
  `name,description\n${Array.from({ length: count }, (_, at) => `B${at},Text\n`).join("")}`;

beforeEach(() => sql('DELETE FROM "Post"; DELETE FROM "User"; DELETE FROM "Beast"'));

test("collections load in any order with their keys, and later inserts pass those keys", async () => {
  expect(describeSummary(await load(json(BLOG)))).toBe(`Imported (JSON).
  User: 2 created, 0 updated, 0 unchanged
  Post: 2 created, 0 updated, 0 unchanged
  Comment: 1 created, 0 updated, 0 unchanged
Skipped collections: albums.`);
  await load("userId,title,body,id\n1,Generated,x,\n1,Given,x,22\n", { model: "Post" });
  expect((await posts()).map(Object.values)).toEqual([
    [20, "Open", true],
    [21, "Draft", false],
    [22, "Given", true],
    [23, "Generated", true],
  ]);
  expect(counts(await load(json(BLOG)))).toEqual(["User 0 0 2 0", "Post 0 0 2 0", "Comment 0 0 1 0"]);
});

test("an absent value is left alone, null clears one, and another unique key matches a row", async () => {
  await load(json(BLOG));
  await load(
    json([
      { email: "one@example.com", name: "Uno" },
      { id: 2, phone: "555" },
    ]),
    { model: "User" },
  );
  const users = () => sql('SELECT name, phone, address FROM "User" ORDER BY id');
  expect(await users()).toEqual([
    { name: "Uno", phone: null, address: { city: "Ely" } },
    { name: "Two", phone: "555", address: null },
  ]);
  await load(json({ id: 1, address: null }), { model: "User" });
  expect((await users())[0].address).toBeNull();
});

test("a dry run counts the same and writes nothing", async () => {
  const dry = await load(json(BLOG), { dryRun: true });
  expect(await posts()).toEqual([]);
  expect(await load(json(BLOG))).toEqual({ ...dry, dryRun: false });
});

test("a fault in the last collection undoes the others", async () => {
  const error = await load(json({ ...BLOG, comments: [{ ...BLOG.comments[0], postId: 99 }] })).catch(
    (thrown) => thrown,
  );
  expect(error.extensions.problems).toEqual([
    {
      model: "Comment",
      row: 1,
      column: "postId",
      value: "99",
      message: "There is no such Post. Give the id of one that exists, or import it first.",
    },
  ]);
  expect(await sql('SELECT FROM "User"')).toEqual([]);
});

test("validators run, and the first 20 problems come with a count", async () => {
  const error = await load(`Name,E-mail\n${"Someone,nowhere\n".repeat(25)}`, { model: "User" }).catch(
    (thrown) => thrown,
  );
  expect(error.extensions.problemCount).toBe(25);
  expect(error.extensions.problems).toHaveLength(20);
  expect(error.message).toMatch(
    /^Nothing was imported: the file has 25 problems.\n {2}User row 2, column "E-mail", value "nowhere": .*email[^]*And 5 more.$/,
  );
});

test.each([
  ["id,name,email\n5,A,a@example.com\n5,B,b@example.com", /row 3, column "id", value "5": Row 2 is the same User/],
  ["id,name,email\n5,A,a@example.com\n6,B,a@example.com", /row 3, column "email".*Row 2 is the same User/],
  ["id,name,email\n1,A,new@example.com\n,B,one@example.com", /row 3.*Row 2 is the same User/],
  ["id,name,email\n5,A,one@example.com", /row 2.*the User with id 1 has it.*--ignore id/],
  ["id,name\n1,Known\n5,New", /1 problem.\n.*row 3, column "email": A new User needs email/],
  ["id,name,email\n9999999999,A,a@example.com", /row 2, column "id".*whole number/],
])("%j is refused", async (file, message) => {
  await load(json(BLOG));
  await expect(load(file, { model: "User" })).rejects.toThrow(message);
});

test("a name in the place of a foreign key is answered with what belongs there", async () => {
  await expect(load("userId,title,body\nOne,Title,x", { model: "Post" })).rejects.toThrow(
    /column "userId", value "One": Must be a number.* This column takes the id of the related User.* --map "userId=author.name".$/,
  );
});

test("a unique value may pass from one row to another", async () => {
  await load("id,name,description\n1,A,x\n2,B,x\n3,C,x", { model: "Beast" });
  expect(counts(await load("id,name,description\n4,A,x\n1,B,x\n2,C,x\n3,D,x", { model: "Beast" }))).toEqual([
    "Beast 1 3 0 0",
  ]);
});

test("two imports at once take turns", async () => {
  const both = await Promise.all([1, 2].map(() => load(manyBeasts(300), { model: "Beast" })));
  expect(both.flatMap(counts).sort()).toEqual(["Beast 0 0 300 0", "Beast 300 0 0 0"]);
});

test("a small import is in history row by row, and a large one as one entry", async () => {
  const entries = async () => Number((await sql("SELECT count(*) FROM facet.change"))[0].count);
  const before = await entries();
  await load(manyBeasts(3), { model: "Beast" });
  expect(await entries()).toBe(before + 3);
  for (let run = 0; run < 2; run++) {
    await load(manyBeasts(10_004), { model: "Beast" });
    expect(await entries()).toBe(before + 4);
  }
});

test("rows that are inserted in slices all arrive, and get their keys in the file's order", async () => {
  await load(manyBeasts(10_500), { model: "Beast" });
  const names = (await sql('SELECT name FROM "Beast" ORDER BY id')).map(({ name }) => name);
  expect(names).toEqual(Array.from({ length: 10_500 }, (_, at) => `B${at}`));
});

test("an import that is called off after its last write leaves nothing", async () => {
  const controller = new AbortController();
  const onProgress = ({ fraction }: any) => fraction === 1 && controller.abort();
  await expect(load(json(BLOG), { signal: controller.signal, onProgress })).rejects.toThrow(/abort/);
  expect(await posts()).toEqual([]);
});

test.each<[string | Buffer, string]>([
  [gzipSync(`name,description\n${"\n".repeat(300_000)}`), "FACET_MAX_IMPORT_UNPACKED_BYTES"],
  [workbook({ A: [["name"], ["x".repeat(300_000)]] }), "FACET_MAX_IMPORT_UNPACKED_BYTES"],
  [`name,description\nA,${"é".repeat(600)}\n`, "FACET_MAX_IMPORT_RECORD_BYTES"],
  [`name,description\nA,"${"x\n".repeat(90_000)}`, "FACET_MAX_IMPORT_RECORD_BYTES"],
  [json([{ name: "x".repeat(1_001) }]), "FACET_MAX_IMPORT_RECORD_BYTES"],
  [workbook({ A: [["name"], ["x".repeat(1_001)]] }), "FACET_MAX_IMPORT_RECORD_BYTES"],
  [
    workbook({ A: [["name"], ["x".repeat(900)], ...Array(300).fill([new RawCell('t="s"', "<v>1</v>")])] }),
    "FACET_MAX_IMPORT_UNPACKED_BYTES",
  ],
])("limit %#", async (file, limit) => {
  const limits = { importUnpackedBytes: 200_000, importRecordBytes: 1_000 };
  await expect(load(file, { model: "Beast", limits })).rejects.toMatchObject({
    extensions: { code: "LIMIT_EXCEEDED", limit },
  });
});

describe("under an author's rules", () => {
  const caller = { sub: "1", roles: [] };
  const asAuthor = (rows: object[]) => load(json(rows), { model: "Post", caller });
  beforeEach(() => load(json(BLOG)));

  test("their own posts are created and updated", async () => {
    expect(
      counts(
        await asAuthor([
          { id: 20, title: "Edited" },
          { userId: 1, title: "New", body: "x" },
        ]),
      ),
    ).toEqual(["Post 1 1 0 0"]);
    expect((await posts()).map(({ title }) => title)).toEqual(["Edited", "Draft", "New"]);
  });

  test("another's are refused, by row", async () => {
    const error = await asAuthor([
      { id: 20, title: "Edited" },
      { userId: 2, title: "Forged", body: "x" },
    ]).catch((thrown) => thrown);
    expect(error.extensions.problems).toMatchObject([{ row: 2, message: expect.stringContaining("may not") }]);
    expect((await posts()).map(({ title }) => title)).toEqual(["Open", "Draft"]);
    await expect(load(json({ beasts: [{ name: "A", description: "a" }] }), { caller })).rejects.toMatchObject({
      extensions: { code: "FORBIDDEN" },
    });
  });

  test("a hidden row is answered as one that does not exist, whatever is guessed of it", async () => {
    const answer = (row: object) => asAuthor([row]).then(json, (error) => error.message);
    const absent = await answer({ id: 999, title: "Draft" });
    expect(await answer({ id: 21, title: "Draft" })).toBe(absent);
    expect(await answer({ id: 21, title: "Wrong" })).toBe(absent);
  });

  test("an export holds only what they may read", async () => {
    expect(await exported("Post", { caller })).toBe("id,userId,title,body,published\r\n20,1,Open,One,true\r\n");
    expect(await exported("User", { caller })).not.toContain("example.com");
    await expect(exported("User", { caller, where: '{"email": {"contains": "two"}}' })).rejects.toMatchObject({
      extensions: { code: "FORBIDDEN" },
    });
    await expect(exported("Account", { caller: { roles: [] } })).rejects.toMatchObject({
      extensions: { code: "UNAUTHENTICATED" },
    });
  });
});

testRealData("jsonplaceholder.json and beasts.json import as they are", async () => {
  const read = (name: string) => fs.readFileSync(path.join(realData!, name));
  const summary = await load(read("jsonplaceholder.json"));
  expect(counts(summary)).toEqual(["User 10 0 0 0", "Post 100 0 0 0", "Comment 500 0 0 0"]);
  expect(summary.skipped).toEqual(["albums", "photos", "todos"]);
  await load(read("beasts.json"), { model: "Beast" });
  expect(JSON.parse(await exported("Beast", { format: "json" }))).toEqual(JSON.parse(read("beasts.json").toString()));
});
