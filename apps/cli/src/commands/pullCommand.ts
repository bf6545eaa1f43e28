import fs from "node:fs";
import path from "node:path";
import { readBlocks, readSchemaFiles, type SchemaFile } from "@facet/prisma";
import { Command } from "commander";
import {
  diffDatabase,
  introspectDatabase,
  migrationStatus,
  nextMigrationName,
  pullScript,
  resolveMigration,
  writeMigration,
} from "@facet/migrate";
import { StartupError } from "@facet/model";
import { findOwnProject, type Project, withDatabase } from "@facet/server";
import { leftToPrisma } from "../migrate/leftToPrisma.js";
import { DEFAULT_MODULE } from "../scaffold/scaffold.js";

export function pullCommand(): Command {
  return new Command("pull")
    .description("Update the Prisma models from the database, keeping their names")
    .option("--force", "discard changes to the Prisma schema that are in no migration")
    .action(async ({ force = false }: { force?: boolean }) => {
      const project = findOwnProject();
      if (project.adoption) throw leftToPrisma("writes the schema", "db pull", "scaffold");
      await withDatabase(project, ({ directUrl }) => pull(project, directUrl, force));
    });
}

async function pull({ schemaDir, migrationsDir }: Project, url: string, force: boolean): Promise<void> {
  const { pending, failed, unrecorded } = await migrationStatus(url, migrationsDir);
  if (pending.length + failed.length > 0) {
    throw new StartupError(
      "Not every migration is applied, so a pull would erase their models. See: facet migrate status",
    );
  }
  const before = readSchemaFiles(schemaDir);
  const { files, notices } = await introspectDatabase(url, before, fileForNewModels(schemaDir, before));
  const { wereBehind, sql } = await pullScript(url, migrationsDir, before, files);
  if (wereBehind && !force && (await diffDatabase(url, before))) {
    throw new StartupError(
      "The Prisma schema has changes that are in neither a migration nor the database, and a pull would erase them. " +
        "Run `facet migrate dev --name <name>` first, or add --force.",
    );
  }

  for (const notice of notices) console.error(notice);
  if (sql && unrecorded) await resolveMigration(url, migrationsDir, unrecorded, "applied");
  if (sql) await recordAsApplied(url, migrationsDir, sql);
  const contents = new Map(before);
  const changed = files.filter(([file, content]) => contents.get(file) !== content);
  for (const [file, content] of changed) {
    fs.writeFileSync(file, content);
    console.log(`Wrote ${path.relative(process.cwd(), file)}`);
  }
  console.log(changed.length > 0 ? "To update the classes: facet scaffold" : "The Prisma models already match.");
}

/** So that the migrations still rebuild this database. One that could not be recorded would look pending, and so goes. */
async function recordAsApplied(url: string, migrationsDir: string, sql: string): Promise<void> {
  const name = nextMigrationName(migrationsDir, "pull");
  const file = writeMigration(migrationsDir, { name, sql });
  await resolveMigration(url, migrationsDir, name, "applied").catch((error: unknown) => {
    fs.rmSync(path.dirname(file), { recursive: true });
    throw error;
  });
  console.log(`Wrote ${path.relative(process.cwd(), file)}`);
}

function fileForNewModels(schemaDir: string, files: SchemaFile[]): string {
  const [only, ...others] = new Set(readBlocks(files).flatMap(({ kind, file }) => (kind === "model" ? [file] : [])));
  return only !== undefined && others.length === 0 ? only : path.join(schemaDir, `${DEFAULT_MODULE}.prisma`);
}
