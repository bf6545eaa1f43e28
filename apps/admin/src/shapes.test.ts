import { ADMIN_ASSETS, browserTest, openDashboard } from "../../../test/browser.js";
import { startShapes } from "../../../test/shapes/startShapes.js";
import { ADMIN_KEY } from "../../../test/startFacet.js";

let api;
beforeAll(async () => {
  api = await startShapes(undefined, {}, ADMIN_ASSETS);
  await api.data(`mutation {
    createShelf(data: { label: "top", lock: { create: { code: "create" } } }) { id }
    createTag(data: { name: "red" }) { id }
    a: createSheep(data: { name: "Dolly", lambs: { create: [{ name: "Bonnie" }] } }) { id }
    createLiking(data: { fromId: 1, toId: 2, notes: { create: [{ text: "fond" }] } }) { amount }
    createLocks(data: [{ code: "a/b?c=%2F,~1~ é#" }, { code: "" }, { code: ".." }]) { count }
    createSubscription(data: { data: "d", take: 1, items: { create: [{}] } }) { take }
    createReading(data: { at: "2025-03-04T05:06:07.089Z", level: 1 }) { level }
    createBlob(data: { hash: "+/8=", size: 2 }) { size }
  }`);
});
afterAll(() => api.close());

browserTest("every type is typed in, stored exactly, and cleared", async () => {
  const { page, go, press, see, told, field, pick } = await openDashboard(api.url, ADMIN_KEY);
  await go("/Value/create", "New value");
  const typed = {
    Small: "-7",
    Ratio: "1e-3",
    Single: "0.1",
    Exact: "12345678901234567890.0000000123",
    Cents: "1.234",
    Money: "5.25",
    Caption: "t",
    Padded: "ab",
    Address: "10.0.0.1",
    Markup: "<a/>",
    JSON: '{"a b": [1, null]}',
    Bytes: "AQI=",
    Day: "2024-02-29",
    Time: "18:05",
    Stamp: "2025-03-04T05:06:07",
  };
  for (const [label, text] of Object.entries(typed)) await field(label).fill(text);
  await field("Flag").selectOption("No");
  await field("Mood").selectOption("MERRY");
  await pick("Shelf", "top");
  for (const [label, text] of Object.entries({ Words: "a, b", Bigs: "9007199254740993", Stamps: "2025-01-01T00:00" })) {
    await page.getByRole("group", { name: label }).getByRole("button").click();
    await field(`${label} 1`).fill(text);
  }
  await press("Create value");
  await field("Cents").and(page.locator("[aria-invalid=true]")).fill("1.23");
  await press("Create value");
  await told("Value created");
  await page.getByRole("heading", { name: "t #1" }).waitFor();

  const fields =
    "small ratio single exact cents money caption markup json bytes day time stamp flag mood words bigs stamps shelf { label }";
  const read = async () => (await api.data(`{ values { ${fields} } }`)).values;
  const first = {
    small: -7,
    ratio: 0.001,
    single: 0.1,
    exact: typed.Exact,
    cents: "1.23",
    money: "5.25",
    caption: "t",
    markup: "<a/>",
    json: { "a b": [1, null] },
    bytes: "AQI=",
    day: "2024-02-29",
    time: "18:05:00.000Z",
    stamp: "2025-03-04T05:06:07.000Z",
    flag: false,
    mood: "MERRY",
    words: ["a, b"],
    bigs: ["9007199254740993"],
    stamps: ["2025-01-01T00:00:00.000Z"],
    shelf: { label: "top" },
  };
  expect(await read()).toEqual([first]);

  for (const label of Object.keys(typed)) await field(label).fill("");
  await press("Clear the shelf");
  await press("Remove Bigs 1");
  await press("Save");
  await told("Changes saved");
  const cleared = Object.fromEntries(Object.keys(first).map((name) => [name, null]));
  expect(await read()).toEqual([
    { ...cleared, flag: false, mood: "MERRY", words: first.words, bigs: [], stamps: first.stamps },
  ]);

  // A date with a part missing has no value in the browser, and must not clear the column.
  await field("Created at").press("Backspace");
  await press("Save");
  await see("Fill in every part.");
});

