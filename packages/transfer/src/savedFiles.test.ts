import { gzipSync } from "node:zlib";
import { beforeEach, describe, expect, test } from "@jest/globals";
import iconv from "iconv-lite";
import { useTransfer } from "../test/useTransfer.js";
import { RawCell, workbook } from "../test/workbook.js";

const { load, sql } = useTransfer();
beforeEach(() =>
  sql(`DELETE FROM "Beast"; DELETE FROM "Account"; INSERT INTO "Account" VALUES ('123', 'One'), ('00042', 'Two')`),
);

const BEASTS = [
  {
    name: "Léontophone",
    description: "Small, and deadly to lions",
    otherNames: ["Leontophonos", "Lionbane"],
    imageUrl: null,
  },
  { name: "Yale", description: "Swivels its horns", otherNames: [], imageUrl: "https://example.com/yale.png" },
];
const CLEAN = `name,description,otherNames,imageUrl
Léontophone,"Small, and deadly to lions","[""Leontophonos"",""Lionbane""]",
Yale,Swivels its horns,,https://example.com/yale.png
`;
const withDelimiter = (mark: string) => CLEAN.replace(/"(?:[^"]|"")*"|,/g, (part) => (part === "," ? mark : part));
const SHEET = [
  ["Name", "Description", "Other names", "Image URL"],
  ...BEASTS.map((b) => [b.name, b.description, b.otherNames.join("; ") || null, b.imageUrl]),
];
const beasts = () => sql(`SELECT name, description, "otherNames", "imageUrl" FROM "Beast" ORDER BY id`);
const model = "Beast";

test.each<[string, string | Buffer]>([
  ["a clean file", CLEAN],
  ["a byte-order mark", `\ufeff${CLEAN}`],
  ["Excel's Unicode text", iconv.encode(withDelimiter("\t"), "utf-16le", { addBOM: true })],
  ["UTF-16 without a mark", iconv.encode(CLEAN, "utf-16be")],
  ["Windows-1252", iconv.encode(CLEAN, "windows-1252")],
  ["accents as macOS stores them", CLEAN.normalize("NFD")],
  ["gzip", gzipSync(CLEAN)],
  ["mixed line ends", CLEAN.replace("\n", "\r").replace("\n", "\r\n").trimEnd()],
  ["semicolons", withDelimiter(";")],
  ["a sep= line", `sep=:\n${withDelimiter(":").replace(/https.*/, '"$&"')}`],
  ["spaces around cells", withDelimiter(" , ")],
  ["a title, and blank rows", `[Draft] Beasts, 2025\nName,Bestiary\n\n${CLEAN.replaceAll("\n", "\n,,,\n  \n")}`],
  ["a separator after each row", CLEAN.replaceAll("\n", ",\n")],
  ["headings in words", CLEAN.replace(/.*/, "NAME,Description ,other_names,Image URL")],
  ["two files joined", CLEAN.replace("Yale,", `${CLEAN.split("\n")[0]}\nYale,`)],
  ["every cell in quotes", SHEET.map((row) => row.map((cell) => `"${cell ?? ""}"`).join()).join("\n")],
  ["lists as Python prints them", CLEAN.replace('""Leontophonos"",""Lionbane""', "'Leontophonos', 'Lionbane'")],
  ["lists as PostgreSQL prints them", CLEAN.replace('[""Leontophonos"",""Lionbane""]', "{Leontophonos,Lionbane}")],
  ["a JSON array", JSON.stringify(BEASTS, null, 2)],
  ["PowerShell's JSON", iconv.encode(JSON.stringify(BEASTS), "utf-16le", { addBOM: true })],
  ["JSON Lines", BEASTS.map((beast) => JSON.stringify(beast)).join("\r\n\r\n")],
  ["a wrapped array", JSON.stringify({ total: 2, data: BEASTS })],
  ["xlsx", workbook({ Sheet1: SHEET })],
  [
    "xlsx with a cover sheet and a title",
    workbook({ Cover: [["Name", "Bestiary"]], Data: [["Beasts"], [], ...SHEET.map((row) => [null, ...row])] }),
  ],
])("%s gives the same rows, and changes nothing the second time", async (_name, file) => {
  expect((await load(file, { model })).models).toEqual([{ model, created: 2, updated: 0, unchanged: 0, deleted: 0 }]);
  expect(await beasts()).toEqual(BEASTS);
  expect((await load(file, { model })).models).toEqual([{ model, created: 0, updated: 0, unchanged: 2, deleted: 0 }]);
});

