import { asRecord, withDigitsOf, type Access, type Column, type Field, type Filter, type Row } from "@facet/model";
import DataLoader from "dataloader";
import { toRow } from "../output/toRow.js";
import { narrowPlan } from "../plan/narrowPlan.js";
import type { Plan } from "../plan/Plan.js";
import { planOf } from "../plan/planSelection.js";
import { flagSql, TAB } from "../sql/cellSql.js";
import { filterSql } from "../sql/filterSql.js";
import { givenKeys } from "../sql/keysSql.js";
import { allSql } from "../sql/logic.js";
import { isFound, Recorded } from "../sql/Recorded.js";
import { computedSql, rowCells } from "../sql/rowsSql.js";
import { Source } from "../sql/Source.js";
import { arrayText, type Statement } from "../sql/Statement.js";
import type { Selection } from "../walk/Selection.js";
import { permitOf } from "../walk/slots.js";
import type { ReadScope } from "./ReadScope.js";

const loaders = new WeakMap<ReadScope, Map<Selection, DataLoader<Row, Row | null>>>();

/**
 * Makes a row from a hand-written resolver, or from history, fit to answer a selection. What it lacks is read in one
 * batch for the request, under the read rule unless the row came through this scope. Null means that it is hidden or gone.
 */
export function adoptRow(scope: ReadScope, selection: Selection, row: Row): Row | Promise<Row | null> {
  if (scope.produced.get(row) === selection) return row;
  const needs = needsOf(scope, selection, row);
  if (!needs.lacks && !needs.computes && needs.unsettled.length === 0) {
    scope.count(selection.repeats, 0);
    return finish(scope, selection, needs, {}, []);
  }
  const bySelection = loaders.get(scope) ?? new Map<Selection, DataLoader<Row, Row | null>>();
  let loader = bySelection.get(selection);
  if (loader === undefined) {
    loader = new DataLoader((rows) => adoptAll(scope, selection, rows), { cache: false });
    loaders.set(scope, bySelection.set(selection, loader));
  }
  return loader.load(row);
}

interface Needs {
  readonly given: Row;
  /** Relations that came with a row were read with other arguments or other rules, so they only narrow what is read. */
  readonly columns: Row;
  readonly lacks: boolean;
  /** An `@Sql` field is selected. Like a getter, it is computed from the row as it was given. */
  readonly computes: boolean;
  /** The fields whose rule is yet to be tested on it. */
  readonly unsettled: readonly Field[];
}

function needsOf(scope: ReadScope, { model, layout }: Selection, given: Row): Needs {
  const columns: Row = {};
  for (const { property } of model.columns) if (given[property] !== undefined) columns[property] = given[property];
  const wanted = (field: Field): boolean => scope.access.readable(field) !== false;
  const missing = (column: Column): boolean => column.sql?.reads.some(missing) ?? !(column.property in columns);
  const lacks =
    layout.loads.some(({ relation }) => wanted(relation)) || layout.columns.some((c) => missing(c) && wanted(c));
  const computes = layout.columns.some((column) => column.sql && wanted(column));
  const tested = scope.produced.get(given)?.ruled;
  const unsettled = layout.ruled.filter(
    (field) => typeof scope.access.readable(field) !== "boolean" && !tested?.has(field),
  );
  return { given, columns, lacks, computes, unsettled };
}

