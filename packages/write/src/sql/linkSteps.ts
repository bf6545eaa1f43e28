import { idOf, linkTable, type Column, type Filter, type Relation, type Row } from "@facet/model";
import { filterSql, Source, Statement, whereSql } from "@facet/select";
import { ANY_ROW, type Sought } from "../prepare/Write.js";
import { fromSql, GivenRows } from "./GivenRows.js";
import { step, type Step } from "./Step.js";
import { columnsSql, linkColumns, storedRow } from "./storedRow.js";
import { bySameShape, targetSql } from "./Target.js";

/** A row of a relation's own model, and one of its target. */
export interface Pair {
  readonly near: Row;
  readonly far: Row;
}

export function isManyToMany({ list, opposite }: Relation): boolean {
  return list && opposite.list;
}

/** These four change Prisma's own table of an implicit many-to-many relation. */

export function addLinksStep(relation: Relation, pairs: readonly Pair[]): Step<unknown> {
  const { table, near, far } = linkTable(relation);
  return linksStep("insert", pairs.length, (given) => {
    const ids = [idsSql(given, relation, pairs, "near"), idsSql(given, relation.opposite, pairs, "far")];
    return `INSERT INTO ${table} ("${near}", "${far}") SELECT ${ids.join(", ")}${fromSql(given.from)} ON CONFLICT DO NOTHING`;
  });
}

export function removeLinksStep(relation: Relation, pairs: readonly Pair[]): Step<unknown> {
  const { table, near, far } = linkTable(relation);
  return linksStep("delete", pairs.length, (given) => {
    const ends = `links."${near}" = ${idsSql(given, relation, pairs, "near")} AND links."${far}" = ${idsSql(given, relation.opposite, pairs, "far")}`;
    return `DELETE FROM ${table} links${fromSql(given.from, "USING")} WHERE ${ends}`;
  });
}

export function removeAllLinksStep(relation: Relation, rows: readonly Row[]): Step<unknown> {
  const { table, near } = linkTable(relation);
  return linksStep("delete", rows.length, (given) => {
    const id = idsSql(
      given,
      relation,
      rows.map((row) => ({ row })),
      "row",
    );
    return `DELETE FROM ${table} links${fromSql(given.from, "USING")} WHERE links."${near}" = ${id}`;
  });
}

export function moveLinksStep(relation: Relation, moves: readonly { before: Row; row: Row }[]): Step<unknown> {
  const { table, near } = linkTable(relation);
  return linksStep("update", moves.length, (given) => {
    const [from, to] = [idsSql(given, relation, moves, "before"), idsSql(given, relation, moves, "row")];
    return `UPDATE ${table} links SET "${near}" = ${to}${fromSql(given.from)} WHERE links."${near}" = ${from}`;
  });
}

function idsSql<K extends string>(
  given: GivenRows,
  { model }: Relation,
  items: readonly Record<K, Row>[],
  side: K,
): string {
  const id: Column = idOf(model);
  return given.value(
    id,
    items.map((item) => item[side][id.property]),
  );
}

function linksStep(
  action: "insert" | "update" | "delete",
  count: number,
  write: (given: GivenRows) => string,
): Step<unknown> {
  const statement = new Statement();
  const text = write(new GivenRows(statement, count));
  const writing = { action, model: undefined, columns: [] };
  return step([{ text, values: statement.values, unprepared: count > 1, writing }], () => undefined);
}

/** A row, and the related rows that are to stay linked to it. */
export interface Keeper {
  readonly row: Row;
  readonly kept: readonly Sought[];
}

/** Visible rows that the relation leads to and that are not kept, each with the index of its keeper. */
export function othersLinkedStep(
  relation: Relation,
  keepers: readonly Keeper[],
  visible: Filter,
  atMost: number,
): Step<{ keeper: number; row: Row }[]> {
  const { target } = relation;
  const statement = new Statement();
  const source = new Source(statement, target);
  const owners = new GivenRows(statement, keepers.length);
  const linked = targetSql(
    source,
    owners,
    keepers.map(({ row }) => ({ ...ANY_ROW, owner: { relation, row } })),
  );
  const kept = keepers.flatMap((keeper, at) => keeper.kept.map((sought) => ({ sought, place: String(at + 1) })));
  const unkept = bySameShape(kept, ({ sought }) => sought).map((group) => {
    const given = new GivenRows(statement, group.length);
    const conditions = targetSql(
      source,
      given,
      group.map(({ sought }) => sought),
    );
    // Elsewhere a row has one owner, and one that another of these keeps is about to move there.
    if (isManyToMany(relation) && keepers.length > 1)
      conditions.push(
        `${given.list(
          group.map(({ place }) => place),
          "int",
        )} = ${owners.place}`,
      );
    return `NOT EXISTS (SELECT${fromSql(given.from)}${whereSql(...conditions)})`;
  });
  const columns = linkColumns(target);
  const where = whereSql(...linked, ...unkept, filterSql(source, visible));
  const order = [...owners.from.map(() => owners.place), ...target.key.map((column) => source.column(column))];
  const fields = [owners.place, ...columnsSql(source, columns)];
  const text = `SELECT ${fields.join(", ")}${fromSql([source.table, ...owners.from])}${where} ORDER BY ${order.join(", ")} LIMIT ${atMost}`;
  return step([{ text, values: statement.values, unprepared: true }], ({ rows }) =>
    rows.map((cells) => ({ keeper: Number(cells[0]) - 1, row: storedRow(columns, cells, 1) })),
  );
}
