import { withClient } from "@facet/db";
import { StartupError, type Sql } from "@facet/model";
import { buildProjectApi, findProject, withDatabase, type Project } from "@facet/server";
import { readUsage, schemaMembers, type Use } from "@facet/usage";
import { Command } from "commander";
import { describeClient } from "./describeClient.js";
import { parseSince } from "./parseSince.js";
import { printTable } from "./printTable.js";

export function usageCommand(): Command {
  return new Command("usage")
    .description("Say which clients have used each field, and when")
    .argument("[field]", "a model's field in any role, such as Post.body, a whole model, or a coordinate")
    .option("--since <period>", "only what was used in this period, such as 12h or 30d", parseSince)
    .option("--json", "print a JSON list")
    .action(async (field: string | undefined, { since, json }: { since?: Date; json?: boolean }) => {
      // The checkout may be ahead of the database, as it is just before a deploy.
      const project = findProject();
      const uses = await withDatabase(project, ({ url }) =>
        withClient(url, async (client) => {
          const found = await readUsage(client as Sql, { field, since });
          if (found.length === 0 && field !== undefined) await refuseUnknown(project, client as Sql, field);
          return found;
        }),
      );
      if (project.settings.usageDays === 0)
        console.error("FACET_USAGE_DAYS is 0 here. A server with it counts nothing.");
      if (json) return console.log(JSON.stringify(uses, null, 2));
      if (uses.length === 0)
        return console.log(`No use${field ? ` of ${field}` : ""} is recorded${since ? " in that period" : ""}.`);
      printTable([["FIELD", "ROLE", "THROUGH", "CLIENT", "OPERATION", "COUNT", "LAST USED"], ...uses.map(cellsOf)]);
    });
}

/** A misspelt name must not pass for a field that nobody uses. */
async function refuseUnknown(project: Project, sql: Sql, name: string): Promise<void> {
  const { schema, description } = await buildProjectApi(project);
  const modelNames = description.models.flatMap((model) => [
    model.name,
    ...[...model.fields.keys()].map((field) => `${model.name}.${field}`),
  ]);
  if (modelNames.includes(name) || schema.getType(name) || schemaMembers(schema).has(name)) return;
  if ((await readUsage(sql, { field: name, take: 1 })).length > 0) return;
  throw new StartupError(
    `The API has no ${name}, and no use of it is recorded. Give a name such as Post, Post.body or "Query.posts(take:)".`,
  );
}

function cellsOf(use: Use): string[] {
  const { field, coordinate, role, operation, count, lastUsedAt } = use;
  const through = field === null || field === coordinate ? "-" : coordinate;
  return [
    field ?? coordinate,
    role,
    through,
    describeClient(use),
    operation ?? "-",
    String(count),
    lastUsedAt.toISOString(),
  ];
}
