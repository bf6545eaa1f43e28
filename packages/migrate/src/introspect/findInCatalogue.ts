import type { PartitionForeignKey } from "../migrate/partitionForeignKeys.js";
import { type Finding, finding } from "./Finding.js";
import type { CatalogueEntry } from "./readCatalogue.js";

interface Situation {
  readonly schemas: string[];
  /** Quoted. */
  readonly role: string;
  readonly partitionKeys: PartitionForeignKey[];
  /** Whether an extension's table or enum is to be read like the team's. */
  readonly isWanted: (entry: CatalogueEntry) => boolean;
}

/** The engine reads `'1e-07'::real` as 1, in the database as in the models, so no difference between them shows it. */
const QUOTED_EXPONENT = /'[-+]?[\d.]+e[-+]?\d+'::(?:real|double precision|numeric)/i;

/** What can be told before the engine has run, much of which would stop it. */
export function findInCatalogue(catalogue: CatalogueEntry[], situation: Situation): Finding[] {
  const { schemas, role, partitionKeys, isWanted } = situation;
  return catalogue.flatMap((entry): Finding[] => {
    const { kind, schema, name: table, columns, quoted } = entry;
    if (kind === "enum") return [];
    if (entry.ofExtension && !isWanted(entry)) return [{ note: { kind: "table", schema, table } }];
    if (entry.foreign) return [finding("table", entry, undefined, "A view over it can be served.")];
    if (columns.length === 0) return [finding("table", entry, undefined, "It has no columns.")];
    const closed = `This role may not read it. To take it in: GRANT SELECT ON ${quoted} TO ${role};`;
    const hidden = columns.filter(({ visible }) => !visible);
    if (hidden.length === columns.length) return [finding("table", entry, undefined, closed)];

    const lifted = partitionKeys.filter(
      (key) => key.schema === schema && key.table === table && schemas.includes(key.targetSchema),
    );
    return [
      ...hidden.map(({ name }) => finding("column", entry, name, closed)),
      ...columns
        .filter((column) => kind === "model" && column.visible && QUOTED_EXPONENT.test(column.default ?? ""))
        .map(({ name }) => finding("default", entry, name, "Prisma reads it without its exponent.")),
      ...entry.foreignKeys
        .filter(({ targetSchema }) => !schemas.includes(targetSchema))
        .map(({ name, targetSchema, target }) =>
          finding("foreign key", entry, name, `It refers to ${targetSchema}.${target}, whose schema is not read.`),
        ),
      ...lifted.map(({ name, columns: from, target, lacking }) => {
        const gap = lacking.length > 0 ? ` ${lacking.length} partition(s) lack it, such as ${lacking[0]}.` : "";
        return finding("foreign key of partitions", entry, name, `${from.join(", ")} refers to ${target}.${gap}`);
      }),
    ];
  });
}
