import { ADMIN_ASSETS, browserTest, openDashboard } from "../../../test/browser.js";
import { startShapes } from "../../../test/shapes/startShapes.js";
import { ADMIN_KEY } from "../../../test/startFacet.js";
import { LONG_NUMBER } from "./model/readJson.js";

let api;
beforeAll(async () => void (api = await startShapes(undefined, {}, ADMIN_ASSETS)));
afterAll(() => api.close());

const stored = async () => (await api.sql('SELECT json::text FROM "Value"')).map(({ json }) => json);

browserTest.each(["12345678901234567890", "0.1234567890123456789012"])(
  "a stored %s is shown whole, and is never saved rounded",
  async (number) => {
    const json = `{"a": "old", "n": ${number}}`;
    await api.sql(`DELETE FROM "Value"; INSERT INTO "Value" (id, json, "updatedAt") VALUES (7, '${json}', now())`);
    const { page, go, press, see, told, field } = await openDashboard(api.url, ADMIN_KEY);
    await go("/Value/7", /7/);
    const shown = await field("JSON").inputValue();
    expect(shown).toContain(`"n": ${number}\n`);

    await page.getByRole("link", { name: "Duplicate" }).click();
    await press("Create value");
    await see(LONG_NUMBER);

    await go("/Value/7", /7/);
    await field("Small").fill("1");
    await press("Save");
    await told("Changes saved");
    await field("JSON").fill(shown.replace("old", "new"));
    await press("Save");
    await see(LONG_NUMBER);
    expect(await stored()).toEqual([json]);

    await field("JSON").fill(shown.replace(number, `"${number}"`));
    await press("Save");
    await told("Changes saved");
    expect(await stored()).toEqual([json.replace(number, `"${number}"`)]);
  },
);
