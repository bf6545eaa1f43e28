import { StartupError } from "@facet/model";
import { type Block, parseConfig, parseDatamodel, readBlocks, type SchemaFile } from "@facet/prisma";
import { partitionForeignKeys } from "../migrate/partitionForeignKeys.js";
import { withSchemaClient } from "../withSchemaClient.js";
import { chooseSchemas } from "./chooseSchemas.js";
import { findInCatalogue } from "./findInCatalogue.js";
import type { Finding } from "./Finding.js";
import { type CatalogueEntry, readCatalogue } from "./readCatalogue.js";
import { readSchemas } from "./readSchemas.js";

/** What PostgreSQL's own catalogue says of the schemas that are to be read. */
export interface Survey {
  /** For the datasource: none where the default schema is the only one. */
  readonly schemas: string[];
  readonly defaultSchema: string;
  readonly catalogue: CatalogueEntry[];
  readonly entryOf: (block: Block) => CatalogueEntry | undefined;
  readonly findings: Finding[];
  readonly notices: string[];
}

export function surveyDatabase(url: string, before: SchemaFile[], named: string[] | undefined): Promise<Survey> {
  const listed = parseConfig(before).datasources[0]?.schemas ?? [];
  const isFirst = parseDatamodel(before).models.length === 0 && listed.length === 0;
  return withSchemaClient(url, async (client, defaultSchema) => {
    const { rows } = await client.query<{ role: string }>("SELECT quote_ident(current_user) AS role");
    const role = rows[0]?.role ?? "";
    const all = await readSchemas(client);
    const { chosen, notices } = isFirst
      ? chooseSchemas(all, named, role)
      : { chosen: listed.length > 0 ? listed : [defaultSchema], notices: [] };
    const schemas = isFirst && chosen.some((name) => name !== defaultSchema) ? chosen : listed;

    const partitionKeys = await partitionForeignKeys(client);
    const catalogue = await readCatalogue(client, chosen);
    for (const key of partitionKeys) {
      catalogue.find(({ schema, name }) => schema === key.schema && name === key.table)?.foreignKeys.push(key);
    }
    const byName = new Map(catalogue.map((entry) => [JSON.stringify([entry.kind, entry.schema, entry.name]), entry]));
    const entryOf = ({ kind, schema = defaultSchema, sqlName }: Block): CatalogueEntry | undefined =>
      byName.get(JSON.stringify([kind, schema, sqlName]));
    const modelled = new Set(readBlocks(before).map(entryOf));
    const isWanted = (entry: CatalogueEntry): boolean =>
      modelled.has(entry) || all.some(({ name, keeper }) => name === entry.schema && keeper !== null);
    const findings = findInCatalogue(catalogue, { schemas: chosen, role, partitionKeys, isWanted });

    const relations = catalogue.filter(({ kind }) => kind !== "enum");
    if (relations.length === findings.filter(({ note }) => note.kind === "table").length) {
      const closed = all.filter(({ name }) =>
        relations.some(({ schema, columns }) => schema === name && columns.some(({ visible }) => !visible)),
      );
      const grants = closed.map(({ quoted }) => `GRANT SELECT ON ALL TABLES IN SCHEMA ${quoted} TO ${role};`);
      const advice =
        grants.length > 0 ? `As their owner, run: ${grants.join(" ")}` : "Check the database named in its URL.";
      throw new StartupError([`The database has no tables that this role can see. ${advice}`, ...notices].join("\n"));
    }
    return { schemas, defaultSchema, catalogue, entryOf, findings, notices };
  });
}
