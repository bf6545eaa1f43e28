import { parseConfig, type SchemaFile } from "@facet/prisma";
import type pg from "pg";
import type { Definition } from "./definitionQueries.js";
import { readDefinitions } from "./readDefinitions.js";
import { readSchemas } from "./readSchemas.js";

const THERE_ALREADY = "duplicate_object OR duplicate_table OR duplicate_function OR insufficient_privilege";

/** A database's objects, from which a script can be written. */
export class Definitions {
  /** By rank. */
  readonly all: readonly Definition[];

  private constructor(
    private readonly needs: Map<Definition, Definition[]>,
    private readonly schemas: Set<string>,
  ) {
    this.all = [...needs.keys()].sort((a, b) => a.rank - b.rank);
  }

  /** `files` say which schemas are the project's own. */
  static async read(client: pg.Client, defaultSchema: string, files: SchemaFile[]): Promise<Definitions> {
    const listed = parseConfig(files).datasources[0]?.schemas ?? [];
    // A schema without tables may hold functions, and PostgreSQL does not record which function calls which.
    const auxiliary = (await readSchemas(client)).filter(({ inhabited, keeper }) => !inhabited && keeper === null);
    const schemas = new Set([...(listed.length > 0 ? listed : [defaultSchema]), ...auxiliary.map(({ name }) => name)]);
    return new Definitions(await readDefinitions(client, defaultSchema), schemas);
  }

  isOwn({ kind, schema, target }: Definition): boolean {
    return (
      kind !== "extension" &&
      schema !== null &&
      this.schemas.has(schema) &&
      (target === null || this.schemas.has(target))
    );
  }

  /** These and all that they need, each after what it needs. */
  withNeeds(definitions: readonly Definition[]): Definition[] {
    const seen = new Set<Definition>();
    const visit = (definition: Definition): Definition[] => {
      if (seen.has(definition)) return [];
      seen.add(definition);
      return [...(this.needs.get(definition) ?? []).flatMap(visit), definition];
    };
    return definitions.flatMap(visit);
  }

  /** The statements that make these, in this order. The `optional` ones may fail. */
  script(definitions: readonly Definition[], optional: readonly Definition[] = []): string {
    const statements = definitions.map((definition) => {
      const { kind, schema } = definition;
      const sql = `${definition.sql.trim().replace(/;$/, "")};`;
      if (optional.includes(definition)) return tolerating("OTHERS", sql);
      // A host such as Supabase has its own already.
      const isAnothers = schema !== null && !this.isOwn(definition) && kind !== "schema" && kind !== "extension";
      return isAnothers ? tolerating(THERE_ALREADY, sql) : sql;
    });
    const unchecked = definitions.some(({ id }) => id.startsWith("pg_proc"))
      ? ["SET LOCAL check_function_bodies = off;"]
      : [];
    return [...unchecked, ...statements].map((statement) => `${statement}\n\n`).join("");
  }
}

function tolerating(conditions: string, sql: string): string {
  let quote = "$try$";
  while (sql.includes(quote)) quote = `$_${quote.slice(1)}`;
  return `DO ${quote} BEGIN\n${sql}\nEXCEPTION WHEN ${conditions} THEN RAISE WARNING '%', SQLERRM;\nEND ${quote};`;
}