browserTest("every model's list, search and record open, whatever its key", async () => {
  const { page, go } = await openDashboard(api.url, ADMIN_KEY);
  const lists = await page
    .locator("nav [role=group] a[href^='#/']:not([href^='#/-'])")
    .evaluateAll((all) => all.map((one) => [one.hash.slice(1), one.textContent]));
  expect(lists).toHaveLength(api.facet.description.models.length);
  let opened = 0;
  for (const [address, heading] of lists) {
    await go(`${address}?q=1`, heading);
    expect([address, await page.getByRole("alert").allInnerTexts()]).toEqual([address, []]);
    await go(address, heading);
    for (const record of await page.locator("td.end a").evaluateAll((all) => all.map((one) => one.hash.slice(1)))) {
      await go(record, /^(?!Page not found)/);
      expect([record, await page.locator("form").count()]).toEqual([record, 1]);
      expect([record, await page.getByRole("alert").allInnerTexts()]).toEqual([record, []]);
      opened++;
    }
  }
  expect(opened).toBeGreaterThan(12);
});

browserTest("links a many-to-many relation, changes a compound key, and counts a cascade of two steps", async () => {
  const { page, go, press, see, pick, field } = await openDashboard(api.url, ADMIN_KEY);
  await go("/Tag/1", "red");
  await press("Choose shelves");
  await field("top").check();
  await press("Save");
  await page.getByRole("button", { name: "Unlink top" }).waitFor();
  expect(await api.data("{ tags { shelves { label } } }")).toEqual({ tags: [{ shelves: [{ label: "top" }] }] });
  await press("Unlink top");
  await see("None yet.");
  expect(await api.data("{ tags { shelves { label } } }")).toEqual({ tags: [{ shelves: [] }] });

  await go("/Liking/1,2", "Dolly · Bonnie");
  await pick("To", "Dolly");
  await press("Save");
  await page.getByRole("heading", { name: "Dolly · Dolly" }).waitFor();
  expect(await api.sql(`SELECT "fromId", "toId" FROM "Liking"`)).toEqual([{ fromId: 1, toId: 1 }]);

  await go("/Sheep/1", "Dolly");
  await press("Delete");
  for (const text of [
    "1 sheep will stay, but lose the link.",
    "1 liking will be deleted too.",
    "1 note will be deleted too.",
  ])
    await see(text);
  await press("Delete");
  await see("1–1 of 1");
  expect(await api.data("{ notesCount }")).toEqual({ notesCount: 0 });
});

browserTest("each kind of filter finds its row, and bounds a bulk deletion", async () => {
  const { go, press, see, told, field } = await openDashboard(api.url, ADMIN_KEY);
  await api.data(`mutation {
    createValue(data: {
      small: 99, exact: "0.10", flag: true, mood: CROSS, moods: [CALM], caption: "50% \\"off\\"", json: { a: { b: "Deep" } },
      day: "2024-02-29", time: "18:05:00Z", stamp: "2025-03-04T05:06:00Z", words: ["x"]
    }) { id }
    createShelves(data: [{ label: "bare" }]) { count }
    createShelf(data: { label: "full", tags: { create: [{ name: "blue" }] } }) { id }
  }`);
  const filtered = (model, filter) =>
    `/${model}?filter=${encodeURIComponent(JSON.stringify([Object.entries(filter)]))}`;
  const matching = {
    "small:gte": "99",
    "exact:equals": "0.1",
    "flag:equals": "true",
    "mood:isNot": "CALM",
    "moods:has": "CALM",
    "caption:contains": '% "OFF',
    "json:contains:a.b": "deep",
    "day:lt": "2024-03-01",
    "time:equals": "18:05",
    "stamp:gte": "2025-03-04T05:06",
    "words:filled": "yes",
    "bigs:empty": "yes",
    "shelf:empty": "yes",
    "bytes:empty": "yes",
    "json:filled": "yes",
  };
  await go(filtered("Value", matching), "Values");
  await see("1–1 of 1");
  await go(filtered("Value", { ...matching, "json:contains:a.b": "shallow" }), "Values");
  await see("No values match");

  await go(filtered("Shelf", { "tags:filled": "yes" }), "Shelves");
  await see("1–1 of 1");
  await go(filtered("Shelf", { "tags:empty": "yes", "lock:empty": "yes" }), "Shelves");
  await field("Select bare").waitFor();
  await api.data(`mutation { createShelf(data: { label: "also bare" }) { id } }`);
  await press("Refresh");
  await field("Select bare").check();
  await press("Select all 2");
  await press("Delete");
  await press("Delete");
  await told("2 shelves deleted");
  expect(await api.data("{ shelves(orderBy: { label: asc }) { label } }")).toEqual({
    shelves: [{ label: "full" }, { label: "top" }],
  });
});

