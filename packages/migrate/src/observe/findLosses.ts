import { quoteName } from "@facet/model";
import pg from "pg";
import { inShort, leadOf } from "../migrate/splitScript.js";
import type { ObservedStep } from "./observeScript.js";
import { byId, byName, sqlName, type ColumnShape, type EnumShape, type Shape, type TableShape } from "./Shape.js";

/** Something that a migration can destroy. Its names are those from before the migration. */
export interface Loss {
  readonly kind: "table" | "rows" | "column" | "type" | "enum value";
  readonly what: string;
  readonly table?: TableShape;
  readonly column?: ColumnShape;
  /** What is counted, and a statement for each number to add up. */
  readonly unit: string;
  readonly counts: readonly string[];
}

/** A change from one shape to another, and the statement that made it, if it was just one. */
type Change = Pick<ObservedStep, "before" | "after"> & Partial<ObservedStep>;

const WHOLE_NUMBERS = ["smallint", "integer", "bigint", "numeric"];

export function findLosses(start: Shape, steps: readonly Change[]): Loss[] {
  const end = steps.at(-1)?.after ?? start;
  const gone = start.tables.filter(({ id }) => !byId(end.tables, id));
  const emptied = start.tables.filter((table) => steps.some((step) => empties(step, table)));
  const ofTable = (kind: Loss["kind"], table: TableShape, fate: string): Loss => {
    const name = sqlName(start, table);
    return {
      kind,
      table,
      what: `Table ${name} is ${fate}`,
      unit: "rows here",
      counts: [`SELECT count(*) FROM ${name}`],
    };
  };
  return [
    ...gone.map((table) => ofTable("table", table, "dropped")),
    ...emptied.filter((table) => !gone.includes(table)).map((table) => ofTable("rows", table, "emptied")),
    ...steps.flatMap((step) => start.tables.flatMap((table) => deletion(start, step, table) ?? [])),
    ...start.tables.filter((table) => !gone.includes(table)).flatMap((table) => columnLosses(start, end, table, steps)),
    ...start.enums.flatMap((one) => valueLosses(start, end, one, steps)),
  ];
}

function empties({ statement, before, after }: Change, { id }: TableShape): boolean {
  return (
    statement !== undefined &&
    "TruncateStmt" in statement.node &&
    byId(before.tables, id)?.file !== byId(after.tables, id)?.file
  );
}

