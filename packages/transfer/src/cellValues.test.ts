import { beforeEach, describe, expect, test } from "@jest/globals";
import { strFromU8, unzipSync } from "fflate";
import { merchandise } from "../test/merchandise/models.js";
import { useTransfer } from "../test/useTransfer.js";
import { Formatted, RawCell, workbook } from "../test/workbook.js";
import type { ImportOptions } from "./index.js";

const { load, sql, exported, exportedBytes } = useTransfer(merchandise);
beforeEach(() =>
  sql(`DELETE FROM "Item"; DELETE FROM "Artist"; DELETE FROM "Album"; DELETE FROM "Person"; DELETE FROM "Sale";
    INSERT INTO "Artist" VALUES (1, 'Iron Maiden'), (2, '311'), (3, '+44'), (311, 'Ash');
    INSERT INTO "Album" VALUES ('K', 'Killers'); INSERT INTO "Person" VALUES (1, 'Derek', 'Riggs')`),
);

const model = "Item";
const items = async () => JSON.parse(await exported(model, { format: "json" }));
async function stored(field: string, file: string | Buffer, options: ImportOptions = {}) {
  await load(file, { model, ...options });
  return (await items()).map((item) => item[field]);
}
const column = (heading: string, ...cells: string[]) =>
  `name;${heading}\n${cells.map((cell) => `x;${cell}\n`).join("")}`;
const sheet = (heading: string, cell: unknown, options = {}) =>
  workbook(
    {
      A: [
        ["name", heading],
        ["x", cell],
      ],
    },
    options,
  );
const notices = async (file: string | Buffer) => (await load(`${file}`, { model })).notices.join("\n");

describe("loose matching drops no meaningful character", () => {
  test.each(["M+", "M-", "-M", "<L", "L*", "S?", "M.", "1-2", "1.2", "1 2", "-12", "12+", "N/A+", "M\u0302"])(
    "%s is no value of the enum",
    async (cell) => {
      await expect(load(column("size", cell), { model })).rejects.toThrow(/row 2, column "size"/);
    },
  );

  test("letter case and spacing are still free", async () => {
    const file = column("size", "m", "extra large", "EXTRA_LARGE", "extra-large", "Age 12", "na");
    expect(await stored("size", file)).toEqual(["M", "ExtraLarge", "ExtraLarge", "ExtraLarge", "Age12", "NA"]);
  });

  test.each(["Price %", "Price +", "Stock -", "Stock #", "Price (%)", "Artist name +"])(
    "the heading %s is no field",
    async (heading) => {
      await expect(load(column(heading, "1"), { model })).rejects.toThrow(`--map "${heading}=FIELD"`);
    },
  );

  test.each(["Stock:", "Stock *", "Stock?", "[Stock]", "\u200bStock"])(
    "the heading %s is its field",
    async (heading) => {
      expect(await stored("stock", column(heading, "1"))).toEqual([1]);
    },
  );

  test("a flag for one heading leaves its neighbour alone", async () => {
    expect(await stored("price", "name,Price,Price %\nx,5,20", { ignore: ["Price %"] })).toEqual(["5"]);
  });
});

