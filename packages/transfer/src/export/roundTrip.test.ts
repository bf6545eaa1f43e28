import { beforeEach, expect, test } from "@jest/globals";
import { strFromU8, unzipSync } from "fflate";
import fc from "fast-check";
import { Badge, Booking, Label, Part, Seat, Specimen } from "../../test/specimens.js";
import { useTransfer } from "../../test/useTransfer.js";
import { exportRows } from "../index.js";

const { load, sql, exported, exportedBytes, facet } = useTransfer({
  schemaDir: "packages/transfer/test/schema",
  models: [Specimen, Part, Seat, Badge, Label, Booking],
});
const model = "Specimen";
const clear = () => sql('DELETE FROM "odd table"; DELETE FROM "Part"; DELETE FROM "Seat"');
const rows = async (name = model) => JSON.parse(await exported(name, { format: "json" }));
beforeEach(clear);

const text = fc.oneof(
  fc.constantFrom("", " ", "null", "\\N", "Total", "e\u0301", "'=1", "title", "007", "_x0041_", "\u0001<&>", "\ufeff"),
  fc.string({ unit: fc.constantFrom(..."a1 é😀,;|\"'\\\n\r\t=+-@{}[]"), maxLength: 5 }),
);
const instant = fc
  .date({ min: new Date("0001-01-01"), max: new Date("9999-12-31"), noInvalidDate: true })
  .map((date) => date.toISOString());
const decimal = fc.constantFrom("0", "-1.234", "1000", "12345678901234567890.0000000123");
const maybe = <T>(value: fc.Arbitrary<T>) => fc.option(value, { freq: 4 });
const specimen = fc.record({
  title: maybe(text),
  count: maybe(fc.integer()),
  serial: maybe(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n).map(String)),
  weight: maybe(fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0)),
  price: maybe(decimal),
  sold: maybe(fc.boolean()),
  found: maybe(instant),
  day: maybe(instant.map((iso) => iso.slice(0, 10))),
  hour: maybe(instant.map((iso) => iso.slice(11))),
  grade: maybe(fc.constantFrom("FirstClass", "SecondClass")),
  notes: maybe(fc.oneof(text, fc.integer(), fc.array(text), fc.dictionary(text, fc.boolean()))),
  photo: maybe(fc.base64String({ maxLength: 8 }).map((one) => Buffer.from(one, "base64").toString("base64"))),
  tags: fc.array(text, { maxLength: 3 }),
  sizes: fc.array(decimal, { maxLength: 2 }),
  host: maybe(fc.constant("10.0.0.1")),
});
const SPECIMENS = fc.sample(specimen, { seed: 6, numRuns: 250 }).map((values, index) => ({ id: index + 1, ...values }));

test.each(["csv", "xlsx", "json", "jsonl"].flatMap((format) => ["admin", "keeper"].map((role) => [format, role])))(
  "importing a %s export as %s gives the same rows",
  async (format, role) => {
    const caller = { roles: [role!] };
    await load(JSON.stringify(SPECIMENS), { model });
    const file = await exportedBytes(model, {
      format,
      bom: true,
      timeZone: role === "admin" ? undefined : "Europe/Paris",
    });
    await clear();
    await load(file, { model, caller });
    expect(await rows()).toEqual(SPECIMENS);
    expect((await load(file, { model, caller })).models).toMatchObject([{ unchanged: 250 }]);
  },
);

test("CSV keeps null from empty text, and formulas from running", async () => {
  const holders = [null, "", "=1+1", "+44 20", "-x", "@a", "'=b", "it's"];
  await load(JSON.stringify(holders.map((holder, index) => ({ line: "A", number: index + 1, holder }))), {
    model: "Seat",
  });
  expect((await exported("seats")).split("\r\n")).toEqual([
    "line,number,holder",
    "A,1,",
    'A,2,""',
    "A,3,'=1+1",
    "A,4,'+44 20",
    "A,5,'-x",
    "A,6,'@a",
    "A,7,''=b",
    "A,8,it's",
    "",
  ]);
  expect(await exported("Seat", { format: "jsonl", where: '{"number": {"lt": 2}}' })).toBe(
    '{"line":"A","number":1,"holder":null}\n',
  );
});

