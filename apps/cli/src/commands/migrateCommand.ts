import { Command, Option } from "commander";
import { resolveMigration } from "@facet/migrate";
import { StartupError } from "@facet/model";
import { buildProjectApi, findOwnProject, findProject } from "@facet/server";
import { withDatabase } from "@facet/server";
import { leftToPrisma } from "../migrate/leftToPrisma.js";
import { type CheckOptions, migrateCheck } from "../migrate/migrateCheck.js";
import { migrateDeploy } from "../migrate/migrateDeploy.js";
import { type DevOptions, migrateDev } from "../migrate/migrateDev.js";
import { migrateReset } from "../migrate/migrateReset.js";
import { reportAdoptedStatus } from "../migrate/reportAdoptedStatus.js";
import { reportStatus } from "../migrate/reportStatus.js";
import { parseSince } from "./parseSince.js";

export function migrateCommand(): Command {
  const migrate = new Command("migrate").description("Change the database, with Prisma's migrations");
  migrate
    .command("dev")
    .description("Write a migration for the changes to the Prisma schema, and apply it")
    .option("--name <name>", "what the migration does, in a few words")
    .option("--create-only", "write it without applying it, so that you can edit it")
    .option(
      "--rename <old=new>",
      "keep the data of a renamed model, field or enum value, as in Post.body=text; repeatable",
      (rename, earlier: string[] = []) => [...earlier, rename],
    )
    .option("--accept-data-loss", "do not ask before dropping data")
    .action(async (options: DevOptions) => {
      const project = findOwnProject();
      if (project.adoption) throw leftToPrisma("writes the migrations", "migrate dev", "scaffold", "migrate deploy");
      await withDatabase(project, ({ directUrl }) => migrateDev(project, directUrl, options));
    });
  migrate
    .command("deploy")
    .description("Apply the pending migrations, and update Facet's own tables")
    .option("--newest", "this release replaces a later one for good, so remove what only that one needed")
    .action(async ({ newest }: { newest?: boolean }) => {
      const project = findProject();
      // Classes that disagree with the schema stop the deploy before it has changed anything.
      const { description } = await buildProjectApi(project);
      await withDatabase(project, (database) => migrateDeploy(project, database, description, newest));
    });
  migrate
    .command("check")
    .description("Say what a deploy would do to the database and its callers, and fail on harm. It only reads")
    .option("--json", "print the findings as JSON")
    .addOption(
      new Option("--since <period>", "how recent a client's use must be to count as harm")
        .argParser(parseSince)
        .default(parseSince("30d"), "30d"),
    )
    .option("--scratch <url>", "a server on which to try the migrations, in place of an embedded one")
    .action((options: CheckOptions) => migrateCheck(findProject(), options));
  migrate
    .command("reset")
    .description("Empty a development database, history included, then migrate and seed it")
    .option("--force", "do not ask first")
    .action(({ force }: { force?: boolean }) => migrateReset(findProject(), force));
  migrate
    .command("status")
    .description("Fail unless the Prisma schema, the migrations and the database agree")
    .action(async () => {
      const project = findProject();
      await withDatabase(project, (database) =>
        project.adoption ? reportAdoptedStatus(project, database) : reportStatus(project, database.directUrl),
      );
    });
  migrate
    .command("resolve")
    .description("Correct the record of a migration, without running it")
    .addOption(new Option("--applied <migration>", "its changes are in the database").conflicts("rolledBack"))
    .option("--rolled-back <migration>", "it failed and left nothing behind, so deploy may try it again")
    .action(async ({ applied, rolledBack }: { applied?: string; rolledBack?: string }) => {
      const name = applied ?? rolledBack;
      if (name === undefined) throw new StartupError("Give --applied <migration> or --rolled-back <migration>.");
      const outcome = applied === undefined ? "rolled-back" : "applied";
      const project = findProject();
      if (project.adoption && project.settings.databaseUrl !== undefined) {
        throw leftToPrisma("keeps the ledger", `migrate resolve --${outcome} ${name}`);
      }
      // Wherever the example has left a failed row, it may take that back.
      const target = { ...project, isExample: project.isExample && outcome === "applied" };
      await withDatabase(target, ({ directUrl }) => resolveMigration(directUrl, project.migrationsDir, name, outcome));
      console.log(`Marked ${name} as ${outcome.replace("-", " ")}.`);
    });
  return migrate;
}