describe("a workbook's cell in a text column is what it shows", () => {
  test.each<[number, number | string, string]>([
    [21341234, "00000\\-0000", "02134-1234"],
    [12345678, "000\\-00\\-0000", "012-34-5678"],
    [2125551234, "[<=9999999]###\\-####;\\(###\\)\\ ###\\-####", "(212) 555-1234"],
    [612345678, '0#" "##" "##" "##" "##', "06 12 34 56 78"],
    [7, '"INV-"0000', "INV-0007"],
    [1.1, 2, "1.10"],
    [0.15, 9, "15%"],
    [1.5, 12, "1 1/2"],
    [45720, 16, "4-Mar"],
    [45720, "dd/mm/yyyy", "04/03/2025"],
    [1.5, "[h]:mm", "36:00"],
    [-0.25, "h:mm", "-6:00"],
    [-1.5, "[h]:mm", "-36:00"],
    [45720, 14, "2025-03-04"],
    [123456789012345, 0, "123456789012345"],
    [123456789012345, "General", "123456789012345"],
    [5, ";;;", "5"],
  ])("%s under the format %s is %s", async (value, format, text) => {
    expect(await stored("code", sheet("code", new Formatted(value, format)))).toEqual([text]);
  });

  test("also in a workbook that counts from 1904, and for a truth value", async () => {
    await load(sheet("code", new Formatted(44258, "d mmm yyyy"), { date1904: true }), { model });
    expect(await stored("code", sheet("code", true))).toEqual(["4 Mar 2025", "TRUE"]);
  });

  test("and so is a related row's name", async () => {
    expect(await stored("artistId", sheet("Artist name", new Formatted(44, "\\+0")))).toEqual([3]);
  });

  test("a format that hides digits behind an exponent is refused", async () => {
    await expect(load(sheet("code", new Formatted(4006381333931, 11)), { model })).rejects.toThrow(
      /4\.01E\+12.*as text/,
    );
  });

  test("a number column takes the number, and says so of a percentage", async () => {
    await load(sheet("price", new Formatted(1234.567, "#,##0.00 [$€-407]")), { model });
    const percentage = sheet("price", new Formatted(0.07, 9));
    expect((await load(percentage, { model })).notices).toContainEqual(expect.stringContaining("--percent"));
    expect(await stored("price", percentage, { percent: "points" })).toEqual(["1234.567", "0.07", "7"]);
  });
});

describe("quotes", () => {
  const tsv = (...cells: string[]) => `name\tstock\n${cells.map((cell) => `${cell}\t1\n`).join("")}`;

  test.each<[string, string[]]>([
    [tsv('"Blue" period', '"Blue" and "Rose"', '12" single'), ['"Blue" period', '"Blue" and "Rose"', '12" single']],
    [tsv('"Blue', 'a "b" c'), ['"Blue', 'a "b" c']],
    [tsv('"Heroes"', '"Blue" period'), ['"Heroes"', '"Blue" period']],
    [tsv('"Heroes"', '"""Blue"" period"', '"a\tb"'), ["Heroes", '"Blue" period', "a\tb"]],
    ['name|stock\n"Blue" period|1', ['"Blue" period']],
    ['name,stock\n"Blue" period,1', ['"Blue" period']],
  ])("%j keeps those that are text", async (file, names) => {
    expect(await stored("name", file)).toEqual(names);
  });

  test("--quote settles a file that leaves them in doubt", async () => {
    await expect(load(tsv('"Heroes"', '"a ""b"""', '"Blue" period'), { model })).rejects.toThrow(/row 2.*--quote/);
    await expect(load('name,stock\n"say "hi"",1', { model })).rejects.toThrow(/closing quote.*--quote none/);
    await expect(load(tsv('"Blue'), { model })).rejects.toThrow(/never closed.*--quote none/);
    expect(await stored("name", tsv('"Blue', '12"'), { quote: "none" })).toEqual(['"Blue', '12"']);
  });

  test.each([
    'code\tname\tsize\nk\t"\tS\nl\tBolt\tM\nm\t"\tL\n',
    'name\tcode\nPipe\t"\nBolt\tx\nNut\t"\n',
    'code\tname\r\nk\t"Blue period\r\n\r\nl\tBolt\r\nm\tNail 12"',
    'code,name\nk,"Blue period\nl,Bolt\nm,Nail 12"\n',
  ])("%j is whole rows with its quotes and without, so it needs --quote", async (file) => {
    await expect(load(file, { model })).rejects.toThrow(/row 2.*--quote none.*--quote double/);
    expect((await load(file, { model, quote: "double", dryRun: true })).models).toMatchObject([{ created: 1 }]);
    expect((await load(file, { model, quote: "none" })).models).toMatchObject([{ created: 3 }]);
  });

  test.each([
    ['code\tname\nk\t"a\nb"\n', "a\nb"],
    ['code,name\r\nk,"1 Main St\nSalem, OR"\r\n', "1 Main St\nSalem, OR"],
    ['"code","name"\n"k","a\nb, c"\n', "a\nb, c"],
    ['code,name\nk,"a\nb, c"\nl,"d, e"\n', "a\nb, c"],
    ['name\n"a\nb"\n', "a\nb"],
  ])("%j has a cell of several lines", async (file, name) => {
    expect((await stored("name", file))[0]).toBe(name);
  });

  test("lines that look like rows get a note where other quotes settle it", async () => {
    expect(await notices('code,name\nk,"a\nb, c"\nl,"d, e"\n')).toMatch(/row 2.*one cell.*--quote none/);
  });

  test.each(["a\nb, c", "a\r\nb, c"])("an export brings back %j", async (name) => {
    await load(JSON.stringify([{ id: 1, name }]), { model });
    const file = await exported(model, { column: ["id", "name"] });
    expect((await load(file, { model })).models).toMatchObject([{ unchanged: 1 }]);
  });

  test('="007" is the code 007', async () => {
    const file = column("code", '="007"', '"=""007"""', '="a""b"', '=""', '="a"&"b"', `"'=""007"""`);
    expect(await stored("code", file)).toEqual(["007", "007", 'a"b', null, '="a"&"b"', '="007"']);
  });
});

