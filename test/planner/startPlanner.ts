import { fileURLToPath } from "node:url";
import { generateFixtureClient } from "../database.js";
import { startFacet } from "../startFacet.js";
import { TENANT_SECRET, tenantToken } from "../tenants/startTenants.js";
import { Org, Plan, Project, Task } from "./models.js";

export const schemaDir = fileURLToPath(new URL("schema", import.meta.url));
export const tenant = { column: "orgId", claim: "org" };

/** The people of docs/how-to/tenants.md. */
export const TOKENS = {
  Ada: tenantToken("acme", "ada", { roles: ["editor"] }),
  Bo: tenantToken("acme", "bo"),
  Cy: tenantToken("acme", "cy", { roles: ["admin"] }),
  Dee: tenantToken("zenith", "dee", { roles: ["editor"] }),
};

export const EMPTY_PLANNER = `TRUNCATE "Org", "Plan" RESTART IDENTITY CASCADE; DELETE FROM facet.api_key;
  INSERT INTO "Org" VALUES ('acme', 'Acme'), ('zenith', 'Zenith'); INSERT INTO "Plan" VALUES ('free', 3)`;

export async function startPlanner(
  models: object[] = [Org, Project, Task, Plan],
  declared = tenant,
  env = {},
  adminAssets?: string,
  module = {},
) {
  const { PrismaClient } = await import(await generateFixtureClient(schemaDir));
  const modules = [{ name: "planner", models, ...module }];
  const api = await startFacet({
    schemaDir,
    adminAssets,
    config: { prisma: PrismaClient, modules, tenant: declared },
    env: { FACET_JWT_SECRET: TENANT_SECRET, ...env },
  });
  await api.sql(EMPTY_PLANNER);
  return api;
}
