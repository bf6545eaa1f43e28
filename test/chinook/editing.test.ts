import { openDashboard } from "../browser.js";
import { chinookTest, serveAdopted } from "./serveAdopted.js";

let chinook;
afterEach(() => chinook?.close());
const stored = async (query) => (await chinook.sql(query)).map((row) => Object.values(row).join("|"));

chinookTest(
  "straight from init, a track is put in three playlists, and thousands of prices change after a preview",
  async () => {
    chinook = await serveAdopted();
    const { page, dialog, go, press, see, told, field } = await openDashboard(chinook.url, chinook.key);
    const playlists = () =>
      stored(
        "SELECT name FROM playlist_track JOIN playlist USING (playlist_id) WHERE track_id = 1 ORDER BY playlist_id",
      );
    expect(await playlists()).toEqual(["Music", "Music", "Heavy Metal Classic"]);
    await go("/Track/1", /^For Those About To Rock/);
    await press("Choose playlists");
    await field("Grunge").check();
    expect(await field("Heavy Metal Classic").isChecked()).toBe(true);
    await field("Search playlists").fill("classical 101");
    await field("Classical 101 - The Basics").check();
    await field("Classical 101 - Deep Cuts").check();
    await press("Save");
    await told("3 playlists added");
    expect(await playlists()).toEqual([
      "Music",
      "Music",
      "Classical 101 - Deep Cuts",
      "Classical 101 - The Basics",
      "Grunge",
      "Heavy Metal Classic",
    ]);
    expect(
      await stored(
        "SELECT count(DISTINCT xmin::text) FROM playlist_track WHERE track_id = 1 AND playlist_id IN (13, 15, 16)",
      ),
    ).toEqual(["1"]);
    expect(await page.getByRole("button", { name: "Undo" }).count()).toBe(0);

    await page.getByRole("region", { name: "Playlists" }).getByRole("link", { name: "Open Grunge" }).click();
    await page
      .getByRole("region", { name: "Tracks" })
      .getByRole("button", { name: /^Unlink For Those/ })
      .click();
    await told("1 track removed");
    await page.getByRole("link", { name: "Open as a list" }).click();
    await see("1–15 of 15");
    expect(await playlists()).not.toContain("Grunge");

    await go("/Track", "Tracks");
    await field("Select this page").check();
    await press("Select all 3,503");
    await press("Edit");
    await press("Unit price");
    await field("Unit price").fill("2.5");
    await press("Preview");
    await dialog.getByRole("row", { name: "Balls to the Wall 0.99 to 2.5" }).waitFor();
    await see(/This cannot be undone here\.$/);
    expect(await stored("SELECT count(*) FROM track WHERE unit_price = 2.5")).toEqual(["0"]);
    await press("Update 3,503 tracks");
    await told("3,503 tracks updated");
    expect(await stored("SELECT count(*) FROM track WHERE unit_price = 2.5")).toEqual(["3503"]);
  },
);

chinookTest("with history on, 200 prices are changed, and that is undone in one step", async () => {
  chinook = await serveAdopted({ history: true });
  const { page, go, press, see, told, field } = await openDashboard(chinook.url, chinook.key);
  const prices = () => stored("SELECT track_id, unit_price FROM track ORDER BY 1");
  const before = await prices();
  // These have two prices between them.
  await go(`/Track?filter=${encodeURIComponent('[[["trackId:gt","2700"],["trackId:lte","2900"]]]')}`, "Tracks");
  await field("Select this page").check();
  await press("Select all 200");
  await press("Edit");
  await press("Unit price");
  await field("Unit price").fill("1.29");
  await press("Preview");
  await press("Update 200 tracks");
  await told("200 tracks updated");
  expect(await stored("SELECT count(*), min(track_id), max(track_id) FROM track WHERE unit_price = 1.29")).toEqual([
    "200|2701|2900",
  ]);

  await go("/-/activity", "Activity");
  await see("Changed the unit price of 200 tracks");
  expect(await page.locator(".history > li").count()).toBe(1);
  await press("Rows");
  await page.getByRole("cell", { name: "Unit price 1.99 to 1.29" }).first().waitFor();
  await press("Undo");
  await see(/^This reverses the change to 200 rows/);
  await press("Undo");
  await told("Undone");
  expect(await prices()).toEqual(before);
});
