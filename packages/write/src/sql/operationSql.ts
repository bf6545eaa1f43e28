import { codecOf, fullSqlType, isPlainObject, raiseSql, type Column } from "@facet/model";
import type { Source } from "@facet/select";
import type { ColumnOperation } from "../prepare/ColumnOperation.js";
import type { GivenRows } from "./GivenRows.js";

const SIGNS = { increment: "+", decrement: "-", multiply: "*", divide: "/" } as const;

interface Result {
  readonly value: string;
  /** What must hold for the row to have a result at all. */
  readonly possible?: string;
}

/**
 * The new value of each column that is worked out from the stored one. Each list has one column's operation for every
 * given row. A row without a result stops the statement with the places of all the lists that fail on it.
 */
export function operationsSql(
  source: Source,
  given: GivenRows,
  all: readonly (readonly ColumnOperation[])[],
): string[] {
  const results = all.map((operations) => resultOf(source, given, operations));
  const failures = results.flatMap(({ possible }, at) =>
    possible ? `CASE WHEN NOT (${possible}) THEN ${at} END` : [],
  );
  const refusal = raiseSql(`concat_ws(',', ${failures.join(", ")})`);
  return results.map(({ value, possible }, at) => {
    const type = fullSqlType(all[at]?.[0]?.column as Column);
    return possible ? `CASE WHEN ${possible} THEN (${value})::${type} ELSE ${refusal}::text::${type} END` : value;
  });
}

export function whyNoResult({ operator }: ColumnOperation): string {
  if (operator === "merge") return "The stored value is not an object. Replace it through `data`.";
  return invalidResult("It is beyond what the column can hold.");
}

export function invalidResult(problem: string): string {
  return `The result is not valid. ${problem} Give another value, or set the field through \`data\`.`;
}

function resultOf(source: Source, given: GivenRows, operations: readonly ColumnOperation[]): Result {
  const { column, operator, path } = operations[0] as ColumnOperation;
  const operands = operations.map(({ operand }) => operand);
  const [stored, operand] = [source.column(column), given.value(column, operands, "toStored")];
  if (operator === "push") return { value: `${stored}::${fullSqlType(column)} || ${operand}` };
  if (operator === "merge") {
    const possible = `coalesce(${column.sqlType}_typeof(${stored}) IN ('object', 'null'), true)`;
    return { value: mergeSql(source, stored, operand, column.sqlType, operands), possible };
  }
  const isExact = column.type !== "Float" && (path !== undefined || column.money !== undefined);
  const [left, right] = isExact ? [`${stored}::numeric`, `${operand}::numeric`] : [stored, operand];
  if (path === undefined) return { value: `${left} ${SIGNS[operator]} ${right}` };
  const value = `coalesce(${left}, 0) + ${right}`;
  return { value, possible: codecOf(column).fitsSql?.(column, value) };
}

/** A JSON Merge Patch (RFC 7396), with a subquery for each level of objects that the patches have. */
function mergeSql(source: Source, target: string, patch: string, json: string, patches: readonly unknown[]): string {
  const object = `CASE WHEN ${json}_typeof(${target}) = 'object' THEN ${target} ELSE '{}' END`;
  const values = patches.flatMap((one) => Object.values(one as object) as unknown[]);
  const deeper = values.filter(isPlainObject);
  if (json === "jsonb" && deeper.length === 0 && !values.includes(null)) return `(${object} || ${patch})`;
  const [ours, theirs] = [source.statement.alias(), source.statement.alias()];
  const pairs = (of: string, alias: string): string => `${json}_each(${of}) WITH ORDINALITY ${alias} (key, value, n)`;
  const [stored, given] = [`${ours}.value`, `${theirs}.value`];
  const replaced = `coalesce(${given}, ${stored})`;
  const value =
    deeper.length === 0
      ? replaced
      : `CASE WHEN ${json}_typeof(${given}) = 'object' THEN ${mergeSql(source, stored, given, json, deeper)} ELSE ${replaced} END`;
  // The type json keeps the order of its keys.
  const order = json === "json" ? ` ORDER BY ${ours}.n, ${theirs}.n` : "";
  return (
    `(SELECT coalesce(${json}_object_agg(key, ${value}${order}), '{}') FROM ${pairs(object, ours)} ` +
    `FULL JOIN ${pairs(patch, theirs)} USING (key) WHERE ${json}_typeof(${given}) IS DISTINCT FROM 'null')`
  );
}
