import http from "node:http";
import { browserTest, fieldOf, openPage, press } from "./browser.js";

const PAGE = `<link rel="icon" href="data:,"><label>Name <input></label>
<button onclick="document.title = document.querySelector('input').value">Save</button>
<dialog><button onclick="setTimeout(() => this.parentNode.remove(), 300)">Keep editing</button></dialog>
<script>document.querySelector("dialog").showModal()</script>`;

const server = http.createServer((request, response) => response.setHeader("content-type", "text/html").end(PAGE));
beforeAll(() => new Promise((resolve) => server.listen(0, "127.0.0.1", resolve)));
afterAll(() => void server.close());

browserTest.each(["press", "fill"])("a %s waits for a dialog that is slow to close", async (step) => {
  const page = await openPage(`http://127.0.0.1:${server.address().port}`, "/");
  await page.locator("input").evaluate((input) => (input.value = "before"));
  await press(page, "Keep editing");
  if (step === "fill") await fieldOf(page, "Name").fill("after");
  await press(page, "Save");
  expect(await page.title()).toBe(step === "fill" ? "after" : "before");
});
