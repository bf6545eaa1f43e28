import path from "node:path";
import { startFacet } from "../../../../test/startFacet.js";
import { tempFolder } from "../../../../test/tempFolder.js";

const folder = tempFolder({ "dist/index.html": "<p>Page</p>", "dist/assets/a-1.js": "1;", "beside.js": "2;" });
let api;
beforeAll(async () => (api = await startFacet({ adminAssets: path.join(folder, "dist") })));
afterAll(() => api.close());

const get = (address, headers = {}) => fetch(api.url + address, { headers, redirect: "manual" });

test("the page is sent under a strict policy, and checked again on each visit", async () => {
  expect((await get("/admin")).headers.get("location")).toBe("admin/");
  const page = await get("/admin/");
  expect(await page.text()).toBe("<p>Page</p>");
  expect(page.headers.get("content-security-policy")).toMatch(/^default-src 'none'; script-src 'self';/);
  expect(page.headers.get("content-security-policy")).not.toContain("unsafe");
  expect(page.headers.get("cache-control")).toBe("no-cache");
  expect((await get("/admin/", { "if-none-match": page.headers.get("etag") })).status).toBe(304);
});

test.each([
  ["gzip, br", "gzip"],
  ["identity", null],
  ["gzip;q=0", null],
])("an asset is kept for good, and for %s is encoded as %s", async (accepted, encoding) => {
  const asset = await get("/admin/assets/a-1.js", { "accept-encoding": accepted });
  expect([await asset.text(), asset.headers.get("content-encoding")]).toEqual(["1;", encoding]);
  expect(asset.headers.get("cache-control")).toContain("immutable");
});

test.each(["/admin/missing.js", "/admin/assets", "/admin/..%2Fbeside.js"])("%s is not found", async (address) => {
  expect((await get(address)).status).toBe(404);
});