test.each<[string, string | Buffer, RegExp]>([
  ["an empty file", " \n", /is empty/],
  [
    "an unknown column",
    CLEAN.replace("imageUrl", "Picture"),
    /no field to import "Picture".*--map "Picture=FIELD".*--ignore "Picture"/,
  ],
  ["one column twice", CLEAN.replace("imageUrl", "NAME"), /"name" and "NAME" both stand for Beast.name/],
  ["no header", "Yale,Swivels\n", /No row near the top.*starts with "Yale \| Swivels"/],
  ["an unquoted comma", `${CLEAN}Bonnacon,Big, and rude,,x\n`, /row 4: Cell 5, "x", has no heading. Put quotes/],
  ["a row cut short", `${CLEAN}Bonnacon,Bi`, /row 4: Has 2 of the header's 4 cells.*cut short/],
  ["a quote cut short", `${CLEAN}Bonnacon,"Bi`, /quote in row 4 is never closed/],
  ["a row of totals", `${CLEAN}Total,2,,\n`, /row 4: Looks like a row of totals/],
  [
    "a NUL",
    CLEAN.replace("horns", "horns\0"),
    /row 3, column "description", value "Swivels its horns\\u0000": Must not contain the NUL/,
  ],
  ["UTF-16 with too few letters to tell", Buffer.from("id\n1", "utf16le"), /--encoding utf-16/],
  ["JSON cut short", JSON.stringify(BEASTS).slice(0, -1), /cut short/],
  ["JSON with a comment", `// beasts\n${JSON.stringify(BEASTS)}`, /Line 1 is not valid JSON/],
  ["gzip cut short", gzipSync(CLEAN).subarray(0, -6), /gzip file is cut short/],
  ["xlsx cut short", workbook({ Sheet1: SHEET }).subarray(0, -30), /workbook is cut short/],
  ["an old workbook", Buffer.from("d0cf11e0a1b11ae1", "hex"), /old .xls workbook/],
  ["two sheets that fit", workbook({ North: SHEET, South: SHEET }), /"North", "South" all fit Beast.*--sheet/],
  [
    "an error cell",
    workbook({ A: [...SHEET, ["Bonnacon", new RawCell('t="e"', "<v>#REF!</v>")]] }),
    /row 4, column "Description", value "#REF!"/,
  ],
  [
    "a formula without a result",
    workbook({ A: [...SHEET, ["Bonnacon", new RawCell("", "<f>B2</f>")]] }),
    /no saved result/,
  ],
  [
    "merged cells",
    workbook({ A: SHEET }, { afterRows: '<mergeCells><mergeCell ref="B2:B3"/></mergeCells>' }),
    /B2:B3 are merged/,
  ],
  ["two list separators", 'name,description,otherNames\nA,a,"x; y"\nB,b,"Smith, John"\n', /--list-separator/],
])("%s is refused by its cause", async (_name, file, message) => {
  await expect(load(file, { model })).rejects.toThrow(message);
  expect(await beasts()).toEqual([]);
});

test.each([
  ["windows-1251", "Единорог"],
  ["windows-1250", "Żubr z Łodzi"],
  ["cp850", "Léontophone"],
  ["gbk", "麒麟"],
  ["shift_jis", "河童カッパ"],
  ["euc-kr", "해태"],
])("%s gets a notice that names --encoding, which settles it", async (encoding, name) => {
  const file = iconv.encode(`name,description\n${name},x\n`, encoding);
  const { notices } = await load(file, { model, dryRun: true });
  expect(notices).toEqual([expect.stringMatching(/not UTF-8.*--encoding/)]);
  await load(file, { model, encoding });
  expect(await beasts()).toMatchObject([{ name }]);
});

test("what is inferred is said, and flags settle the rest", async () => {
  const file = iconv.encode("Beasts\nTitle,description,otherNames,#\nLéo,x,a|b,1\n", "windows-1252");
  expect((await load(file, { model, map: ["title=name"], ignore: ["*"] })).notices).toEqual([
    'The text is not UTF-8. It was read as windows-1252, giving "Léo"; --encoding names another.',
    'The column "#" is no field of Beast and was left out.',
    "The header is row 2; what stands above it was left out.",
    'Beast.otherNames was split into items at "|"; --list-separator names another mark, or none.',
  ]);
  await load(workbook({ North: SHEET, South: [SHEET[0]!, ["Léo", "y", "a, b; c"]] }), {
    model,
    sheet: "south",
    listSeparator: ";",
  });
  expect(await beasts()).toMatchObject([{ name: "Léo", description: "y", otherNames: ["a, b", "c"] }]);
});

describe("account events", () => {
  const events = async (file: string | Buffer, options = {}) => {
    await load(file, { model: "account events", ...options });
    return (await sql(`SELECT created FROM "AccountEvent" ORDER BY "eventName"`)).map(({ created }) =>
      created.toISOString(),
    );
  };
  const csv = (...dates: string[]) =>
    `Account;Event Name;Created\n${dates.map((date, index) => `123;E${index};${date}\n`).join("")}`;

  test.each([
    ...["2025-11-23T18:05:00Z", "2025-11-23 18:05", "2025-11-23 23:35:00+05:30", "2025-11-23T13:05:00.000-0500"],
    ...["2025-11-23 19:05:00+01", "2025/11/23 18:05", "23.11.2025 18:05", "11/23/2025 6:05:00 PM", "23-Nov-25 18:05"],
    ...["November 23rd, 2025 at 6:05 p.m.", "Sun, 23 Nov 2025 18:05:00 GMT", "2025年11月23日 18:05"],
  ])("%s", async (date) => {
    expect(await events(csv(date))).toEqual(["2025-11-23T18:05:00.000Z"]);
  });

  test.each<[string[], object, string | RegExp]>([
    [["03/04/2025"], {}, /row 2, column "Created", value "03\/04\/2025".*--date-order/],
    [["03/04/2025"], { dateOrder: "mdy" }, "2025-03-04T00:00:00.000Z"],
    [["03/04/2025", "23/11/2025"], {}, "2025-04-03T00:00:00.000Z"],
    [["03/04/2025", "23/11/2025", "11/23/2025"], {}, /--date-order/],
    [["03.04.2025"], {}, "2025-04-03T00:00:00.000Z"],
    [["03.04.2025", "11.23.2025"], {}, "2025-03-04T00:00:00.000Z"],
    [["23/11/25"], {}, /two digits/],
    [["23/11/2025"], { dateOrder: "mdy" }, /no such day/],
    [["2025-02-30"], {}, /no such day/],
    [["2025-02-03 24:30"], {}, /no such time/],
    [["45720"], {}, /number, not a date.*--date-serial/],
    [["45720,5"], { dateSerial: "1900" }, "2025-03-04T12:00:00.000Z"],
    [["2025-07-01 12:00"], { timeZone: "Europe/Paris" }, "2025-07-01T10:00:00.000Z"],
    [["2025-07-01 12:00"], { timeZone: "+05:30" }, "2025-07-01T06:30:00.000Z"],
    [["2025-03-30 02:30"], { timeZone: "Europe/Paris" }, /skip or repeat/],
    [["2025-10-26 02:30"], { timeZone: "Europe/Paris" }, /skip or repeat/],
  ])("%j with %j", async (dates, options, outcome) => {
    if (typeof outcome === "string") expect((await events(csv(...dates), options))[0]).toBe(outcome);
    else await expect(events(csv(...dates), options)).rejects.toThrow(outcome);
  });

  test.each([false, true])("xlsx dates and padded numbers, with date1904 %s", async (date1904) => {
    const created = new Date("2025-03-04T10:20:30Z");
    const rows = [
      ["accountId", "eventName", "created"],
      [123, "A", created],
      [new RawCell('s="2"', "<v>42</v>"), "B", created],
    ];
    expect(await events(workbook({ Events: rows }, { date1904 }))).toEqual([
      created.toISOString(),
      created.toISOString(),
    ]);
  });

  test("rows without any key are stored once, however often they are imported", async () => {
    const file = `${csv("2025-01-01", "2025-01-02")}123;E0;2025-01-01\n`;
    expect(await events(file)).toHaveLength(3);
    expect(await events(file)).toHaveLength(3);
  });
});