test("a workbook has numbers and dates where a spreadsheet can hold them, and text for all else", async () => {
  const specimens = [
    {
      id: 1,
      title: "=1+1",
      serial: "123456789012345",
      price: "0.99",
      found: "2025-07-01T10:30:00Z",
      day: "2025-03-04",
    },
    {
      id: 2,
      title: "007",
      serial: "1234567890123456",
      price: "0.1234567890123456",
      day: "1899-12-31",
      grade: "FirstClass",
    },
  ];
  await load(JSON.stringify(specimens), { model });
  const column = ["=Title=title", "serial", "price", "found", "day", "grade"];
  const parts = unzipSync(await exportedBytes(model, { format: "xlsx", column, timeZone: "Europe/Paris" }));
  const sheet = strFromU8(parts["xl/worksheets/sheet1.xml"]);
  const cells = [...sheet.matchAll(/<c r="(\w+)".*?(?:<v>(.*?)<\/v>|<t .*?>(.*?)<\/t>)/g)];
  expect(Object.fromEntries(cells.map(([, place, number, text]) => [place, text ?? Number(number)]))).toMatchObject({
    ...{ A1: "=Title", A2: "=1+1", B2: 123456789012345, C2: 0.99, D2: 45839 + 12.5 / 24, E2: 45720 },
    ...{ A3: "007", B3: "1234567890123456", C3: "0.1234567890123456", E3: "1899-12-31", F3: "first class" },
  });
  expect(sheet).not.toContain("<f>");
  expect(strFromU8(parts["xl/styles.xml"])).toContain("hh:mm:ss &quot;UTC+02:00&quot;");
  expect(await exported(model, { column: ["=Title, long=title", "found"], timeZone: "Europe/Paris" })).toBe(
    `"'=Title, long",found\r\n'=1+1,2025-07-01T12:30:00.000+02:00\r\n007,\r\n`,
  );
});

test("what a workbook cannot hold is refused before any of it is written", async () => {
  const workbook = (name: string) => exportRows(facet(), name, { format: "xlsx" }).run(() => Promise.reject("Written"));
  await sql(
    `INSERT INTO "Seat" SELECT 'A', n, repeat('x', CASE n WHEN 300 THEN 32768 ELSE 1 END) FROM generate_series(1, 300) n`,
  );
  await expect(workbook("Seat")).rejects.toThrow(/holder in row 301 has 32768 characters.*Export them as CSV/);
  await sql(`ALTER TABLE "Seat" RENAME TO seats;
    CREATE VIEW "Seat" AS SELECT 'A' AS line, generate_series(1, 1048576) AS number, '' AS holder`);
  await expect(
    workbook("Seat").finally(() => sql('DROP VIEW "Seat"; ALTER TABLE seats RENAME TO "Seat"')),
  ).rejects.toThrow("there are 1048576, and a sheet holds 1048575");
});

test("an exported row that looks like totals is imported as data", async () => {
  const seats = [{ line: "Total", number: 1, holder: null }];
  await load(JSON.stringify(seats), { model: "Seat" });
  const file = await exported("Seat");
  await clear();
  await load(file, { model: "Seat" });
  expect(await rows("Seat")).toEqual(seats);
});

test("an export of several pages comes from one snapshot", async () => {
  await sql(
    `INSERT INTO "Seat" SELECT line, number FROM unnest('{A,B,C}'::text[]) line, generate_series(1, 70) number`,
  );
  const before = await exported("Seat");
  const pieces: string[] = [];
  const count = await exportRows(facet(), "Seat").run(async (piece) => {
    pieces.push(piece);
    await clear();
  });
  expect([count, pieces.length, pieces.join("")]).toEqual([210, 2, before]);
});

