import { apolloCacheModule } from "@facet/api";
import { readText, StartupError } from "@facet/model";
import { Command, Option } from "commander";
import { buildSchema, findBreakingChanges, type GraphQLSchema, lexicographicSortSchema, printSchema } from "graphql";
import { buildProjectApi, findProject } from "@facet/server";

export function schemaCommand(): Command {
  return new Command("schema")
    .description("Print the GraphQL schema")
    .option("--check <file>", "instead, fail on any change that breaks clients of the schema in this file")
    .addOption(
      new Option("--cache-keys", "instead, print the cache options that Apollo Client needs").conflicts("check"),
    )
    .action(async ({ check, cacheKeys }: { check?: string; cacheKeys?: boolean }) => {
      const published = check === undefined ? undefined : readSchema(check);
      const { schema } = await buildProjectApi(findProject());
      if (cacheKeys) return console.log(apolloCacheModule(schema));
      const sdl = printSchema(lexicographicSortSchema(schema));
      if (!published) return console.log(sdl);

      const changes = findBreakingChanges(published, buildSchema(sdl));
      if (changes.length === 0) return console.log(`Nothing breaks clients of ${check}.`);
      const list = changes.map(({ description }) => `  - ${description}\n`).join("");
      throw new StartupError(
        `These changes break clients of ${check}:\n${list}To accept them: facet schema > ${check}`,
      );
    });
}

function readSchema(file: string): GraphQLSchema {
  try {
    return buildSchema(readText(file));
  } catch (cause) {
    throw new StartupError(`Cannot read a GraphQL schema from ${file}: ${(cause as Error).message}`, { cause });
  }
}
