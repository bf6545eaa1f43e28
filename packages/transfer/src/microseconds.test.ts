import { afterAll, beforeAll, beforeEach, describe, expect, test } from "@jest/globals";
import { ADMIN_KEY } from "../../../test/startFacet.js";
import { startTenants } from "../test/tenants/startTenants.js";
import { workbook } from "../test/workbook.js";

let api: Awaited<ReturnType<typeof startTenants>>;
beforeAll(async () => void (api = await startTenants()));
afterAll(() => api.close());
beforeEach(() =>
  api.sql(`TRUNCATE "Remark", "Reading", "Tick"; INSERT INTO "Reading" VALUES
    ('hall', '2025-03-04 10:00:00.123Z', 'A', 1), ('hall', '2025-03-04 10:00:00.123456Z', 'A', 2),
    ('hall', '2025-03-04 10:00:00.123789Z', 'A', 3), ('hall', '2025-03-04 10:00:00.1239Z', 'B', 4)`),
);

const TWINS = ["123000 1", "123456 2", "123789 3", "123900 4"];
const stored = async (table = "Reading", column = "level") =>
  (await api.sql(`SELECT to_char(taken_at, 'US'), ${column} FROM "${table}" ORDER BY taken_at`)).map((row) =>
    Object.values(row).join(" "),
  );

describe.each([
  ["a tenant", "ann@A", 3],
  ["an admin", ADMIN_KEY, 4],
])("%s", (_, key, count) => {
  test.each(["csv", "json", "jsonl"])("imports its %s export as the same rows", async (format) => {
    const file = await api.exported(key, `Reading?format=${format}`);
    expect(file.match(/:00\.\d+Z/g)).toEqual([":00.123Z", ":00.123456Z", ":00.123789Z", ":00.123900Z"].slice(0, count));
    expect(await api.imported(key, "model=Reading", file)).toBe(`Reading 0 0 ${count} 0`);
    await api.sql(`DELETE FROM "Reading" WHERE level IN (1, 2)`);
    expect(await api.imported(key, "model=Reading", file)).toBe(`Reading 2 0 ${count - 2} 0`);
    expect(await stored()).toEqual(TWINS);
  });

  test.each([
    ["CSV", "sensor,takenAt,level\nhall,2025-03-04T10:00:00.123Z,7\nhall,2025-03-04T11:00:00.123789+01:00,9"],
    ["CSV with commas", "sensor;takenAt;level\nhall;04.03.2025 10:00:00,123000;7\nhall;04.03.2025 10:00:00,123789;9"],
    [
      "xlsx",
      workbook({
        Readings: [
          ["sensor", "takenAt", "level"],
          ["hall", "2025-03-04 10:00:00.123", 7],
          ["hall", "2025-03-04 10:00:00.123789", 9],
        ],
      }),
    ],
  ])("updates single twins from %s", async (_, file) => {
    expect(await api.imported(key, "model=Reading", file)).toBe("Reading 0 2 0 0");
    expect(await stored()).toEqual(["123000 7", "123456 2", "123789 9", "123900 4"]);
  });

  test("refers to one twin, and moves a reference to another", async () => {
    const remark = (digits: string) => [{ text: "Warm", sensor: "hall", takenAt: `2025-03-04T10:00:00.${digits}Z` }];
    expect(await api.imported(key, "model=Remark", remark("123456"))).toBe("Remark 1 0 0 0");
    expect(await api.imported(key, "model=Remark", remark("123456"))).toBe("Remark 0 0 1 0");
    expect(await api.imported(key, "model=Remark", remark("123457"))).toMatch(/There is no such Reading/);
    const file = await api.exported(key, "Remark");
    expect(await api.imported(key, "model=Remark", file.replace("123456", "123789"))).toBe("Remark 0 1 0 0");
    expect(await stored("Remark", "text")).toEqual(["123789 Warm"]);
  });
});

test("another tenant's twin is neither matched nor referred to", async () => {
  const theirs = { sensor: "hall", takenAt: "2025-03-04T10:00:00.123900Z" };
  const level = (guess: number) => api.imported("ann@A", "model=Reading", [{ ...theirs, level: guess }]);
  expect(await level(4)).toBe(await level(5));
  expect(await api.imported("ann@A", "model=Remark", [{ ...theirs, text: "Cold" }])).toMatch(/no such Reading/);
  expect(await stored()).toEqual(TWINS);
});

test("an export of several pages has each twin once", async () => {
  await api.sql(`INSERT INTO "Reading" SELECT 'roof', timestamptz '2025-03-04Z' + n * interval '1 microsecond', 'A', n
    FROM generate_series(1, 250) n`);
  const rows = JSON.parse(await api.exported("ann@A", "Reading?format=json")).slice(3);
  expect(rows.map(({ level }) => level)).toEqual(Array.from({ length: 250 }, (_, at) => at + 1));
});

test("a time of day in a key keeps its microseconds too", async () => {
  const file = "at,level\r\n10:00:00.123Z,1\r\n10:00:00.123456Z,2\r\n";
  expect(await api.imported(ADMIN_KEY, "model=Tick", file)).toBe("Tick 2 0 0 0");
  expect(await api.exported(ADMIN_KEY, "Tick")).toBe(file);
  expect(await api.imported(ADMIN_KEY, "model=Tick", file)).toBe("Tick 0 0 2 0");
});
