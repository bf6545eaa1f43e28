import type { SchemaFile } from "@facet/prisma";
import { diffDatabase } from "../migrate/diffSchemas.js";
import { runScript } from "../migrate/runScript.js";
import { withReplayedMigrations } from "../migrate/withReplayedMigrations.js";
import { useScriptPath, withSchemaClient } from "../withSchemaClient.js";
import { type Definition, FIRST_TABLE_RANK } from "./definitionQueries.js";
import { Definitions } from "./Definitions.js";

export interface PullScript {
  /** Whether the migrations fall short of the schema from before the pull. */
  readonly wereBehind: boolean;
  /** What they lack to arrive at the one from after it, or "". */
  readonly sql: string;
}

/** Prisma's script comes after the extensions, types and functions that the tables have come to need. */
export function pullScript(
  url: string,
  migrationsDir: string,
  before: SchemaFile[],
  after: SchemaFile[],
): Promise<PullScript> {
  return withReplayedMigrations(url, migrationsDir, async (scratch) => {
    const wereBehind = (await diffDatabase(scratch, before)) !== "";
    const sql = await diffDatabase(scratch, after);
    const first = sql && (await prerequisites(url, scratch, after));
    if (!first) return { wereBehind, sql };
    await withSchemaClient(scratch, (client, schema) =>
      useScriptPath(client, schema).then(() => runScript(client, first)),
    );
    return { wereBehind, sql: first + (await diffDatabase(scratch, after)) };
  });
}

async function prerequisites(url: string, scratch: string, files: SchemaFile[]): Promise<string> {
  const read = (at: string): Promise<Definitions> =>
    withSchemaClient(at, (client, schema) => Definitions.read(client, schema, files));
  const [wanted, replayed] = [await read(url), await read(scratch)];
  const nameOf = ({ kind, identity }: Definition): string => `${kind} ${identity}`;
  const present = new Set(replayed.all.map(nameOf));
  // Prisma makes its own enums, and a sequence with the column that owns it.
  const owned = new Set(wanted.all.flatMap(({ id }) => (id.endsWith(" owner") ? id.replace(" owner", "") : [])));
  const isPrismas = (each: Definition): boolean =>
    owned.has(each.id) || (wanted.isOwn(each) && / AS ENUM \(/.test(each.sql));
  const missing = (definitions: Definition[]): Definition[] =>
    wanted.withNeeds(definitions).filter((each) => each.rank < FIRST_TABLE_RANK && !present.has(nameOf(each)));
  const ofTables = wanted.all.filter((each) => wanted.isOwn(each) && (each.kind === "table" || each.kind === "index"));
  return wanted.script(missing(missing(ofTables).filter((each) => !isPrismas(each))));
}
