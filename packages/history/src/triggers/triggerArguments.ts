import { readColumns } from "@facet/catalogue";
import { columnsNamedBy, historyName, tableName, tenantColumn } from "@facet/model";
import type { Column, ModelDescription, Sql } from "@facet/model";

/** The arguments of `facet.record_change` for one model. */
export interface TriggerArguments {
  readonly all: readonly string[];
  /** The columns that the class and the rules need. The rest follow from the table, which another tool may change at any time. */
  readonly needed: readonly string[];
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
  const columnsOf = await readColumns(sql, models.map(tableName));
  return new Map(
    models.map((model) => {
      const stored = columnsOf(tableName(model));
      const policed = stored.filter((column) => column.policed).map(({ name }) => name);
      const virtual = stored.filter((column) => column.computed === "virtual").map(({ name }) => name);
      const recorded = recordedColumns(model).map(({ dbName }) => dbName);
      const declared = [
        historyName(model),
        namesArgument(model.key.map(({ dbName }) => dbName)),
        namesArgument(recorded),
      ];
      const deciding = decidingNames(model).filter((name) => !recorded.includes(name));
      const further = [...new Set([...deciding, ...policed])].filter((name) => !recorded.includes(name));
      const computed = virtual.filter((name) => recorded.includes(name) || further.includes(name));
      const rest = further.length + computed.length > 0 ? [namesArgument(further), namesArgument(computed)] : [];
      return [
        model,
        { needed: [...recorded, ...deciding], all: [...declared, ...rest], recorded: [...recorded, ...further] },
      ];
    }),
  );
}
