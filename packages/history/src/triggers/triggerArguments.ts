import { columnsNamedBy, tableName, tenantColumn } from "@facet/model";
import type { Column, ModelDescription, Sql } from "@facet/model";

/** The arguments of `facet.record_change` for one model. */
export interface TriggerArguments {
  /** Those that follow from the class. */
  readonly declared: readonly string[];
  /** With those that follow from the table, which another tool may change at any time. */
  readonly all: readonly string[];
  /** The further columns that rules need of it. They are among the fourth argument's. */
  readonly deciding: readonly string[];
  /** The columns that these make it record. */
  readonly recorded: readonly string[];
}

/**
 * The exposed columns, and those that decide who may see a row once it is deleted: foreign keys, its tenant, the column
 * of `softDelete`, and those that its declared read rules name. The API shows only the exposed ones.
 */
function recordedColumns(model: ModelDescription): Column[] {
  const ruled = columnsNamedBy(model, model.rules.read);
  const deciding = [...model.relations.flatMap(({ foreignKey }) => foreignKey), tenantColumn(model), model.softDelete];
  return model.columns.filter(
    (column) => column.exposed || deciding.includes(column) || ruled.includes(column.property),
  );
}

export function decidingNames({ columns, deciding }: ModelDescription): string[] {
  return columns.filter((column) => deciding.has(column)).map(({ dbName }) => dbName);
}

export function namesArgument(names: readonly string[]): string {
  return `{${names.map((name) => `"${name.replace(/["\\]/g, "\\$&")}"`).join()}}`;
}

/** For each model that keeps history. */
export async function triggerArguments(
  sql: Sql,
  all: readonly ModelDescription[],
): Promise<Map<ModelDescription, TriggerArguments>> {
  const models = all.filter(({ history }) => history);
  const { rows } = await sql.query<{ policed: string[]; virtual: string[] }>(
    `SELECT ARRAY(SELECT attname::text FROM pg_attribute WHERE attrelid = to_regclass(name) AND attnum > 0 AND attnum IN (
                    SELECT refobjsubid FROM pg_depend JOIN pg_policy ON classid = pg_policy.tableoid AND objid = pg_policy.oid
                    WHERE polrelid = attrelid AND refobjid = attrelid AND polcmd IN ('r', '*'))
                  ORDER BY attnum) AS policed,
            ARRAY(SELECT attname::text FROM pg_attribute
                  WHERE attrelid = to_regclass(name) AND attgenerated = 'v' ORDER BY attnum) AS virtual
     FROM unnest($1::text[]) WITH ORDINALITY AS given (name, n) ORDER BY n`,
    [models.map(tableName)],
  );
  return new Map(
    models.map((model, index) => {
      const { policed = [], virtual = [] } = rows[index] ?? {};
      const recorded = recordedColumns(model).map(({ dbName }) => dbName);
      const declared = [
        model.prismaName,
        namesArgument(model.key.map(({ dbName }) => dbName)),
        namesArgument(recorded),
      ];
      const deciding = decidingNames(model).filter((name) => !recorded.includes(name));
      const further = [...new Set([...deciding, ...policed])].filter((name) => !recorded.includes(name));
      const computed = virtual.filter((name) => recorded.includes(name) || further.includes(name));
      const rest = further.length + computed.length > 0 ? [namesArgument(further), namesArgument(computed)] : [];
      return [model, { declared, deciding, all: [...declared, ...rest], recorded: [...recorded, ...further] }];
    }),
  );
}