test.each<[string, object, object | RegExp]>([
  ['price\n"1,234"', {}, /May be 1234 or 1.234. Give --decimal/],
  ['price\n"1,234"', { decimal: "comma" }, { price: "1.234" }],
  ['price\n"1,234"\n"2,000.5"', {}, { price: "1234" }],
  ["price\n1.234", {}, { price: "1.234" }],
  ['price\n1.234\n"12,5"', {}, { price: "1234" }],
  ['price\n1.234\n"12,5"\n0.5', {}, /--decimal/],
  ["price;sold\n1.234;ja", {}, /--decimal/],
  ["price;sold\n1\u00a0234,50;Yes", {}, { price: "1234.5", sold: true }],
  ["price;sold\n-1.234.567,5;FALSE", {}, { price: "-1234567.5", sold: false }],
  ["price\n12.5", { decimal: "comma" }, /as --decimal says/],
  ['price\n"12,34,5"', {}, /Must be a number/],
  ["price\n5 kg", {}, /no unit/],
  ["count\n1.000", {}, /--decimal/],
  ["count,weight,grade\n12.0,１.５e3,first-class", {}, { count: 12, weight: 1500, grade: "FirstClass" }],
  ["count\n12.5", {}, /whole number/],
  ["weight\nNaN", {}, /Must be a number/],
  ["serial\n1.23457E+15", {}, /rounded by a spreadsheet/],
  ["count,sold,title\nNULL,\\N,NULL", {}, { count: null, sold: null, title: "NULL" }],
  ["day,hour\n2025-03-04T23:00:00-05:00,6:05 PM", {}, { day: "2025-03-04", hour: "18:05:00.000Z" }],
  ["title,host\nA,10.0.0.1\nB,nowhere", {}, /row 3, column "host", value "nowhere": invalid input/],
  ["title,secret\nA,b", {}, /no field to import "secret"/],
  ["title,serial\nA,1", { caller: { roles: ["clerk"] } }, /row 2.*may not/],
  [
    '[{"serial": 9007199254740993, "price": 0.10000000000000000001, "title": 1.50}]',
    {},
    { serial: "9007199254740993", price: "0.10000000000000000001" },
  ],
  ['[{"notes": {"n": 9007199254740993}}]', {}, /would be rounded/],
  ['notes\n"{""n"": 9007199254740993}"', {}, /would be rounded/],
  ['notes\n"[""9007199254740993"", 0.5]"', {}, { notes: ["9007199254740993", 0.5] }],
  ['sizes\n"[9007199254740993, ""1""]"', {}, { sizes: ["9007199254740993", "1"] }],
  ['[{"title": {"a": 1}, "tags": [null]}, 5]', {}, /3 problems/],
])("%j with %j", async (file, options, outcome) => {
  const done = load(file, { model, ...options });
  if (outcome instanceof RegExp) return expect(done).rejects.toThrow(outcome);
  await done;
  expect((await rows())[0]).toMatchObject(outcome as any);
});

test("@updatedAt moves only when the row changes", async () => {
  const year = async () => (await sql('SELECT touched FROM "odd table"'))[0].touched.getUTCFullYear();
  await load("id,title\n1,A", { model });
  await sql(`UPDATE "odd table" SET touched = '2001-06-01'`);
  await load("id,title\n1,A", { model });
  expect(await year()).toBe(2001);
  await load("id,title\n1,B", { model });
  expect(await year()).toBeGreaterThan(2001);
});

test("a row may refer to a later one, and hooks run", async () => {
  await load("id,code,parent\n1,wheel,2\n2,cart,", { model: "Part" });
  await load("id,code,parent\n2,wagon,4\n3,yoke,4\n4,team,", { model: "Part" });
  expect((await rows("Part")).map(Object.values)).toEqual([
    [1, "wheel", 2],
    [2, "wagon (renamed)", 4],
    [3, "yoke", 4],
    [4, "team", null],
  ]);
  await expect(load("id,code\n1,locked", { model: "Part" })).rejects.toThrow("Part row 2: That code is locked.");
});

