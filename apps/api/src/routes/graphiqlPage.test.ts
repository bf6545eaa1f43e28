import { browserTest, openPage } from "../../../../test/browser.js";
import { startFacet } from "../../../../test/startFacet.js";

let api;
beforeAll(async () => {
  api = await startFacet();
  await api.data(`mutation {
    createPost(data: { title: "Frost", body: "Tonight.", author: { create: { name: "Desk", email: "d@example.com" } } }) { id }
  }`);
});
afterAll(() => api.close());

browserTest.each(["/graphql", "/sandbox"])("GraphiQL at %s runs its example, and needs no other host", async (path) => {
  const page = await openPage(api.url, path);
  await page.getByText("commentsCount").first().waitFor();
  await page.getByRole("button", { name: /^Execute query/ }).click();
  const result = page.getByLabel("Result Window");
  await result.getByText("Frost").waitFor();
  expect(await result.innerText()).toMatch(/"name":\s"Desk"/);
});
