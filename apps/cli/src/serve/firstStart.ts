import fs from "node:fs";
import path from "node:path";
import { createKey, type Facet } from "@facet/api";
import { tableName } from "@facet/model";
import { withFileLock } from "@facet/prisma";
import { loadSample } from "../project/loadSample.js";
import type { OpenProject } from "../project/withFacet.js";
import { createKeyHint } from "./createKeyHint.js";

/**
 * Loads the sample into an embedded database that is being served for the first time and is empty.
 * Progress is marked on disk, so that a start killed half-way is finished by the next.
 */
export async function loadFirstSample(facet: Facet, opened: OpenProject, wanted: boolean): Promise<void> {
  const [begun, settled] = [marker(opened, "sample-begun"), marker(opened, "sample-settled")];
  await withFileLock(settled, async () => {
    if (fs.existsSync(settled)) return;
    if (wanted && opened.config.sample?.length && (fs.existsSync(begun) || (await isEmpty(facet)))) {
      const loaded = fs.readFileSync(begun, { encoding: "utf8", flag: "a+" }).split("\n");
      for (const file of opened.config.sample.filter((name) => !loaded.includes(name))) {
        await loadSample(facet, opened.project, file);
        fs.appendFileSync(begun, `${file}\n`);
      }
    }
    fs.writeFileSync(settled, "");
  });
}

/** Makes and shows an admin key, unless one has been shown before. Only its hash is kept. */
export async function showFirstKey(facet: Facet, opened: OpenProject, url: string): Promise<void> {
  const shown = marker(opened, "key-shown");
  if (fs.existsSync(shown)) return console.log(`\nFor another admin key: ${createKeyHint(facet)}`);
  const { secret: key } = await createKey(facet.database.pool, {
    roles: ["admin"],
    name: "first start",
    allTenants: true,
  });
  console.log(`\nAdmin key, shown only this once: ${key}\nSign in to the dashboard: ${url}/admin/#key=${key}`);
  fs.writeFileSync(shown, "");
}

/** Has the next start make a key again, once the database has lost its keys. */
export function forgetFirstKey(project: OpenProject["project"]): void {
  fs.rmSync(marker({ project }, "key-shown"), { force: true });
}

/** Markers lie in the cluster's own folder, so that they go when it does. */
function marker({ project }: Pick<OpenProject, "project">, name: string): string {
  return path.join(project.dataDir, "postgres", `facet-${name}`);
}

async function isEmpty({ description, database }: Facet): Promise<boolean> {
  for (const model of description.models.filter(({ view }) => !view)) {
    // Start-up has already warned of a model that no migration has made a table for.
    const { rowCount: exists } = await database.pool.query("SELECT WHERE to_regclass($1) IS NOT NULL", [
      tableName(model),
    ]);
    if (exists && (await database.pool.query(`SELECT 1 FROM ${tableName(model)} LIMIT 1`)).rowCount) return false;
  }
  return true;
}