describe("words for no value", () => {
  test.each(["price", "stock", "sold", "added"])("are null in %s, with a note", async (field) => {
    expect(await notices(column(field, "NA", "N/A", "n/a", "NULL"))).toContain(`Item.${field} has "NA"`);
    expect((await items()).map((item) => item[field])).toEqual([null, null, null, null]);
  });

  test("R's bare NA is null among quoted text", async () => {
    const file = '"name","code","size","price"\n"a",NA,NA,NA\n"b","NA","NA",1.5\n';
    await load(file, { model });
    expect(await items()).toMatchObject([
      { code: null, size: null, price: null },
      { code: "NA", size: "NA", price: "1.5" },
    ]);
  });

  test("elsewhere they are text in a text column, with a note, until --null says otherwise", async () => {
    expect(await notices(column("code", "NA"))).toMatch(/"code" has the text "NA".*--null "NA"/);
    await sql('DELETE FROM "Item"');
    expect(await stored("code", column("code", "NA", '"NA"', "-"), { null: ["NA", "-"] })).toEqual([null, "NA", null]);
  });

  test.each<[string, string | Buffer]>([
    ["#N/A", column("price", "#N/A")],
    ["#N/A", sheet("price", new RawCell('t="e"', "<v>#N/A</v>"))],
    ["-", column("price", "-")],
    ["?", '[{"name": "x", "price": "?"}]'],
  ])("%s needs the flag that its message names (%#)", async (word, file) => {
    await expect(load(file, { model })).rejects.toThrow(`--null "${word}"`);
    expect(await stored("price", file, { null: [word] })).toEqual([null]);
  });
});

