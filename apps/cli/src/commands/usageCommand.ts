import type { Facet } from "@facet/api";
import { StartupError } from "@facet/model";
import { readUsage, schemaMembers, type Use } from "@facet/usage";
import { Command } from "commander";
import { withFacet } from "../project/withFacet.js";
import { describeClient } from "./describeClient.js";
import { parseSince } from "./parseSince.js";
import { printTable } from "./printTable.js";

export function usageCommand(): Command {
  return new Command("usage")
    .description("Say which clients have used each field, and when")
    .argument("[field]", "a model's field in any role, such as Post.body, a whole model, or a coordinate")
    .option("--since <period>", "only what was used in this period, such as 12h or 30d", parseSince)
    .option("--json", "print a JSON list")
    .action((field: string | undefined, { since, json }: { since?: Date; json?: boolean }) =>
      withFacet(async (facet) => {
        const uses = await readUsage(facet.database.pool, { field, since });
        if (uses.length === 0 && field !== undefined) await refuseUnknown(facet, field);
        if (facet.usage === undefined) console.error("FACET_USAGE_DAYS is 0 here. A server with it counts nothing.");
        if (json) return console.log(JSON.stringify(uses, null, 2));
        if (uses.length === 0)
          return console.log(`No use${field ? ` of ${field}` : ""} is recorded${since ? " in that period" : ""}.`);
        printTable([["FIELD", "ROLE", "THROUGH", "CLIENT", "OPERATION", "COUNT", "LAST USED"], ...uses.map(cellsOf)]);
      }),
    );
}

/** A misspelt name must not pass for a field that nobody uses. */
async function refuseUnknown({ schema, description, database }: Facet, name: string): Promise<void> {
  const modelNames = description.models.flatMap((model) => [
    model.name,
    ...[...model.fields.keys()].map((field) => `${model.name}.${field}`),
  ]);
  if (modelNames.includes(name) || schema.getType(name) || schemaMembers(schema).has(name)) return;
  if ((await readUsage(database.pool, { field: name, take: 1 })).length > 0) return;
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
