import { inspect } from "node:util";
import { and, badInput, FacetError, hasValidators, joinPath, refusal, validateColumns } from "@facet/model";
import type { Access, Column, FieldProblems, Filter, Row } from "@facet/model";
import { Pace } from "../Pace.js";
import { takesPrismaWords } from "../prepare/ColumnOperation.js";
import type { Write } from "../prepare/Write.js";
import { invalidResult } from "../sql/operationSql.js";

/** PostgreSQL works out `increment`, `push` and `merge`. JavaScript sees a result only for a validator or a hook. */

/** The rows on which the caller may read what the operations start from. On any other, a refusal would tell of the value. */
export function readableOperands(access: Access, { operations }: Write): Filter {
  return and(...operations.map(({ column }) => readableOperand(access, column)));
}

export function readableOperand(access: Access, column: Column): Filter {
  const readable = column.guarded && !access.administers(column.model) ? false : access.readable(column);
  if (readable === false) throw unreadable(access, column);
  return readable;
}

export function unreadable({ caller }: Access, { model, name }: Column): FacetError {
  const advice = "Set it through `data` instead.";
  const { extensions, message } = refusal(caller, `change ${model.name}.${name} from a value that you may not read`);
  return new FacetError(extensions.code, `${message} ${advice}`);
}

/** The columns whose results must be validated once they are written. A hook's are validated before it runs. */
export function validatedResults({ model, columns, operations }: Write): Column[] {
  const own = model.hooks.beforeUpdate ? [] : operations.map(({ column }) => column);
  return model.columns.filter(
    (column) => (own.includes(column) || takesPrismaWords(column, columns[column.property])) && hasValidators(column),
  );
}

const BYTES_OF_A_RESULT = 1_000;

/** Holds the results to the same validators as given values. */
export async function validateResults(
  results: readonly { write: Write; columns: readonly Column[]; row: Row }[],
): Promise<void> {
  const pace = new Pace();
  for (const { write, columns, row } of results) {
    const problems: FieldProblems = {};
    await validateColumns(write.model, new Map(columns.map((column) => [column, row[column.property]])), "", problems);
    const located = Object.entries(problems).map(([name, problem]): [string, string] => {
      const path = write.operations.find(({ column }) => column.name === name)?.path;
      return path === undefined ? [joinPath(write.path, name), problem] : [path, invalidResult(problem)];
    });
    if (located.length > 0) throw badInput(Object.fromEntries(located));
    if (pace.isDue(BYTES_OF_A_RESULT)) await pace.pause();
  }
}

/**
 * Shows a hook the results as plain values in `data`. What it makes of one is written instead, and for the rest the
 * operation itself is, since JavaScript may have read them with fewer digits.
 */
export async function showResults(write: Write, results: Row, data: Row, hook: () => Promise<void>): Promise<void> {
  const { operations } = write;
  if (operations.length === 0) return hook();
  await validateResults([{ write, columns: operations.map(({ column }) => column), row: results }]);
  // The hook may change a list or an object in place.
  const spell = (value: unknown): string => inspect(value, WHOLE);
  const shown = operations.map(({ column }) => spell(results[column.property]));
  Object.assign(data, results);
  await hook();
  operations.forEach((operation, at) => {
    const { property } = operation.column;
    if (spell(data[property]) === shown[at]) data[property] = operation;
  });
}

const WHOLE = { depth: null, maxArrayLength: null, maxStringLength: null, compact: true };
