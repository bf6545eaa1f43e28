import type { Column, StagedColumn, StagedCreates } from "@facet/model";
import { whereSql, type Statement } from "@facet/select";
import { RUN_ROWS } from "../rows/runs.js";
import type { WriteScope } from "../WriteScope.js";
import type { Fillings } from "./Fillings.js";
import { constantSql, valueOrSql } from "./stagedSql.js";
import { storeMade } from "./storeMade.js";

type Counted = StagedCreates & { readonly count: number };

/** Staged rows with all that the writer adds to them, in the slices in which they are inserted. */
export class NewRows {
  private constructor(
    /** `written` still says what the caller has given. */
    readonly rows: Counted,
    private readonly fillings: Fillings,
    /** Conditions that share the rows out, in their order. */
    readonly slices: readonly string[],
    /** Whether reading a slice gives its rows in their order. */
    readonly isSorted: boolean,
  ) {}

  /** Many rows go in slices, between which progress is shown and the write can be called off. */
  static async of(scope: WriteScope, rows: Counted, fillings: Fillings, check: () => void): Promise<NewRows> {
    const { model, count } = rows;
    // A row may refer to a later one of its own table, and keys are checked at the end of each statement.
    const isSliced = count > RUN_ROWS && !model.relations.some(({ target }) => target === model);
    if (!isSliced && fillings.makers.size === 0) return new NewRows(rows, fillings, [rows.where], false);
    const sorted = await sortedWithMade(scope, rows, fillings, check);
    return new NewRows(sorted, fillings, isSliced ? await pageRanges(scope, sorted) : ["true"], true);
  }

  /** The columns that an INSERT names. */
  get columns(): Column[] {
    const { rows, fillings } = this;
    return rows.model.columns.filter((column) => rows.columns.has(column) || fillings.constants.has(column));
  }

  /** Whether some row leaves the column to the database. */
  leaves(column: Column): boolean {
    const { constants, makers } = this.fillings;
    return this.rows.columns.get(column)?.written !== "true" && !constants.has(column) && !makers.has(column);
  }

  /** What a row will hold. Where that is left to the database, it is `stored`, or else NULL. */
  valueSql(statement: Statement, column: Column, stored?: string): string {
    const { rows, fillings } = this;
    if (fillings.makers.has(column)) return (rows.columns.get(column) as StagedColumn).value;
    const constant = (): string => constantSql(statement, column, fillings.constants.get(column));
    return valueOrSql(rows, column, () => (this.leaves(column) && stored) || constant());
  }
}

/** Copies the rows, in their order, to a table in which each has the values that were made for it. */
async function sortedWithMade(
  scope: WriteScope,
  rows: Counted,
  { makers }: Fillings,
  check: () => void,
): Promise<Counted> {
  const table = `${rows.table}_new`;
  const order = rows.order.join(", ");
  const fields = [`${rows.order.at(-1)} AS n`];
  const columns = new Map<Column, StagedColumn>();
  const turns: string[] = [];
  const joins: string[] = [];
  for (const [at, column] of rows.model.columns.entries()) {
    const make = makers.get(column);
    const written = rows.columns.get(column)?.written ?? "false";
    if (!make && written === "false") continue;
    const isConstant = written === "true" || written === "false";
    columns.set(column, { value: `p.c${at}`, written: isConstant ? written : `p.w${at}` });
    if (!isConstant) fields.push(`${written} AS w${at}`);
    fields.push(
      `${make ? valueOrSql(rows, column, () => `made${at}.value`) : rows.columns.get(column)?.value} AS c${at}`,
    );
    if (!make) continue;
    const made = `${rows.table}_made_${at}`;
    await storeMade(scope, { table: made, column, make, check, count: await countLacking(scope, rows, written) });
    turns.push(`count(*) FILTER (WHERE NOT ${written}) OVER (ORDER BY ${order} ROWS UNBOUNDED PRECEDING) AS turn${at}`);
    joins.push(`LEFT JOIN ${made} made${at} ON made${at}.turn = p.turn${at}`);
  }
  await scope.transaction.sql.query(`CREATE TEMPORARY TABLE ${table} ON COMMIT DROP AS SELECT ${fields.join(", ")}
    FROM (SELECT ${["*", ...turns].join(", ")} FROM ${rows.table} p${whereSql(rows.where)}) p ${joins.join(" ")} ORDER BY ${order}`);
  return { ...rows, table, where: "true", columns, order: ["p.n"] };
}

async function countLacking({ transaction }: WriteScope, rows: Counted, written: string): Promise<number> {
  if (written === "false") return rows.count;
  const { rows: found } = await transaction.sql.query<{ count: number }>(
    `SELECT count(*)::int FROM ${rows.table} p${whereSql(rows.where, `NOT ${written}`)}`,
  );
  return found[0]?.count ?? 0;
}

/** A new table holds its rows in the order written, so a range of its pages is read without scanning the rest. */
async function pageRanges({ transaction }: WriteScope, { table, count }: Counted): Promise<string[]> {
  const { rows } = await transaction.sql.query<{ pages: number }>(
    "SELECT (pg_relation_size($1::text::regclass) / current_setting('block_size')::int)::int AS pages",
    [table],
  );
  const { pages } = rows[0] as { pages: number };
  const slice = Math.ceil((pages * RUN_ROWS) / count);
  const range = (at: number): string => `p.ctid >= '(${at * slice},0)' AND p.ctid < '(${(at + 1) * slice},0)'`;
  return Array.from({ length: Math.ceil(pages / slice) }, (_, at) => range(at));
}
