import { idOf, linkTable, sidesOf, type Column, type Filter, type Relation, type Row } from "@facet/model";
import { filterSql, type Source } from "@facet/select";
import type { Sought } from "../prepare/Write.js";
import { splitBy } from "../splitBy.js";
import type { GivenRows } from "./GivenRows.js";

/** A row, which holds its link columns, and one of its relations. */
export interface Owner {
  readonly relation: Relation;
  readonly row: Row;
}

/** The rows that a write is after. With an owner, only those that its relation leads to. */
export interface Target extends Sought {
  readonly owner?: Owner;
  /** A further condition, for rows that a temporary table names. */
  readonly within?: (source: Source) => string;
}

export function withKey(key: readonly Column[], values: Row): Target {
  return { key, values, rest: true };
}

export function matching(rest: Filter): Target {
  return { key: [], values: {}, rest };
}

/** The items in groups whose targets differ only in their values, so that one statement can find them. */
export function bySameShape<T>(
  items: readonly T[],
  targetOf: (item: T) => Target,
  also?: (item: T) => unknown,
): (readonly T[])[] {
  const parts: ((item: T) => unknown)[] = [
    (item): unknown => targetOf(item).key,
    (item): unknown => targetOf(item).rest,
    (item): unknown => targetOf(item).owner?.relation,
    ...(also ? [also] : []),
  ];
  return parts.reduce((groups, part) => groups.flatMap((group) => splitBy(group, part)), [items]);
}

/** The conditions that the source's row is the target at hand. All targets have one shape. */
export function targetSql(source: Source, given: GivenRows, targets: readonly Target[]): string[] {
  const { key, rest, owner, within } = targets[0] as Target;
  const ownerValue = (column: Column): string =>
    given.value(
      column,
      targets.map((one) => one.owner?.row[column.property]),
    );
  const conditions = key.map(
    (column) =>
      `${source.column(column)} = ${given.value(
        column,
        targets.map(({ values }) => values[column.property]),
      )}`,
  );
  if (owner?.relation.list && owner.relation.opposite.list) {
    const { table, near, far } = linkTable(owner.relation);
    const links = source.statement.alias();
    const linked = `SELECT ${links}."${far}" FROM ${table} ${links} WHERE ${links}."${near}" = ${ownerValue(idOf(owner.relation.model))}`;
    conditions.push(`${source.column(idOf(source.model))} IN (${linked})`);
  } else if (owner) {
    const [ours, theirs] = sidesOf(owner.relation);
    conditions.push(...theirs.map((column, at) => `${source.column(column)} = ${ownerValue(ours[at] as Column)}`));
  }
  if (within) conditions.push(within(source));
  return rest === true ? conditions : [...conditions, filterSql(source, rest)];
}
