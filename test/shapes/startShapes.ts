import { fileURLToPath } from "node:url";
import { generateFixtureClient } from "../database.js";
import { startFacet } from "../startFacet.js";
import { models } from "./models.js";
import { teams } from "./teams.js";

/** A server on the fixture schema. */
export async function startShapes(
  modules: object[] = [{ name: "shapes", models }, teams],
  options = {},
  adminAssets?: string,
) {
  const schemaDir = fileURLToPath(new URL("schema", import.meta.url));
  const { PrismaClient } = await import(await generateFixtureClient(schemaDir));
  return startFacet({ schemaDir, adminAssets, config: { prisma: PrismaClient, modules, ...options } });
}