async function adoptAll(scope: ReadScope, selection: Selection, rows: readonly Row[]): Promise<(Row | null)[]> {
  const needs = rows.map((row) => needsOf(scope, selection, row));
  for (const one of needs) assertKey(selection, one);
  const given = rows.map((row, at) => ({ root: at + 1, row }));
  const whole = narrowPlan(planOf(selection, scope, false), given);
  const lacking = (column: Column | undefined): boolean =>
    needs.some(({ columns }) => column && !(column.property in columns));
  // Field rules are tested below, on the row as it was given.
  const plan = {
    ...whole,
    columns: whole.columns.map((c) => (lacking(c) ? c : undefined)),
    permits: whole.permits.map(() => true),
  };
  const fields = [...new Set(needs.flatMap(({ unsettled }) => unsettled))];
  const rules = fields.map((field) => scope.access.readable(field));
  const vouched = (row: Row): boolean => scope.produced.has(row);
  const rule = rows.every(vouched) || scope.access.rows(selection.model, "read");
  const reader = await scope.run((statement) =>
    adoptionSql(
      statement,
      plan,
      rule,
      rules,
      scope.access,
      needs.map(({ columns }) => columns),
    ),
  );
  return needs.map((one) => {
    const [found, visible] = [reader.flag(), reader.flag()];
    const permitted = fields.filter(() => reader.flag());
    const loaded = toRow(selection, reader.row(plan));
    const usable = found && (visible || vouched(one.given));
    return one.lacks && !usable ? null : finish(scope, selection, one, loaded, permitted);
  });
}

/** A field's rule must hold for the row as it was given, and also for the stored row while there is one. */
function adoptionSql(
  statement: Statement,
  plan: Plan,
  rule: Filter,
  rules: readonly Filter[],
  access: Access,
  rows: readonly Row[],
): string {
  const { model } = plan;
  const stored = new Source(statement, model);
  const found = isFound(stored);
  const tested = new Set<Column>();
  const permits = rules.flatMap((permit) => {
    const recorded = new Recorded("given.record", stored, found);
    const passes = recorded.passes((row) => filterSql(row, permit));
    for (const column of recorded.used) tested.add(column);
    return [flagSql(allSql([passes, `(NOT ${found} OR ${filterSql(stored, permit)})`])), TAB];
  });
  const computed = (column: Column): string => {
    const recorded = new Recorded("given.record", stored, found);
    const { value } = recorded.evaluate((row) => computedSql(row, column, access.readable(column)));
    for (const read of recorded.used) tested.add(read);
    return value;
  };
  const cells = [
    flagSql(found),
    TAB,
    flagSql(filterSql(stored, rule)),
    TAB,
    ...permits,
    ...rowCells(stored, plan, computed),
  ];
  const records = statement.typed(arrayText(rows.map((row) => JSON.stringify(asRecord(tested, row)))), "jsonb[]");
  const keys = givenKeys(statement, model.key, rows, records);
  const columns = [...stored.used, ...model.key]
    .filter((column, at, all) => all.indexOf(column) === at)
    .map((column) => stored.column(column));
  const row = `SELECT ${columns.join(", ")} FROM ${stored.table} WHERE ${keys.link(stored)} LIMIT 1`;
  return keys.each(
    cells,
    ` CROSS JOIN LATERAL (SELECT ${keys.alias}.extra, ${keys.alias}.n) given (record, n) LEFT JOIN LATERAL (${row}) ${stored.alias} ON true`,
  );
}

function finish(scope: ReadScope, selection: Selection, needs: Needs, loaded: Row, permitted: readonly Field[]): Row {
  const row: Row & Partial<Record<symbol, true>> = withDigitsOf({ ...loaded, ...needs.columns }, loaded, needs.given);
  for (const field of selection.layout.ruled) {
    const rule = scope.access.readable(field);
    const tested = needs.unsettled.includes(field) ? permitted.includes(field) : permitOf(field) in needs.given;
    if (typeof rule === "boolean" ? rule : tested) row[permitOf(field)] = true;
    else {
      delete row[permitOf(field)];
      if (field.kind !== "computed") row[field.property] = field.kind === "relation" && field.list ? [] : null;
    }
  }
  scope.produced.set(row, selection);
  return row;
}

function assertKey({ model, layout }: Selection, { columns, lacks }: Needs): void {
  if (!lacks || (model.key.length > 0 && model.key.every(({ property }) => property in columns))) return;
  const missing = [...layout.columns, ...layout.loads.map(({ relation }) => relation)].filter(
    (f) => !(f.property in columns),
  );
  throw new Error(
    `A resolver returned a row of ${model.name} without ${missing.map(({ property }) => property).join(", ")}, and without the key to load it by. ` +
      "Read the row with select(info), or include its key.",
  );
}
