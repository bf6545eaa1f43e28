import { quoteName } from "@facet/model";
import pg from "pg";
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
    ...start.tables.filter((table) => !gone.includes(table)).flatMap((table) => columnLosses(start, end, table, steps)),
    ...start.enums.flatMap((one) => valueLosses(start, end, one, steps)),
  ];
}

function empties({ statement, before, after, written, scanned }: Change, { id, name }: TableShape): boolean {
  if (statement === undefined) return false;
  const { node } = statement;
  if ("TruncateStmt" in node) return byId(before.tables, id)?.file !== byId(after.tables, id)?.file;
  if (!("DeleteStmt" in node) || node.DeleteStmt.whereClause) return false;
  return (
    node.DeleteStmt.relation?.relname === (byId(before.tables, id)?.name ?? name) &&
    [written, scanned].some((ids) => ids?.has(id))
  );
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
    return { ...loss, kind: "type", what: `Column ${tableName}.${name} becomes ${type}, which may round or cut it` };
  });
}

function mayChangeValues(start: Shape, end: Shape, before: ColumnShape, after: ColumnShape): boolean {
  if (after.type === "text" || (byId(start.enums, before.typeId) && byId(end.enums, after.typeId))) return false;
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

/** How much of it this database holds. Undefined where that cannot be read. */
export async function countLoss(client: pg.Client, { counts }: Loss): Promise<number | undefined> {
  let total = 0;
  for (const text of counts) {
    const result = await client.query<{ count: string }>(text).catch(() => undefined);
    if (result === undefined) return undefined;
    total += Number(result.rows[0]?.count);
  }
  return total;
}

/** A loss counts even when this database holds nothing of it, since the same script will later run on others. */
export async function describeLosses(client: pg.Client, losses: readonly Loss[]): Promise<string[]> {
  const lines: string[] = [];
  for (const loss of losses)
    lines.push(`${loss.what} (${loss.unit}: ${(await countLoss(client, loss)) ?? "unknown"}).`);
  return lines;
}