describe("amounts", () => {
  test.each([
    ["12,35 €", "12.35"],
    ["1.234,50\u00a0€", "1234.5"],
    ["-1\u202f234,50\u00a0€", "-1234.5"],
    ["€ 12,35", "12.35"],
    ["$1,234.50", "1234.5"],
    ["-£5", "-5"],
    ["$-5", "-5"],
    ["($5.25)", "-5.25"],
    ["$ (5.25)", "-5.25"],
    ["$ -", "0"],
    ["R$ 9,90", "9.9"],
    ["CHF 1'234.50", "1234.5"],
    ["12.5 EUR", "12.5"],
    ["99,90 zł", "99.9"],
  ])("%s is %s, with a note", async (cell, price) => {
    expect(await notices(column("price", cell))).toContain("Item.price has amounts in");
    expect(await items()).toMatchObject([{ price }]);
  });

  test.each<[string, RegExp]>([
    [column("price", "5 €", "$5"), /row 3.*"€".*one currency/],
    ["name,price\nx,1.234 €", /--decimal/],
    [column("price", "15%"), /--percent/],
    ...["50¢", "5 KGS.", "5 kg", "$5k", "$5 €", "-$-5", "(-$5)", "€"].map((cell): [string, RegExp] => [
      column("price", cell),
      /Must be a number/,
    ]),
  ])("%j is refused", async (file, message) => {
    await expect(load(file, { model })).rejects.toThrow(message);
  });

  test("a workbook's formats count as the signs in text do", async () => {
    const prices = (...formats: string[]) =>
      workbook({ A: [["name", "price"], ...formats.map((format) => ["x", new Formatted(5, format)])] });
    await expect(load(prices("[$$-409]0.00", "[$€-407]0.00"), { model })).rejects.toThrow(
      /row 3.*"€5.00".*"\$".*one currency/,
    );
    const dollars = prices("[$$-409]0.00", '_("$"* #,##0.00_)', "[$-407]0.00", "0.00\\ _€");
    expect((await load(dollars, { model })).notices).toContainEqual(expect.stringContaining('amounts in "$"'));
  });

  test("--percent says what a percentage is", async () => {
    await load(column("price", "12,5 %"), { model, percent: "fraction" });
    expect(await stored("price", column("price", "12,5%"), { percent: "points" })).toEqual(["0.125", "12.5"]);
  });
});

describe("a relation's own heading", () => {
  test.each<[string, string[], string, unknown[]]>([
    ["Artist", ["Iron Maiden", "ash", "+44", "", "1", "3.0", "02"], "artistId", [1, 311, 3, null, 1, 3, 2]],
    ["album", ["Killers", "K"], "albumCode", ["K", "K"]],
    ["Designer", ["Derek Riggs", "1"], "designerId", [1, 1]],
  ])("%s takes the obvious name, or the key", async (heading, cells, field, keys) => {
    expect(await stored(field, column(heading, ...cells))).toEqual(keys);
  });

  test.each([
    ["311", /Is the id of one Artist and the name of another.*"Artist ID": 2, 311/],
    ["44", /No Artist has this name or id/],
    ["Iron Maiden!", /No Artist has this name/],
  ])("refuses %s", async (cell, message) => {
    await expect(load(column("Artist", cell), { model })).rejects.toThrow(message);
  });

  test("takes the key of a later row of the file", async () => {
    await load("id,First name,Last name,Boss\n2,A,B,3\n3,C,D,Derek Riggs", { model: "Person" });
    expect(await sql('SELECT "bossId" FROM "Person" ORDER BY id')).toEqual([null, 3, 1].map((bossId) => ({ bossId })));
  });
});

describe("a blank cell in required text", () => {
  beforeEach(() => sql(`INSERT INTO "Item" (id, name) VALUES (1, 'Cap')`));

  test.each(
    [1, 2].flatMap((id) => [
      ...["", "  ", "\u00a0", '=""'].map((cell) => `id,name\n${id},${cell}`),
      ...['""', '" "'].map((cell) => `"id","name"\n"${id}",${cell}`),
      ...[null, " "].map((cell) =>
        workbook({
          A: [
            ["id", "name"],
            [id, cell],
          ],
        }),
      ),
    ]),
  )("is refused, in a stored row and in a new one (%#)", async (file) => {
    await expect(load(file, { model })).rejects.toThrow(/row 2, column "name".*Must not be blank.*--blank empty/);
    expect(await items()).toMatchObject([{ name: "Cap" }]);
  });

  test("is empty text where the file or a flag says so", async () => {
    await load('id,name\n2,""', { model });
    expect(await stored("name", "id,name\n1,", { blank: "empty" })).toEqual(["", ""]);
  });
});

