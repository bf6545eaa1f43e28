import fs from "node:fs";
import { afterAll, afterEach, beforeAll, expect, jest, test } from "@jest/globals";
import { withClient } from "../../../../packages/db/src/index.js";
import { mayMaintain } from "../../../../packages/role/src/index.js";
import { createRole } from "../../../../test/createRole.js";
import { sql } from "../../../../test/sql.js";
import { startFacet } from "../../../../test/startFacet.js";
import { checkDatabase } from "./outsideDatabase.js";

const BEAST = 'mutation { createBeast(data: { name: "Yale", description: "Swivels its horns" }) { name } }';
const GRANTS = /^ {2}GRANT .*/gm;

let owner: Awaited<ReturnType<typeof startFacet>>;
beforeAll(async () => void (owner = await startFacet()));
afterEach(() => void jest.restoreAllMocks());
afterAll(() => owner.close());

/** What start-up prints, or stops with. */
async function report(url: string): Promise<string> {
  const printed: string[] = [];
  jest.spyOn(console, "error").mockImplementation((text) => void printed.push(text));
  await checkDatabase({ url, directUrl: url, embedded: false }, owner.facet.description).catch((error) =>
    printed.push(`Stopped. ${error.message}`),
  );
  return printed.join("\n");
}

test("the grants in the docs are enough for writes, keys, history, subscriptions and maintenance", async () => {
  const { role, url } = await createRole(owner.databaseUrl);
  const documented = /```sql\n(GRANT [^`]*)/.exec(fs.readFileSync("docs/how-to/operations.md", "utf8"))![1]!;
  await sql(owner.databaseUrl, documented.replaceAll("shop_api", role));
  expect(await report(url)).toBe("");
  expect(await withClient(url, mayMaintain)).toEqual({ history: true, idempotency: true });

  const api = await startFacet({ databaseUrl: url });
  try {
    const signal = AbortSignal.timeout(10_000);
    const position = await api.facet.feed.start(undefined);
    await api.data(BEAST, {}, await api.key(["editor"]), { "idempotency-key": "first" });
    expect((await api.facet.feed.read(position, signal)).changes).toMatchObject([{ kind: "CREATED" }]);
    expect(await api.data("{ facetHistory { entries { model } } }")).toEqual({
      facetHistory: { entries: [{ model: "Beast" }] },
    });
  } finally {
    await api.close();
  }
});

test("the grants that start-up prints are all that a role lacks", async () => {
  const { role, url } = await createRole(owner.databaseUrl);
  await sql(owner.databaseUrl, `GRANT INSERT ON "Beast" TO ${role}`);
  const refusal = await report(url);
  expect(refusal).toMatch(`Stopped. The role ${role} may not use Facet's own tables.`);
  expect(await withClient(url, mayMaintain)).toEqual({ history: false, idempotency: false });
  expect(refusal).toContain(`GRANT SELECT, UPDATE, DELETE ON public."Beast" TO ${role};`);
  expect(refusal).toContain('GRANT USAGE ON SEQUENCE public."');
  await sql(owner.databaseUrl, refusal.match(GRANTS)!.join(""));
  expect(await report(url)).toBe("");
});

test("a role that only reads is asked for no more than that, and answers queries", async () => {
  const { role, url } = await createRole(owner.databaseUrl);
  await sql(owner.databaseUrl, `GRANT SELECT ON ALL TABLES IN SCHEMA public TO ${role}`);
  const refusal = await report(url);
  expect(refusal.match(GRANTS)!.join()).not.toMatch(/INSERT|UPDATE|DELETE/);
  await sql(owner.databaseUrl, refusal.match(GRANTS)!.join(""));
  expect(await report(url)).toBe(
    `The role ${role} can only read here. Queries work; mutations and subscriptions do not.`,
  );
  const api = await startFacet({ databaseUrl: url });
  try {
    expect(await api.data("{ usersCount }", {}, await owner.key(["editor"]))).toEqual({ usersCount: 0 });
    expect(await api.error(BEAST)).toMatchObject({ code: "FORBIDDEN" });
  } finally {
    await api.close();
  }
});
