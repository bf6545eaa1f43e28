import { symlinkSync } from "node:fs";
import { resolve } from "node:path";
import { closedAfterTest } from "../../../../test/closedAfterTest.js";
import { facet, refusal } from "../../../../test/facet.js";
import { startFacet } from "../../../../test/startFacet.js";
import { tempFolder } from "../../../../test/tempFolder.js";

const CONFIG = `import example from ${JSON.stringify(resolve("facet.config.ts"))};
export default { prisma: example.prisma, modules: [], tenant: { column: "orgId", claim: "org" } };`;

test("with tenants, a new key names its own or says --all-tenants, and the list tells which", async () => {
  const api = closedAfterTest(await startFacet({ config: { modules: [] } }));
  const place = { cwd: tempFolder({ "facet.config.ts": CONFIG }), env: { DATABASE_URL: api.databaseUrl } };
  symlinkSync(resolve("prisma"), `${place.cwd}/prisma`);
  const create = ["key", "create", "--role", "admin"];
  expect(await refusal(place, ...create)).toMatch(/\{"org":"acme"\}.*--all-tenants/);
  await facet(place, ...create, "--claims", '{"org":"acme"}');
  await facet(place, ...create, "--all-tenants");
  expect(await facet(place, "key", "list")).toMatch(/\{"org":"acme"\}\n.*\(all tenants\)\n$/);
});
