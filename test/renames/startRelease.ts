import fs from "node:fs";
import path from "node:path";
import { Allow, Model } from "facet-graphql";
import { Field, Int, ObjectType, registerEnumType } from "type-graphql";
import { noteSchema } from "../../packages/history/src/index.js";
import { closedAfterTest } from "../closedAfterTest.js";
import { createTestDatabase } from "../database.js";
import { sql } from "../sql.js";
import { startFacet } from "../startFacet.js";
import { tempFolder } from "../tempFolder.js";

export interface Release {
  /** Each model's lines in Prisma. A field is exposed unless its line ends in `// hidden`, and only to admins with `// admins`. */
  models: Record<string, string[]>;
  /** The lines of the enum `Stage`. */
  stages?: string[];
  options?: object;
  config?: object;
  handlers?: (classes: Record<string, new () => object>) => object[];
  jobs?: boolean;
}

function classOf(name: string, lines: string[], types: object, options: object) {
  const target = { [name]: class {} }[name];
  for (const line of lines) {
    const [field, type] = line.split(/[\s?]+/);
    if (!types[type] || line.endsWith("// hidden")) continue;
    Field(() => types[type], { nullable: line.includes("?") })(target.prototype, field);
    if (line.endsWith("// admins")) Allow({ read: [] })(target.prototype, field);
  }
  Model({ history: true, ...options })(target);
  ObjectType(name)(target);
  return target;
}

/** Deploys and serves a release of a small project, on a database whose tables are already as it needs them. */
export async function startRelease(databaseUrl: string, release: Release) {
  const { models, stages = ["DRAFT", "LIVE"], options = {}, config, handlers, jobs } = release;
  const blocks = Object.entries(models).map(([name, lines]) => `model ${name} {\n${lines.join("\n")}\n}`);
  const schemaDir = tempFolder();
  const head = [`datasource db {\nprovider = "postgresql"\n}`, `enum Stage {\n${stages.join("\n")}\n}`];
  fs.writeFileSync(path.join(schemaDir, "schema.prisma"), [...head, ...blocks].join("\n"));

  const Stage = Object.fromEntries(stages.map((line) => line.split(" ")[0]).map((name) => [name, name]));
  registerEnumType(Stage, { name: "Stage" });
  const types = { Int, String, Stage };
  const classes = Object.fromEntries(
    Object.entries(models).map(([name, lines]) => [name, classOf(name, lines, types, options)]),
  );
  const modules = [{ name: "desk", models: Object.values(classes), handlers: handlers?.(classes) }];
  const api = await startFacet({ databaseUrl, schemaDir, config: { ...config, modules }, jobs });
  return {
    ...api,
    /** What a server does every few seconds. */
    note: () => noteSchema(api.facet.database.pool, api.facet.description),
    undo: (operation: string) =>
      api.ask("mutation($operation: ID!) { facetUndo(operation: $operation) { count } }", { operation }),
  };
}

/** A database with these tables, on which one release after another is served. */
export async function startProject(tables: string) {
  const database = await createTestDatabase({ empty: true });
  await sql(database.url, `CREATE TYPE "Stage" AS ENUM ('DRAFT', 'LIVE'); ${tables}`);
  let serving;
  return closedAfterTest({
    url: database.url,
    sql: (script: string) => sql(database.url, script),
    /** Runs the SQL as one operation, and gives its id. */
    async write(script: string): Promise<string> {
      return (await sql(database.url, `${script}; SELECT current_setting('facet.operation') AS id`))[0].id;
    },
    async release(release: Release): ReturnType<typeof startRelease> {
      await serving?.close();
      serving = undefined;
      return (serving = await startRelease(database.url, release));
    },
    async close() {
      await serving?.close();
      await database.drop();
    },
  });
}
