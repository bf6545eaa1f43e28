import type { Row } from "@facet/model";
import DataLoader from "dataloader";
import type { Plan } from "../plan/Plan.js";
import { planOfUnchecked } from "../plan/planSelection.js";
import type { Selection } from "../walk/Selection.js";
import { completeRows } from "./completeRows.js";
import { readByKeys } from "./readByKeys.js";
import type { ReadScope } from "./ReadScope.js";

const loaders = new WeakMap<ReadScope, Map<Selection, DataLoader<Row, Row | null>>>();

/**
 * Makes a row from a hand-written resolver fit to answer a selection. What it lacks is read in one batch for the
 * request, under the read rule unless the row came through this scope. Null means that the row is hidden or gone.
 */
export function adoptRow(scope: ReadScope, selection: Selection, row: Row): Row | Promise<Row | null> {
  if (scope.produced.get(row) === selection) return row;
  const bySelection = loaders.get(scope) ?? new Map<Selection, DataLoader<Row, Row | null>>();
  let loader = bySelection.get(selection);
  if (loader === undefined) {
    loader = new DataLoader((rows) => adoptAll(scope, selection, rows), { cache: false });
    loaders.set(scope, bySelection.set(selection, loader));
  }
  return loader.load(row);
}

async function adoptAll(scope: ReadScope, selection: Selection, given: readonly Row[]): Promise<(Row | null)[]> {
  const { model } = selection;
  const plan = planOfUnchecked(selection, scope);
  // Relations that came with a row were read with other arguments or other rules, so only its columns are kept.
  const copies = given.map((row) => {
    const present = model.columns.filter(({ property }) => row[property] !== undefined);
    return Object.fromEntries(present.map(({ property }) => [property, row[property]]));
  });
  const lacks = (row: Row): string[] => Object.keys(plan.first.select).filter((name) => !(name in row));

  const results: (Row | null)[] = [...copies];
  const load = async (vouched: boolean): Promise<void> => {
    const indexes = [...copies.keys()].filter(
      (index) => scope.produced.has(given[index] as Row) === vouched && lacks(copies[index] as Row).length > 0,
    );
    const rows = indexes.map((index) => copies[index] as Row);
    if (rows.length === 0) return;
    assertKeys(selection, rows, lacks);
    const select = Object.fromEntries(rows.flatMap(lacks).map((name) => [name, plan.first.select[name]]));
    const sourceOf = await readByKeys(scope, model, rows, vouched || scope.access.rows(model, "read"), select);
    const used = new Set<Row>();
    for (const index of indexes) {
      const source = sourceOf(copies[index] as Row);
      // Completing a row changes the rows below it, so a row that is returned twice gets its own copies.
      const own = source && (used.has(source) ? copyTree(source, plan) : source);
      if (source) used.add(source);
      results[index] = own ? { ...own, ...copies[index] } : null;
    }
  };
  await Promise.all([load(true), load(false)]);

  const rows = results.filter((row) => row !== null);
  await completeRows(scope, plan, rows);
  scope.send(plan, rows);
  for (const row of rows) scope.produced.set(row, selection);
  return results;
}

function copyTree(row: Row, plan: Plan): Row {
  const copy = { ...row };
  for (const { relation, plan: below } of plan.first.steps) {
    const value = row[relation.property] as Row | Row[] | null;
    if (below === undefined || value === null) continue;
    copy[relation.property] = Array.isArray(value) ? value.map((one) => copyTree(one, below)) : copyTree(value, below);
  }
  return copy;
}

function assertKeys({ model }: Selection, rows: readonly Row[], lacks: (row: Row) => string[]): void {
  const keyless = rows.find((row) => model.key.length === 0 || model.key.some(({ property }) => !(property in row)));
  if (keyless === undefined) return;
  throw new Error(
    `A resolver returned a row of ${model.name} without ${lacks(keyless).join(", ")}, and without the key to load it by. ` +
      "Read the row with select(info), or include its key.",
  );
}
