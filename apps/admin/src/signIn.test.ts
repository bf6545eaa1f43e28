import { once } from "node:events";
import { afterAll, beforeAll, expect } from "@jest/globals";
import { createRequire } from "node:module";
import { createServer } from "node:http";
import config from "../../../facet.config.js";
import { blogRows } from "../../../test/blogRows.js";
import { browserTest, expectRefusal, faults, fieldOf, openPage, press, violations } from "../../../test/browser.js";
import { oidcProvider } from "../../../test/oidcProvider.js";
import { ADMIN_KEY, postTo, startFacet } from "../../../test/startFacet.js";
import { subscriptionsOpen } from "../../../test/subscribers.js";
import { createFacet } from "../../server/src/server.js";

const express = createRequire(new URL("../../server/package.json", import.meta.url))("express");
const PEOPLE = { ann: { name: "Ann Lee", groups: ["admin"] }, cy: { name: "Cy" } };
const COMPANY = "Sign in with your company account";

let provider, api, facet, server, origin, url;
/** Facet is embedded in Express under a prefix, behind the host's body parser. */
beforeAll(async () => {
  [provider, api] = await Promise.all([oidcProvider(PEOPLE), startFacet()]);
  await api.sql(blogRows());
  const env = {
    ...provider.env,
    FACET_JWT_ROLES_CLAIM: "groups",
    DATABASE_URL: api.databaseUrl,
    FACET_ADMIN_KEY: ADMIN_KEY,
    FACET_LOG_LEVEL: "silent",
  };
  facet = await createFacet({ config, env });
  server = createServer(express().use(express.json()).use("/shop/data", facet.handler));
  facet.attach(server);
  await once(server.listen(0, "127.0.0.1"), "listening");
  origin = `http://127.0.0.1:${server.address().port}`;
  provider.allow((url = `${origin}/shop/data`));
});
afterAll(async () => {
  await facet.close();
  server.close().closeAllConnections();
  await Promise.all([api.close(), provider.close()]);
});

/** The provider is the one other address that the browser may visit. */
const excuseProvider = () =>
  faults.push(...faults.splice(0).filter((fault) => !fault.includes(`request: ${provider.url}/`)));

async function logIn(page, login: string) {
  await page.getByLabel("Login").fill(login);
  await press(page, "Continue");
}

browserTest(
  "staff sign in at the provider, keep their edits when the session ends, and sign out for good",
  async () => {
    const page = await openPage(origin, "/shop/data/admin#/Post/1");
    await page.getByRole("button", { name: COMPANY }).waitFor();
    expect(await violations(page)).toEqual([]);
    await page.keyboard.press("Enter");
    await logIn(page, "ann");
    await fieldOf(page, "Title").fill("Kept through a sign-in");
    expect(page.url()).toBe(`${url}/admin/index.html#/Post/1`);
    await page.getByText("Ann Lee", { exact: true }).waitFor();

    const secret = () =>
      page.evaluate(() => Object.values(localStorage).find((one) => one.startsWith("facet_session_")));
    await fetch(`${url}/admin/oidc/end`, { method: "POST", body: JSON.stringify({ secret: await secret() }) });
    excuseProvider();
    await press(page, "Save");
    await expectRefusal(401);
    const tab = page.context().waitForEvent("page");
    await press(page, COMPANY);
    await (await tab).waitForEvent("close");
    await page.getByRole("dialog").waitFor({ state: "detached" });
    await press(page, "Save");
    await page.getByText("Changes saved").waitFor();
    expect(await api.sql("SELECT actor, after ->> 'title' AS title FROM facet.change WHERE kind = 'UPDATED'")).toEqual([
      { actor: "Ann Lee (ann)", title: "Kept through a sign-in" },
    ]);

    const other = await page.context().newPage();
    await other.goto(`${url}/admin/index.html#/Post`);
    await subscriptionsOpen(url, 1);
    const last = await secret();
    await press(page, "Sign out");
    await other.getByRole("button", { name: COMPANY }).waitFor();
    expect((await postTo(url, "{ __typename }", {}, last)).status).toBe(401);
    // The provider still remembers Ann, and must ask all the same.
    await press(page, COMPANY);
    await page.getByLabel("Login").waitFor();
    excuseProvider();
  },
);

browserTest("a refusal says why, and an answer that this tab did not ask for signs nobody in", async () => {
  const page = await openPage(origin, "/shop/data/admin/callback?code=theirs&state=theirs");
  await page.getByText("This sign-in was not begun in this tab").waitFor();
  expect(await violations(page)).toEqual([]);
  await press(page, "Try again");
  await logIn(page, "cy");
  await page.getByText("Cy (cy) has no role here.").waitFor();
  excuseProvider();
  await expectRefusal(403);

  await press(page, "Try again");
  await page.getByLabel("Login").waitFor();
  await page.goto(`${url}/admin/callback?code=theirs&state=theirs&iss=${provider.url}`);
  await page.getByText(/The sign-in was refused: .*"state"/).waitFor();
  excuseProvider();
  await expectRefusal(401);
  expect(page.url()).toBe(`${url}/admin/callback`);
});
