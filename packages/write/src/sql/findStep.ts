import type { Column, Filter, ModelDescription, Row } from "@facet/model";
import { allSql, concatSql, filterSql, Source, Statement, TAB, whereSql } from "@facet/select";
import { fromSql, GivenRows } from "./GivenRows.js";
import { Holding, holdRowSql, type Exclusive } from "./holdSql.js";
import { mapStep, step, together, type Step } from "./Step.js";
import { columnsSql, storedRow } from "./storedRow.js";
import { bySameShape, targetSql, type Target } from "./Target.js";

export interface Search {
  readonly model: ModelDescription;
  readonly targets: readonly Target[];
  readonly visible: Filter;
  readonly columns?: readonly Column[];
  /** Set where a write rests on the rows, which then stay visible until the commit. */
  readonly hold?: {
    readonly exclusive: Exclusive;
    readonly isParent: boolean;
    /** No foreign key will keep them from being deleted, so they are held whoever may see them. */
    readonly emulated?: boolean;
  };
}

/** For each target, a visible row that matches it, if there is one. */
export function findStep(search: Search): Step<(Row | undefined)[]> {
  const { targets } = search;
  const places = targets.map((_, at) => at);
  const groups = bySameShape(places, (at) => targets[at] as Target);
  const steps = groups.map((group) => findAlikeStep({ ...search, targets: group.map((at) => targets[at] as Target) }));
  return mapStep(together(...steps), (results) => {
    const found = new Array<Row | undefined>(targets.length);
    groups.forEach((group, index) => group.forEach((place, at) => (found[place] = results[index]?.[at])));
    return found;
  });
}

function findAlikeStep({ model, targets, visible, columns = [], hold }: Search): Step<(Row | undefined)[]> {
  const statement = new Statement();
  const given = new GivenRows(statement, targets.length);
  const source = new Source(statement, model);
  const link = allSql(targetSql(source, given, targets));
  const holding = hold && (visible !== true || hold.emulated) ? new Holding(hold.exclusive) : undefined;
  const key = targets[0]?.key ?? [];
  const held = holding && holdRowSql(source, visible, holding, { key, link, isParent: hold?.isParent ?? false });
  const cells = concatSql(columnsSql(source, columns).flatMap((cell) => [cell, TAB]));
  const row = `(SELECT ${cells} FROM ${source.table}${whereSql(link, held ? "true" : filterSql(source, visible))} LIMIT 1)`;
  const field = held ? `CASE WHEN ${held} THEN ${columns.length > 0 ? row : "''"} END` : row;
  // Rows are locked in the order of their keys.
  const text = `SELECT ${given.place}, ${field}${fromSql(held ? given.sorted : given.from)}`;
  const own = { text, values: statement.values, unprepared: targets.length > 1 };
  return step(holding?.needsEarlierLocks ? [own, own] : [own], ({ rows }) => {
    const found = new Array<Row | undefined>(targets.length);
    for (const [place, cell] of rows)
      if (typeof cell === "string") found[Number(place) - 1] = storedRow(columns, cell.split("\t"));
    return found;
  });
}