browserTest(
  "restores a row of every type from the history of 0.1.0 exactly, and says why another cannot be restored",
  async () => {
    const { go, press, see, told } = await openDashboard(api.url, ADMIN_KEY);
    const { createValue, createQuery } = await api.data(`mutation {
    createValue(data: {
      small: -1, single: 0.1, exact: "12345678901234567890.0000000123", money: "5.25", caption: "gone", padded: "ab",
      json: { a: [1, null] }, bytes: "AQI=", mood: MERRY, moods: [MERRY, CALM], day: "2024-02-29", time: "18:05:00Z",
      stamp: "2025-03-04T05:06:07.089Z", bigs: ["9007199254740993"], blobs: ["AQI="], jsons: [{ b: 1 }],
      words: ["a, b"], exacts: ["0.1"], stamps: [],
      shelf: { connect: { label: "top" } }
    }) { id }
    createQuery(data: { subscription: { connect: { data_: "d" } } }) { id }
    createLiking(data: { fromId: 2, toId: 2, notes: { create: [{ id: 50, text: "vain" }] } }) { amount }
  }`);
    const stored = () =>
      api.sql(`SELECT key, value::text FROM "Value" v, jsonb_each(to_jsonb(v) - 'updatedAt') WHERE v.text = 'gone'`);
    const before = await stored();
    expect(before).toContainEqual({ key: "bigs", value: "[9007199254740993]" });
    await api.sql(`DELETE FROM "Value" WHERE text = 'gone'; DELETE FROM "Query"; DELETE FROM "Note";
    UPDATE facet.change SET operation = NULL`);

    await go(`/Value/${createValue.id}`, `Value ${createValue.id}`);
    await press("Restore");
    await press("Restore");
    await told("Value restored");
    expect(await stored()).toEqual(before);

    await go(`/Query/${createQuery.id}`, `Query ${createQuery.id}`);
    await press("Restore");
    await see(/^Not restored: Subscription\./);
    await press("Cancel");
    await go("/Note/50", "Note 50");
    await press("Restore");
    await see("This cannot be restored. A new note needs what history does not show: Liking.");
  },
);

browserTest("times are shown and entered in the user's zone, which moves no date and no time of day", async () => {
  const { createValue } = await api.data(`mutation {
    createValue(data: { caption: "zoned", day: "2024-02-29", time: "18:05:00Z", stamp: "2025-03-04T01:06:07Z",
      precise: "2025-11-02T06:30:00.123456Z" }) { id }
  }`);
  const read = async () =>
    (await api.data(`{ value(id: ${JSON.stringify(createValue.id)}) { day time stamp words } }`)).value;
  const { page, go, press, see, told, field } = await openDashboard(api.url, ADMIN_KEY, {
    timezoneId: "America/New_York",
  });
  await go(`/Value/${createValue.id}`, /zoned/);
  const shown = () => Promise.all(["Day", "Time", "Stamp"].map((label) => field(label).inputValue()));
  expect(await shown()).toEqual(["2024-02-29", "18:05:00", "2025-03-03T20:06:07"]);

  await field("Stamp").fill("2025-03-09T02:30");
  await press("Save");
  await see("The clocks skip this time on that day. Enter another.");
  await field("Stamp").fill("2025-11-02T01:30");
  await page.getByLabel("Which of the two").first().selectOption("After the clocks go back (EST)");
  await field("Day").fill("2024-03-01");
  // An item that is added takes the keys, and one that stays untouched is left out.
  const add = () => page.getByRole("group", { name: "Words" }).getByRole("button", { name: "Add an item" }).click();
  await add();
  await page.keyboard.type("typed");
  await add();
  await page.getByLabel("Show times in").selectOption("UTC");
  expect(await shown()).toEqual(["2024-03-01", "18:05:00", "2025-11-02T06:30"]);
  await press("Save");
  await told("Changes saved");
  expect(await read()).toEqual({
    day: "2024-03-01",
    time: "18:05:00.000Z",
    stamp: "2025-11-02T06:30:00.000Z",
    words: ["typed"],
  });
});