test("a JSON number in a text column keeps its spelling", async () => {
  await sql(`INSERT INTO "Artist" VALUES (4, '1.10'), (5, '1.1')`);
  await load('[{"name": 1.10, "code": 1e3, "price": 1.50, "stock": 2.0, "artist.name": 1.10}]', { model });
  expect(await items()).toMatchObject([{ name: "1.10", code: "1e3", price: "1.5", stock: 2, artistId: 4 }]);
  await load('{"shifts": [{"id": 1, "tags": [1.10, "a \\" 2.0"], "notes": [1.10]}]}');
  expect(await sql('DELETE FROM "Shift" RETURNING tags, notes')).toEqual([{ tags: ["1.10", 'a " 2.0'], notes: [1.1] }]);
});

test("a refusal tells of the digits that a cell's format hides", async () => {
  const pay = (value: number) =>
    load(
      workbook({
        A: [
          ["id", "pay"],
          [1, new Formatted(value, 2)],
        ],
      }),
      { model: "Shift" },
    );
  await expect(pay(10 / 3)).rejects.toThrow(/"3.33": Must have at most 2 digits.*holds 3.33333333333333\b/);
  await expect(pay(1e9)).rejects.not.toThrow("holds");
});

test("R's row names are left out with --ignore", async () => {
  const file = '"","name"\n"1","Cap"\n';
  await expect(load(file, { model })).rejects.toThrow('--ignore "*"');
  expect(await stored("name", file, { ignore: ["*"] })).toEqual(["Cap"]);
});

test("digits of a second that are cut get a note", async () => {
  expect(await notices(column("added", "2025-03-04T10:00:00.123000Z"))).not.toContain("millisecond");
  expect(await notices(column("added", "2025-03-04T10:00:00.123456Z"))).toContain("Item.added was cut to milliseconds");
});

describe("an export", () => {
  test.each(["csv", "xlsx", "json"])("as %s brings back text that looks like something else", async (format) => {
    const texts = ['="007"', "NA", "NULL", "#N/A", "", " ", '"Blue" period', '"Heroes"', "12,35 €", "Total", "name"];
    await load(JSON.stringify(texts.map((name) => ({ name }))), { model });
    const file = await exportedBytes(model, { format, column: ["name", "code"] });
    await sql('DELETE FROM "Item"');
    expect((await load(file, { model })).notices).toEqual([expect.stringContaining("without a unique key")]);
    expect((await items()).map(({ name }) => name)).toEqual(texts);
  });

  test.each(["csv", "xlsx", "json"])("as %s has one null for JSON, and none for a list", async (format) => {
    const shifts = () => sql('DELETE FROM "Shift" RETURNING notes::text, tags');
    await sql(`INSERT INTO "Shift" (id, notes, tags) VALUES (1, 'null', NULL)`);
    const file = await exportedBytes("Shift", { format });
    await load(file, { model: "Shift" });
    expect(await shifts()).toEqual([{ notes: "null", tags: null }]);
    await load(file, { model: "Shift" });
    expect(await shifts()).toEqual([{ notes: null, tags: [] }]);
  });

  test("as xlsx has an instant of a key as text in every row", async () => {
    await sql(`INSERT INTO "Sale" VALUES ('2025-03-04 10:00:00Z', 1), ('2025-03-04 10:00:00.123456Z', 2)`);
    const file = await exportedBytes("Sale", { format: "xlsx" });
    const xml = strFromU8(unzipSync(file)["xl/worksheets/sheet1.xml"]);
    expect(xml.match(/(?<=>)2025[^<]*/g)).toEqual(["2025-03-04T10:00:00.000Z", "2025-03-04T10:00:00.123456Z"]);
    expect((await load(file, { model: "Sale" })).models).toMatchObject([{ unchanged: 2 }]);
  });
});
