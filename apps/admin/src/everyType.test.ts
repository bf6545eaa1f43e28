import { dashboardCode } from "../../../test/dashboardCode.js";
import { startShapes } from "../../../test/shapes/startShapes.js";
import { ADMIN_KEY } from "../../../test/startFacet.js";
import { readAddress } from "./list/listAddress.js";
import { readList } from "./list/readList.js";
import { listFields } from "./model/listFields.js";
import { groupFields } from "./model/summary.js";
import { readViewAddress } from "./views/readViewAddress.js";

let api, models, dashboard;
beforeAll(async () => {
  api = await startShapes();
  await api.data(`mutation {
    a: createValue(data: {
      small: -7, ratio: 0.25, single: 0.1, exact: "12345678901234567890.0000000123", cents: "1.23", money: "5.25", caption: "",
      padded: "ab", address: "10.0.0.1", flag: true, mood: CROSS, moods: [CALM], words: ["otter"], bigs: ["9007199254740993"],
      day: "2024-02-29", time: "18:05:00Z", stamp: "2024-03-31T22:30:00.089Z", shelf: { create: { label: "top" } }
    }) { id }
    b: createValue(data: { exact: "0.9999999877", day: "2024-05-01", stamp: "2023-12-31T23:00:00Z", caption: "50% off" }) { id }
    createSheep(data: { name: "Dolly", lambs: { create: [{ name: "Dolly" }] } }) { id }
    c: createLiking(data: { fromId: 1, toId: 2, notes: { create: [{ text: "fond" }] } }) { amount }
    d: createLiking(data: { fromId: 2, toId: 2 }) { amount }
    createReading(data: { at: "2025-03-04T05:06:07.089Z", level: 1 }) { level }
  }`);
  dashboard = await dashboardCode(api.url, ADMIN_KEY);
  models = dashboard.models.filter(({ operations }) => operations.count);
});
afterAll(() => api.close());

const ZONE = "Europe/Paris";
const named = (name) => models.find((model) => model.name === name);

function ask(model, changes) {
  const { asked, problem } = readList(model, { ...readAddress(model, ""), ...changes }, ZONE);
  if (problem) throw problem;
  return asked;
}
const count = (model, changes) => dashboard.rows.count(model, ask(model, changes).where);
const summarise = (model, changes) => dashboard.readSummary(model, ask(model, changes).summary, {}, ZONE);

test("rows are summarised by a field of any type, and each group leads to just its rows", async () => {
  let checked = 0;
  for (const model of models) {
    for (const { name } of groupFields(model)) {
      const { groups } = await summarise(model, { by: name });
      for (const { label, conditions, count: rows } of groups) {
        const found = await count(model, { groups: [conditions] });
        expect([model.name, name, label, found]).toEqual([model.name, name, label, rows]);
        checked++;
      }
    }
  }
  expect(checked).toBeGreaterThan(50);
});

test("a summary keeps every digit, tells namesakes apart, and says when it leaves empty periods out", async () => {
  const quarters = await summarise(named("Value"), { by: "stamp", per: "quarter", sum: "exact" });
  expect(quarters.groups.map(({ label, sum }) => [label, sum])).toEqual([
    ["Q1 2024", "0.9999999877"],
    ["Q2 2024", "12345678901234567890.0000000123"],
  ]);
  expect(quarters.total).toEqual({ count: 2, sum: "12345678901234567891" });
  const likers = await summarise(named("Liking"), { by: "from" });
  expect(likers.groups.map(({ label }) => label)).toEqual(["Dolly (1)", "Dolly (2)"]);

  await api.data('mutation { createReading(data: { at: "9999-12-31T12:00:00Z", level: 2 }) { level } }');
  const { groups, omissions } = await summarise(named("Reading"), { by: "at" });
  expect(groups.map(({ label }) => label)).toEqual(["Mar 2025", "Dec 9999"]);
  expect(omissions).toEqual(["The dates lie so far apart that each month without readings is left out."]);
  expect(await count(named("Reading"), { groups: [groups[1].conditions] })).toBe(1);
});

test("a search finds a value of any searched type on screen, and no word makes it fail", async () => {
  const search = (model, q) => count(model, { q, columns: listFields(model).map(({ name }) => name) });
  const shown = [
    "-7",
    "0.25",
    "1.23",
    "5.25",
    "12345678901234567890.0000000123",
    "cros",
    "otter",
    "9007199254740993",
    "top",
  ];
  for (const q of [...shown, "50%"]) expect([q, await search(named("Value"), q)]).toEqual([q, 1]);
  for (const model of models) {
    for (const q of ["99999 -1", "#99999999999", "9".repeat(18), "9".repeat(40), "1.23456789 zz", '\\ " _ #'])
      expect([model.name, q, await search(model, q)]).toEqual([model.name, q, 0]);
  }
});

test.each([
  ['[[["exact:gt","1"]],[["caption:contains","OFF"]]]', "", [[["exact:gt", "1"]], [["caption:contains", "OFF"]]], 2],
  ['{"q":"off","id:gt":0,"caption:equals":""}', "off", [[["id:gt", "0"]]], 1],
  ['[[["mood:not","CALM"]]]', "", [[["mood:isNot", "CALM"], ["mood:filled"]]], 1],
  ['{"id:not":["1","7"]}', "", [[["id:isNot", "1", "7"]]], 1],
  ['[[["day:lt","2024-03-01T00:00:00.000Z"]]]', "", [[["day:lt", "2024-03-01T00:00:00.000Z"]]], 1],
])("a view that was stored with the filter %s lists the rows that it listed", async (filter, q, groups, rows) => {
  const model = named("Value");
  const address = readViewAddress(model, String(new URLSearchParams({ filter, columns: "caption" })));
  expect(address).toMatchObject({ q, groups, columns: ["caption"] });
  expect(await count(model, address)).toBe(rows);
});
