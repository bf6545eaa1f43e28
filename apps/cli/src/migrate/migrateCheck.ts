import { useDefaultSchema } from "@facet/db";
import { checkMigrations, type Hazard } from "@facet/migrate";
import { neededTables } from "@facet/role";
import { buildProjectApi, projectSchema, withDatabase, type Project } from "@facet/server";
import { printable } from "@facet/transfer";
import { clientHazards } from "./clientHazards.js";

export interface CheckOptions {
  json?: boolean;
  scratch?: string;
  since: Date;
}

/** Says what deploying this checkout would do to the database and its callers, and fails if that is harm. */
export async function migrateCheck(project: Project, { json, scratch, since }: CheckOptions): Promise<void> {
  const { description, schema } = await buildProjectApi(project);
  const { pending, hazards } = await withDatabase(project, async ({ directUrl: url }) => {
    useDefaultSchema(description, url);
    const { migrationsDir } = project;
    const checkout = { files: projectSchema(project), migrationsDir, needs: neededTables(description) };
    const checked = await checkMigrations(url, { ...checkout, mayPush: project.adoption !== undefined }, scratch);
    return { ...checked, hazards: [...checked.hazards, ...(await clientHazards(url, schema, checked.serving, since))] };
  });
  const harms = hazards.filter(({ harm }) => harm).length;
  if (harms > 0) process.exitCode = 1;
  if (json) return console.log(JSON.stringify({ harm: harms > 0, pending, findings: hazards }, null, 2));
  console.log(pending.length > 0 ? `Pending: ${pending.join(", ")}` : "No migration is pending.");
  for (const hazard of hazards) console.log(`\n${linesOf(hazard).map(printable).join("\n  ")}`);
  console.log(`\n${harms === 0 ? "No harm was found" : `Findings of harm: ${harms}`}. Nothing was changed.`);
}

function linesOf({ harm, kind, migration, line, statement, message, remedy }: Hazard): string[] {
  const place = migration === undefined ? "" : ` in ${migration}${line === undefined ? "" : `, line ${line}`}`;
  return [`${harm ? "HARM" : "note"}: ${kind}${place}`, statement ?? "", message, `Remedy: ${remedy}`]
    .flatMap((text) => text.split("\n"))
    .filter(Boolean);
}
