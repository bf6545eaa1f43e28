import type { Layout, LayoutColumn } from "@facet/catalogue";
import type { Spelling } from "@facet/model";
import { isUncertain, removed, uncertain } from "./formerNames.js";
import type { Era, NotedColumn, StoredRecord, TableRecord } from "./TableRecord.js";

type Names = Spelling["columns"];

export function firstNote(column: LayoutColumn): NotedColumn {
  return { ...column, outdated: 0, doubtful: 0, unwatched: [], aliases: { names: [], labels: {} } };
}

/** The record of a table that is now laid out so. No entry after the id `newest` is from before that. */
export function advanceRecord(record: StoredRecord, now: Layout, newest: number): Pick<TableRecord, "layout" | "eras"> {
  const { layout, restored, seen, oldest } = record;
  const isSameTable = !restored && layout.id === now.id;
  const successor = (was: LayoutColumn): LayoutColumn | undefined =>
    now.columns.find(({ name, number }) => (isSameTable ? number === was.number : name === was.name));
  const step = spellingOf(layout.columns, successor, restored);
  const mixed = eitherSpelling(step, now.columns);
  const altered = layout.columns.filter((was) => successor(was)?.version !== was.version);
  // Only the first and the last state are known, and where two things were altered, any could have come between.
  const mayHaveTraded = (was: LayoutColumn, { labelVersions }: LayoutColumn): boolean =>
    (altered.length > 1 && altered.some((one) => one === was)) ||
    was.labelVersions.filter((version) => !labelVersions.includes(version)).length > 1;

  const isUnsure = (name: string): boolean =>
    newest > seen &&
    [own(mixed.columns, name) ?? name, ...Object.values(own(mixed.labels, name) ?? {})].some(isUncertain);

  const columns = now.columns.map((column): NotedColumn => {
    const was = layout.columns.find((one) => successor(one) === column);
    if (was === undefined) return { ...firstNote(column), doubtful: isUnsure(column.name) ? newest : 0 };
    const labels = Object.entries(was.aliases.labels).map(([label, names]) => [
      own(step.labels, was.name)?.[label],
      names,
    ]);
    const aliases = { names: was.aliases.names, labels: Object.fromEntries(labels.filter(([label]) => label)) };
    if (hasChanged(record, was, now, column))
      return { ...firstNote(column), aliases, outdated: newest, doubtful: newest };
    const gap = isSameTable && newest > seen && mayHaveTraded(was, column) ? [{ after: seen, until: newest }] : [];
    const doubtful = isUnsure(was.name) || isUnsure(column.name) ? newest : was.doubtful;
    const unwatched = [...was.unwatched, ...gap].filter(({ until }) => until >= oldest);
    return { ...was, ...column, aliases, unwatched, doubtful: doubtful < oldest ? 0 : doubtful };
  });
  const eras = isIdentity(step)
    ? record.eras
    : [
        ...record.eras.map((era) => followedBy(era, step)),
        { ...step, until: seen, mixed: false },
        ...(newest > seen ? [{ ...mixed, until: newest, mixed: true }] : []),
      ];
  return { layout: { id: now.id, storage: now.storage, columns }, eras };
}

/**
 * A column may hold other values, even of the same type, if it was altered while its table was rewritten, or if its table
 * was replaced. A restore makes everything anew, and then only the types can be compared.
 */
function hasChanged({ restored, layout }: StoredRecord, was: LayoutColumn, now: Layout, column: LayoutColumn): boolean {
  if (restored) {
    const labels = Object.values(column.labels);
    return was.type !== column.type || Object.values(was.labels).some((label) => !labels.includes(label));
  }
  const oids = Object.keys(was.labels);
  const isSameType = oids.length > 0 ? oids.every((oid) => oid in column.labels) : was.type === column.type;
  return !isSameType || layout.id !== now.id || (was.version !== column.version && layout.storage !== now.storage);
}

function spellingOf(
  columns: readonly LayoutColumn[],
  successor: (was: LayoutColumn) => LayoutColumn | undefined,
  restored: boolean,
): Spelling {
  const labelsOf = (was: LayoutColumn): Names => {
    const now = successor(was)?.labels ?? {};
    const present = Object.values(now);
    // PostgreSQL cannot drop a label, so a migration makes a new type, where only its name can tell it.
    const follow = (oid: string, label: string): string =>
      (restored ? undefined : now[oid]) ?? (present.includes(label) ? label : removed(label));
    return Object.fromEntries(Object.entries(was.labels).map(([oid, label]) => [label, follow(oid, label)]));
  };
  const enums = columns.filter(({ labels }) => Object.keys(labels).length > 0);
  return {
    columns: Object.fromEntries(columns.map((was) => [was.name, successor(was)?.name ?? removed(was.name)])),
    labels: Object.fromEntries(enums.map((was) => [was.name, labelsOf(was)])),
  };
}

/** For entries that have either the names before `step` or the present ones. */
function eitherSpelling(step: Spelling, present: readonly LayoutColumn[]): Spelling {
  const either = (former: Names, names: readonly string[]): Names => ({
    ...former,
    ...Object.fromEntries(names.map((name) => [name, (own(former, name) ?? name) === name ? name : uncertain(name)])),
  });
  const columns = either(
    step.columns,
    present.map(({ name }) => name),
  );
  const labels = Object.entries(columns).flatMap(([name, target]): [string, Names][] => {
    const column = present.find((one) => one.name === target);
    const former = Object.keys(step.columns).find((one) => step.columns[one] === target) ?? name;
    const known = column ? either(own(step.labels, former) ?? {}, Object.values(column.labels)) : {};
    return Object.keys(known).length > 0 ? [[name, known]] : [];
  });
  return { columns, labels: Object.fromEntries(labels) };
}

function followedBy(era: Era, step: Spelling): Era {
  const through = (first: Names, second: Names = {}): Names =>
    Object.fromEntries(Object.entries(first).map(([name, next]) => [name, own(second, next) ?? next]));
  const labels = Object.entries(era.labels).map(([name, first]) => [
    name,
    through(first, own(step.labels, era.columns[name] as string)),
  ]);
  return { ...era, columns: through(era.columns, step.columns), labels: Object.fromEntries(labels) };
}

function isIdentity({ columns, labels }: Spelling): boolean {
  return [columns, ...Object.values(labels)].flatMap(Object.entries).every(([was, is]) => was === is);
}

/** A column may be called `constructor`. */
function own<T>(values: Readonly<Record<string, T>>, name: string): T | undefined {
  return Object.hasOwn(values, name) ? values[name] : undefined;
}