test("a row that only PostgreSQL refuses is named", async () => {
  await expect(load("line,number\nA,1\nA,-2\nA,3", { model: "Seat" })).rejects.toThrow(
    /1 problem.\n.*row 3.*seat_number/,
  );
  expect(await rows("Seat")).toEqual([]);
});

test.each(["admin", "keeper"])(
  "%s imports an export with identities kept and computed columns passed over",
  async (role) => {
    const options = { model: "Badge", caller: { roles: [role] } };
    await sql(
      `TRUNCATE "Badge"; ALTER TABLE "Badge" ALTER id RESTART 7; INSERT INTO "Badge" (name) VALUES ('a'), ('b')`,
    );
    const file = await exported("Badge");
    await sql('TRUNCATE "Badge" RESTART IDENTITY');
    expect((await load(file, options)).notices).toEqual(["Badge.loud was left out, because the database computes it."]);
    expect(await exported("Badge")).toBe(file);

    await load("id,name,rank,loud\n7,c,,A\n,b,2,A\n,d,,A", options);
    expect((await rows("Badge")).map(Object.values)).toEqual([
      [7, "c", null, "C"],
      [8, "b", 2, "B"],
      [9, "d", null, "D"],
    ]);
  },
);

test.each(["admin", "keeper"])("%s finds rows by a computed key, and does not write it", async (role) => {
  const options = { model: "Label", caller: { roles: [role] } };
  await sql('TRUNCATE "Label"');
  await load("slug,name\nfig,Fig", options);
  await load("slug,name\nfig,FIG", options);
  expect(await rows("Label")).toEqual([{ slug: "fig", name: "FIG" }]);
});

test("a table that needs a value of an unsupported type takes updates, and refuses new rows", async () => {
  await sql(`INSERT INTO "Booking" VALUES (1, 1, '[2020-01-01,2020-01-02)')`);
  await load("id,room\n1,5", { model: "Booking" });
  await expect(load("id,room\n1,6\n2,6", { model: "Booking" })).rejects.toThrow(
    /1 problem.\n.*row 3: A new Booking needs during, whose type Prisma cannot write/,
  );
  expect(await rows("Booking")).toEqual([{ id: 1, room: 5 }]);
});

test.each([
  ["found", "infinity", "a date that is infinite"],
  ["day", "0044-03-15 BC", "outside the years 1 to 9999"],
  ["hour", "24:00", "the time 24:00"],
  ["weight", "-Infinity", "-Infinity"],
  ["price", "NaN", "NaN"],
  ["sizes", "{1,NaN}", "NaN"],
  ["tags", "{a,NULL}", "a list with a NULL"],
  ["sizes", "{{1},{2}}", "another list in it"],
])("%s = %s stops an export, which names the row", async (column, value, fault) => {
  await sql(`INSERT INTO "odd table" (id, touched) SELECT n, now() FROM generate_series(1001, 1150) n;
    UPDATE "odd table" SET ${column} = '${value}' WHERE id = 1137`);
  await expect(exported(model)).rejects.toThrow(new RegExp(`${column} of the Specimen with id 1137 is .*${fault}`));
  expect(await exported(model, { where: '{"id": {"not": 1137}}' })).toContain("\n1150,");
});

test.each(["[100000000000000000000]", "[12345678901234567890,0.1234567890123456789012]", "12345678901234567890"])(
  "%s in JSON is exported with every digit",
  async (json) => {
    await sql(`DELETE FROM "odd table"; INSERT INTO "odd table" (id, touched, notes) VALUES (2001, now(), '${json}')`);
    expect(await exported(model)).toContain(json);
    for (const format of ["json", "jsonl"]) expect(await exported(model, { format })).toContain(`"notes":${json}`);
  },
);