function deletion(start: Shape, { statement, before }: Change, table: TableShape): Loss | undefined {
  const then = byId(before.tables, table.id);
  if (then === undefined || statement === undefined || !("DeleteStmt" in statement.node)) return undefined;
  const { relation, usingClause, returningClause } = statement.node.DeleteStmt;
  if (relation?.relname !== then.name || (relation.schemaname ?? before.home) !== then.schema) return undefined;
  let count = statement.sql
    .slice(leadOf(statement).length)
    .replace(
      /\bDELETE\s+FROM\b/i,
      `SELECT count(DISTINCT ${quoteName(relation.alias?.aliasname ?? then.name)}.ctid) FROM`,
    );
  if (usingClause) count = count.replace(/\bUSING\b(?!\s*\()/i, ",");
  if (returningClause) count = count.replace(/\bRETURNING\b[^]*/i, "");
  const what = `${inShort(statement)} deletes rows of ${sqlName(start, table)}, and whatever cascades from them`;
  return { kind: "rows", table, what, unit: "rows here", counts: [count] };
}

function columnLosses(start: Shape, end: Shape, table: TableShape, steps: readonly Change[]): Loss[] {
  const tableName = sqlName(start, table);
  return table.columns.flatMap((column): Loss | [] => {
    const now = byId(byId(end.tables, table.id)?.columns, column.id);
    const name = quoteName(column.name);
    const loss = { table, column, unit: "values here", counts: [`SELECT count(${name}) FROM ${tableName}`] };
    if (now === undefined) return { ...loss, kind: "column", what: `Column ${tableName}.${name} is dropped` };
    if (!mayChangeValues(start, end, column, now) || !steps.some((step) => rewritesColumn(step, table, column)))
      return [];
    const type = now.type.includes('"') ? now.type : now.type.toUpperCase();
    const isCast =
      !byId(end.enums, now.typeId) &&
      !steps.some((step) => rewritesColumn(step, table, column) && /\bUSING\b/i.test(step.statement?.sql ?? ""));
    const changed = `${loss.counts[0]} WHERE ${name}::${now.type}::${column.type} IS DISTINCT FROM ${name}`;
    const counts = isCast && !/^(json|xml)\b(?!b)/.test(column.type) ? [changed] : loss.counts;
    return {
      ...loss,
      counts,
      kind: "type",
      what: `Column ${tableName}.${name} becomes ${type}, which may round or cut it`,
    };
  });
}

function mayChangeValues(start: Shape, end: Shape, before: ColumnShape, after: ColumnShape): boolean {
  if (after.type === "text" || (byId(start.enums, before.typeId) && byId(end.enums, after.typeId))) return false;
  const [was, is] = [before, after].map(({ type }) => /^numeric\(\d+,(\d+)\)$/.exec(type)?.[1]);
  // A number that is too large is refused, not cut.
  if (was !== undefined && (after.type === "numeric" || Number(is) >= Number(was))) return false;
  const [from, to] = [WHOLE_NUMBERS.indexOf(before.type), WHOLE_NUMBERS.indexOf(after.type)];
  return from < 0 || to < from;
}

/** A change of type that needs no rewrite, such as a longer varchar, keeps every value. */
function rewritesColumn({ before, after }: Change, table: TableShape, column: ColumnShape): boolean {
  const [old, now] = [byId(before.tables, table.id), byId(after.tables, table.id)];
  if (!old || !now || byId(old.columns, column.id)?.type === byId(now.columns, column.id)?.type) return false;
  return old.partitioned || old.file !== now.file;
}

/** PostgreSQL cannot drop a value, so another enum takes this one's place. */
function valueLosses(start: Shape, end: Shape, old: EnumShape, steps: readonly Change[]): Loss[] {
  const holders = holdersOf(start, old);
  const heirs = holders.map(([table, column]) => byId(byId(end.tables, table.id)?.columns, column.id)?.typeId ?? 0);
  const heir = heirs.map((id) => byId(end.enums, id)).find(Boolean) ?? byName(end.enums, old);
  if (heir === undefined || heir.id === old.id) return [];
  const last = steps.map(({ before }) => byId(before.enums, old.id)).findLast(Boolean) ?? old;
  const lost = old.values.filter(({ id }) => !heir.values.some(({ name }) => name === byId(last.values, id)?.name));
  return lost.map(({ name }) => {
    const value = pg.escapeLiteral(name);
    const counts = holders.map(([table, column]) => {
      const held = column.list ? `ANY (${quoteName(column.name)})` : quoteName(column.name);
      return `SELECT count(*) FROM ${sqlName(start, table)} WHERE ${value} = ${held}`;
    });
    return {
      kind: "enum value",
      what: `Enum ${sqlName(start, old)} loses the value ${value}`,
      unit: "rows here that hold it",
      counts,
    };
  });
}

function holdersOf({ tables }: Shape, { id }: EnumShape): (readonly [TableShape, ColumnShape])[] {
  return tables.flatMap((table) =>
    table.columns.filter(({ typeId }) => typeId === id).map((column) => [table, column] as const),
  );
}

/** How much of it a database holds, given a way to read there. */
export async function countLoss(
  { counts }: Loss,
  read: (text: string) => Promise<{ count: string }[]>,
): Promise<number> {
  let total = 0;
  for (const text of counts) total += Number((await read(text))[0]?.count);
  return total;
}

/** A loss counts even when this database holds nothing of it, since the same script will later run on others. */
export async function describeLosses(client: pg.Client, losses: readonly Loss[]): Promise<string[]> {
  const read = async (text: string): Promise<{ count: string }[]> => (await client.query<{ count: string }>(text)).rows;
  const lines: string[] = [];
  for (const loss of losses)
    lines.push(`${loss.what} (${loss.unit}: ${await countLoss(loss, read).catch(() => "unknown")}).`);
  return lines;
}
