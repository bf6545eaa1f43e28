import { beforeEach, describe, expect, test } from "@jest/globals";
import { merchandise } from "../test/merchandise/models.js";
import { useTransfer } from "../test/useTransfer.js";
import { Formatted, workbook } from "../test/workbook.js";

const { load, sql, exportedBytes } = useTransfer(merchandise);
beforeEach(() => sql('DELETE FROM "Shift"'));

const model = "Shift";
const stored = async (field: string) => (await sql(`SELECT ${field}::text AS text FROM "Shift"`))[0]?.text;
const put = (field: string, cell: string, timeZone?: string) => load(`id,${field}\n1,${cell}`, { model, timeZone });

describe("a workbook's length of time", () => {
  const sheet = (field: string, cell: Formatted, date1904 = false) =>
    workbook(
      {
        A: [
          ["id", field],
          [1, cell],
        ],
      },
      { date1904 },
    );

  test.each<[string, number, string | number, boolean]>([
    ["starts", 1.5, "[h]:mm", false],
    ["starts", 1, 46, false],
    ["starts", -0.25, 21, false],
    ["starts", -0.25, "h:mm", true],
    ["opens", -0.25, "[h]:mm", true],
    ["day", 1.5, "[h]:mm", false],
  ])("is refused in %s: %s as %s", async (field, value, format, date1904) => {
    await expect(load(sheet(field, new Formatted(value, format), date1904), { model })).rejects.toThrow(
      "Is a length of time",
    );
  });

  test.each<[number, string]>([
    [0.75, "[h]:mm"],
    [45720.75, "h:mm"],
  ])("%s as %s is a time of day", async (value, format) => {
    await load(sheet("starts", new Formatted(value, format)), { model });
    expect(await stored("starts")).toBe("18:00:00");
  });
});

describe("a timetz", () => {
  test.each([
    ["10:00", "+02:00", "08:00:00+00"],
    ["01:00", "Asia/Kolkata", "19:30:00+00"],
    ["2025-07-01 10:00", "Europe/Paris", "08:00:00+00"],
    ["10:00Z", "Europe/Paris", "10:00:00+00"],
  ])("%s in %s is %s", async (cell, zone, time) => {
    await put("opens", cell, zone);
    expect(await stored("opens")).toBe(time);
  });

  test("needs an offset where the zone has two, which a plain time does not", async () => {
    await expect(put("opens", "10:00", "Europe/Paris")).rejects.toThrow(/Europe\/Paris.*--time-zone \+01:00/);
    await put("starts", "10:00", "Europe/Paris");
    expect(await stored("starts")).toBe("10:00:00");
  });

  test("is UTC by default, with a note", async () => {
    expect((await put("opens", "10:00")).notices).toEqual([expect.stringContaining("read as UTC")]);
  });

  test.each(["csv", "xlsx", "json"])("keeps its offset when its %s export is imported", async (format) => {
    await sql(`INSERT INTO "Shift" (id, opens, breaks) VALUES (1, '10:00:00.123456+05:30', '{01:00+05:30}')`);
    const file = await exportedBytes(model, { format, timeZone: "Europe/Paris" });
    expect((await load(file, { model })).models).toMatchObject([{ unchanged: 1, updated: 0 }]);
    expect(await stored("opens")).toBe("10:00:00.123456+05:30");
    expect((await put("opens", "10:00Z")).models).toMatchObject([{ updated: 1 }]);
  });
});

describe("a time in a column of days", () => {
  test.each<[string, string | undefined, string, RegExp]>([
    ["2025-05-31T22:00:00.000Z", "Europe/Paris", "2025-06-01", /day in Europe\/Paris/],
    ["2025-06-01T01:00+02:00", "America/New_York", "2025-05-31", /day in America\/New_York/],
    ["2025-05-31T22:00:00.000Z", undefined, "2025-05-31", /day as written.*--time-zone/],
    ["2025-05-31 23:30", "Asia/Tokyo", "2025-05-31", /day as written/],
    ["2025-06-01T00:00:00.000Z", "America/New_York", "2025-06-01", /^$/],
  ])("%s in %s is %s", async (cell, zone, day, note) => {
    expect((await put("day", cell, zone)).notices.join("\n")).toMatch(note);
    expect(await stored("day")).toBe(day);
  });
});
