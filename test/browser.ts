import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { afterAll, afterEach, expect, test } from "@jest/globals";
import { chromium, type Browser, type BrowserContextOptions, type Page } from "playwright-core";
import { findProgram } from "./programs.js";
import { refuseInQuickSuite } from "./suite.js";
import { until } from "./until.js";

export const ADMIN_ASSETS = path.resolve("apps/admin/dist");

refuseInQuickSuite("a browser");
const executablePath = findProgram("chromium");
export const browserTest = test;

let browser: Promise<Browser> | undefined;
/** Console errors and outside requests. Any that a test has not taken out fails it. */
export const faults: string[] = [];

afterEach(async () => {
  const found = faults.splice(0);
  for (const context of (await browser)?.contexts() ?? []) await context.close();
  faults.length = 0;
  expect(found).toEqual([]);
});
afterAll(async () => (await browser)?.close());

/** To bring races out, FACET_TEST_SLOWDOWN slows the page by a factor, and FACET_TEST_LATENCY delays and reorders its requests. */
async function hinder(page: Page): Promise<void> {
  const rate = Number(process.env.FACET_TEST_SLOWDOWN ?? 1);
  const latency = Number(process.env.FACET_TEST_LATENCY ?? 0);
  if (rate > 1) await (await page.context().newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate });
  if (latency === 0) return;
  await page.route("**/graphql", async (route) => {
    await sleep(Math.random() * latency);
    // The page may have gone, or given the request up, by now.
    const response = await route.fetch().catch(() => undefined);
    await sleep(Math.random() * latency);
    await (response ? route.fulfill({ response }) : route.abort()).catch(() => undefined);
  });
}

/** Chromium reports each refused request on the console, at a moment of its own. */
export async function expectRefusal(status: number): Promise<void> {
  await until(() => faults.length > 0);
  expect(faults.splice(0)).toEqual([expect.stringContaining(`status of ${status}`)]);
}

/** Opens an address of the server at `url`, in a browser profile of its own. */
export async function openPage(url: string, address: string, options?: BrowserContextOptions): Promise<Page> {
  browser ??= chromium.launch({ executablePath });
  const context = await (await browser).newContext({ reducedMotion: "reduce", ...options });
  context.setDefaultTimeout(30_000);
  context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  context.on("weberror", (error) => faults.push(String(error.error())));
  context.on("request", (request) => {
    const inside = request.url().startsWith(`${url}/`) || /^(data|blob):/.test(request.url());
    if (!inside) faults.push(`An outside request: ${request.url()}`);
  });
  const page = await context.newPage();
  await hinder(page);
  await page.goto(url + address);
  return page;
}

/**
 * What a user can reach: the top dialog, or the page when there is none. It is one selector, so that each retry decides
 * anew. Playwright would otherwise "fill" an inert field behind a dialog that is closing, and type nothing.
 */
const front = (page: Page) => page.locator(":is(body, dialog[open]):not(:has(dialog[open]))").last();

export const press = (page: Page, name: string) =>
  front(page).getByRole("button", { name, exact: true }).first().click();

export const fieldOf = (page: Page, label: string) =>
  front(page).getByLabel(label, { exact: true }).and(page.locator("input, select, textarea"));

const NOT_FOUND = "Page not found";

/** A toast goes by itself and may repeat the last one's words, so the page keeps each for `told` to take. */
function keepToasts(): void {
  const toasts: string[] = ((window as any).toasts = []);
  new MutationObserver((changes) => {
    const added = changes.flatMap(({ addedNodes }) => [...addedNodes]);
    toasts.push(...added.map((node) => ((node as Element).querySelector("span") ?? node).textContent));
  }).observe(document.querySelector(".toasts"), { childList: true });
}

/** The dashboard, signed in by its link, and the steps that tests repeat. */
export async function openDashboard(url: string, key: string, options?: BrowserContextOptions) {
  const page = await openPage(url, `/admin/#key=${key}`, options);
  await page.getByRole("heading", { name: "Overview" }).waitFor();
  await page.evaluate(keepToasts);
  const dialog = page.getByRole("dialog").last();
  const field = (label: string) => fieldOf(page, label);
  const settled = () => page.waitForFunction(() => !document.querySelector("[role=progressbar], [aria-busy=true]"));
  async function open(address: string, heading: string | RegExp) {
    await page.goto(`${url}/admin/#${address}`);
    await page.getByRole("heading", { level: 1, name: heading, exact: true }).waitFor();
  }
  return {
    page,
    dialog,
    field,
    settled,
    /** It goes by way of another page, since the one before may have the same heading and pass for this one. */
    async go(address: string, heading: string | RegExp) {
      await (heading === NOT_FOUND ? open("/", "Overview") : open("/-/between", NOT_FOUND));
      await open(address, heading);
      await settled();
    },
    /** Takes the next toast, which must have these words. */
    async told(text: string) {
      const next = await page.waitForFunction(() => (window as any).toasts.shift());
      expect(await next.jsonValue()).toBe(text);
    },
    press: (name: string) => press(page, name),
    see: (text: string | RegExp) => page.getByText(text, { exact: true }).filter({ visible: true }).first().waitFor(),
    async pick(label: string, typed: string, option = typed) {
      await field(label).fill(typed);
      await page.getByRole("listbox").getByRole("option", { name: option }).first().click();
    },
  };
}

const AXE = fs.readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

/** The violations that axe finds on the page as it stands. */
export async function violations(page: Page): Promise<string[]> {
  if (!(await page.evaluate("'axe' in window"))) await page.evaluate(AXE);
  const found: any = await page.evaluate("axe.run({ resultTypes: ['violations'] }).then((r) => r.violations)");
  return [...found].map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
}
