import { quoteName } from "@facet/model";
import type { NeededTable, Supply } from "@facet/role";
import pg from "pg";
import { byId, byName, sqlName, type ColumnShape, type Shape, type TableShape } from "../observe/Shape.js";

/** A way in which a change of the tables fails a release that was written for them as they were. */
export interface ReleaseBreak {
  readonly table: string;
  readonly harm: boolean;
  /** It follows "The running release". */
  readonly what: string;
  readonly remedy: string;
}

const STOP_READING =
  "First deploy a release that has @ignore on it in the Prisma schema, and make this change in the release after.";
const KEEP_NAME = "Rename it in Prisma alone, and keep the database's name with @map or @@map.";
const ALIKE = [
  /^(smallint|integer|bigint)$/,
  /^(text|character varying)/,
  /^numeric/,
  /^timestamp.* with /,
  /^timestamp.* without /,
];

/** Where no release has said what it needs, it is taken to need all that there is. */
export function needingAll({ tables, views }: Shape): NeededTable[] {
  return [...tables, ...views].map(({ schema, name, columns }) => ({
    schema,
    name,
    columns: Object.fromEntries(
      columns.map((one) => [one.name, !one.notNull ? "null" : one.filled ? "default" : "value"]),
    ),
  }));
}

export function releaseBreaks(needs: readonly NeededTable[], start: Shape, end: Shape): ReleaseBreak[] {
  const all = ({ tables, views }: Shape): TableShape[] => [...tables, ...views];
  return needs.flatMap((needed): ReleaseBreak | ReleaseBreak[] => {
    const [old, now] = [byName(all(start), needed), byName(all(end), needed)];
    if (old === undefined) return [];
    const table = sqlName(start, old);
    if (now === undefined) return { table, ...goes(table, byId(all(end), old.id)?.name) };
    const supplyOf = (name: string): Supply | undefined =>
      Object.hasOwn(needed.columns, name) ? needed.columns[name] : undefined;
    const found = [
      ...old.columns.filter(({ name }) => supplyOf(name)).flatMap((column) => readBreaks(start, end, old, now, column)),
      ...now.columns.flatMap((column) => writeBreak(table, old, column, supplyOf(column.name)) ?? []),
    ];
    return found.map((one) => ({ table, ...one }));
  });
}

type Break = Omit<ReleaseBreak, "table">;

function goes(name: string, newName: string | undefined): Break {
  return newName === undefined
    ? { harm: true, what: `reads ${name}, which is dropped`, remedy: STOP_READING }
    : { harm: true, what: `reads ${name}, which becomes ${quoteName(newName)}`, remedy: KEEP_NAME };
}

function readBreaks(start: Shape, end: Shape, old: TableShape, now: TableShape, column: ColumnShape): Break[] {
  const name = `${sqlName(start, old)}.${quoteName(column.name)}`;
  const heir = now.columns.find((one) => one.name === column.name);
  if (heir === undefined) return [goes(name, old.id === now.id ? byId(now.columns, column.id)?.name : undefined)];
  if (heir.type !== column.type && !ALIKE.some((kind) => kind.test(heir.type) && kind.test(column.type))) {
    const remedy =
      "Add a column of the new type, and move to it over two releases. An enum can keep its name with @@map.";
    return [{ harm: true, what: `reads ${name} as ${column.type}, which becomes ${heir.type}`, remedy }];
  }
  const [had = [], has = []] = [byId(start.enums, column.typeId), byId(end.enums, heir.typeId)].map((one) =>
    one?.values.map((value) => pg.escapeLiteral(value.name)),
  );
  const [lost, added] = [had.filter((one) => !has.includes(one)), has.filter((one) => !had.includes(one))];
  const breaks: Break[] = [];
  if (column.notNull && !heir.notNull) {
    const remedy = "Write NULL there only once that release has stopped.";
    breaks.push({ harm: false, what: `cannot read a row that has NULL in ${name}`, remedy });
  }
  if (lost.length > 0) {
    const remedy = "Keep the database's value with @map, or first deploy a release that no longer writes it.";
    breaks.push({ harm: true, what: `may write ${lost.join(", ")} to ${name}, which will refuse that`, remedy });
  }
  if (added.length > 0 && lost.length === 0) {
    const remedy = "Write the new value only once that release has stopped.";
    breaks.push({ harm: false, what: `cannot read a row that has ${added.join(", ")} in ${name}`, remedy });
  }
  return breaks;
}

function writeBreak(
  table: string,
  old: TableShape,
  column: ColumnShape,
  supply: Supply | undefined,
): Break | undefined {
  const name = `${table}.${quoteName(column.name)}`;
  const was = byId(old.columns, column.id);
  if (!column.notNull || supply === "value") return undefined;
  if (supply === "null") {
    const remedy =
      "First deploy a release that always gives it a value, as by a hook, and make this change in the release after.";
    return was?.notNull ? undefined : { harm: true, what: `may write NULL to ${name}, which becomes required`, remedy };
  }
  if (column.filled || (was?.notNull && !was.filled)) return undefined;
  const remedy = "Give the column a default, or leave it optional until that release has stopped.";
  return { harm: true, what: `creates rows without ${name}, which becomes required`, remedy };
}
