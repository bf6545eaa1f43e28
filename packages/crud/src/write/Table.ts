import { tableName } from "@facet/model";
import type { Column, Filter, ModelDescription, Relation, Row, Transaction } from "@facet/model";
import { defaultOrder, findByKeys, findRows, keysFilter, lockByKeys, planOfColumns } from "@facet/select";
import { readList, selectColumns, toRow, type ReadScope } from "@facet/select";
import { DbNull } from "@prisma/client/runtime/client";
import { callExactly } from "../context/callPrisma.js";
import { exactValue } from "./exactValue.js";
import { findRepeats, type Repeat } from "./findRepeats.js";
import { MOST_VALUES, prismaWhere } from "./prismaWhere.js";
import { reserveKeys } from "./reserveKeys.js";
import { takeTurns, type KeyValues } from "./takeTurns.js";
import { updateEach, type RowUpdate } from "./updateEach.js";

/** Prisma is slow to plan the long OR that a compound key, or a list of links, needs. */
const MOST_ALTERNATIVES = 1_000;

/**
 * The statements that writes are made of, on one model in one transaction: compiled reads, Prisma Client's writes,
 * and the few that neither has. No rule is applied here.
 */
export class Table {
  /** `onChange` is told of each statement that has changed a row. */
  constructor(
    private readonly transaction: Transaction,
    private readonly scope: ReadScope,
    readonly model: ModelDescription,
    private readonly onChange: () => void,
  ) {}

  /** The columns by which other rows refer to one of these, and it to them. */
  get linkColumns(): Column[] {
    const { key, uniqueKeys, relations } = this.model;
    const ends = relations.flatMap(({ foreignKey, opposite }) => [...foreignKey, ...opposite.references]);
    return [...key, ...(uniqueKeys[0]?.columns ?? []), ...ends];
  }

  find(filter: Filter, columns: readonly Column[], atMost?: number): Promise<Row[]> {
    return findRows(this.scope, this.model, columns, { filter, atMost, order: defaultOrder(this.model) });
  }

  /** The same, and holds the rows until the transaction ends, so that what is read of them stays true. */
  async lock(filter: Filter, columns: readonly Column[], atMost?: number): Promise<LockedRow[]> {
    const plan = planOfColumns(this.model, columns);
    const query = { filter, atMost, lock: true, order: defaultOrder(this.model) };
    return (await readList(this.scope.uncounted(), plan, query)).map((cells) => ({
      row: toRow(plan.selection, cells),
      json: (column) => (cells[plan.columns.indexOf(column)] as string) || "null",
    }));
  }

  lockByKeys(
    key: readonly Column[],
    keys: readonly Row[],
    filter: Filter,
    columns: readonly Column[],
  ): Promise<(Row | undefined)[]> {
    return lockByKeys(this.scope, this.model, key, keys, filter, columns);
  }

  async exists(filter: Filter): Promise<boolean> {
    return (await findRows(this.scope, this.model, [], { filter, atMost: 1 })).length > 0;
  }

  /** Whether the table's policies apply to the connection's role. They pass over a row that may not be written. */
  async hasRowSecurity(): Promise<boolean> {
    const text = "SELECT WHERE row_security_active($1::text)";
    return (await this.transaction.sql.query(text, [tableName(this.model)])).rowCount === 1;
  }

  /** Whether each of the rows exists and matches the filter. */
  async allMatch(rows: readonly Row[], filter: Filter): Promise<boolean> {
    return !(await findByKeys(this.scope, this.model, this.model.key, rows, filter)).includes(undefined);
  }

  /** Undefined when a trigger has dropped the row. */
  async insert(data: Row, returning: readonly Column[]): Promise<Row | undefined> {
    const row = await this.call<Row | null>("create", { data: this.data(data), select: selectColumns(returning) });
    if (row) this.onChange();
    return row ?? undefined;
  }

  /** The rows are read back only if `returning` is given. */
  insertMany(rows: readonly Row[], returning?: readonly Column[]): Promise<Outcome> {
    return this.write("createMany", { data: rows.map((row) => this.data(row)) }, returning);
  }

  update(filter: Filter, columns: Row, returning?: readonly Column[]): Promise<Outcome> {
    return this.writeWhere("updateMany", filter, { data: this.data(columns) }, returning);
  }

  updateRows(keys: readonly Row[], columns: Row, returning?: readonly Column[]): Promise<Outcome> {
    return this.writeRows("updateMany", keys, { data: this.data(columns) }, returning);
  }

  async updateEach(rows: readonly RowUpdate[]): Promise<number> {
    const count = await updateEach(this.transaction.sql, this.model, rows);
    if (count > 0) this.onChange();
    return count;
  }

  async delete(filter: Filter): Promise<number> {
    const { softDelete } = this.model;
    if (softDelete) return (await this.update(filter, { [softDelete.property]: new Date() })).count;
    return (await this.writeWhere("deleteMany", filter, {})).count;
  }

  /** Changes links in Prisma's own table of an implicit many-to-many relation, whose ends each have a key of one column. */
  async link(
    row: Row,
    { property, target }: Relation,
    word: "connect" | "disconnect",
    others: readonly Row[],
  ): Promise<void> {
    const id = ({ uniqueKeys }: ModelDescription, of: Row): Row => {
      const name = uniqueKeys[0]?.prismaName ?? "";
      return { [name]: of[name] };
    };
    const where = id(this.model, row);
    for (let at = 0; at < others.length; at += MOST_ALTERNATIVES) {
      const data = {
        [property]: { [word]: others.slice(at, at + MOST_ALTERNATIVES).map((other) => id(target, other)) },
      };
      await this.call("update", {
        where,
        data,
        select: { [Object.keys(where).join()]: true },
      });
      this.onChange();
    }
  }

  async takeTurns(sought: readonly KeyValues[]): Promise<void> {
    if (sought.length > 0) await takeTurns(this.transaction.sql, this.model, sought);
  }

  repeats(key: readonly Column[], keys: readonly Row[]): Promise<Repeat[]> {
    return findRepeats(this.transaction.sql, key, keys);
  }

  reserveKeys(rows: readonly Row[], created: readonly Row[] = []): Promise<void> {
    return reserveKeys(this.transaction, this.model, rows, created);
  }

  /** Where Prisma cannot express the filter, the compiler finds and locks the rows, and Prisma is given their keys. */
  private async writeWhere(method: string, filter: Filter, args: Row, returning?: readonly Column[]): Promise<Outcome> {
    const { model } = this;
    const where = filter === false ? undefined : prismaWhere(filter);
    if (where) return this.write(method, { ...args, where }, returning);
    const keys = (await this.lock(filter, model.key)).map(({ row }) => row);
    return this.writeRows(method, keys, args, returning);
  }

  private writeRows(method: string, keys: readonly Row[], args: Row, returning?: readonly Column[]): Promise<Outcome> {
    const { model } = this;
    const size = model.key.length === 1 ? MOST_VALUES : MOST_ALTERNATIVES;
    const starts = Array.from({ length: Math.ceil(keys.length / size) }, (_, part) => part * size);
    return combined(starts, (at) => {
      const where = prismaWhere(keysFilter(model.key, keys.slice(at, at + size)));
      if (where === undefined) throw new Error(`Prisma cannot be given the keys of ${model.name} rows.`);
      return this.write(method, { ...args, where }, returning);
    });
  }

  private async write(method: string, args: Row, returning?: readonly Column[]): Promise<Outcome> {
    const rows =
      returning && (await this.call<Row[]>(`${method}AndReturn`, { ...args, select: selectColumns(returning) }));
    const count = rows?.length ?? (await this.call<{ count: number }>(method, args)).count;
    if (count > 0) this.onChange();
    return { count, rows: rows ?? [] };
  }

  private call<T>(method: string, args: Row): Promise<T> {
    return callExactly(this.transaction, this.model, method, args);
  }

  /** Prisma has two nulls for JSON. The API's null clears the column. */
  private data(columns: Row): Row {
    const data = { ...columns };
    for (const column of this.model.columns) {
      const { property, type, list } = column;
      const value = data[property];
      if (value === undefined || (type !== "Json" && type !== "Float")) continue;
      if (value === null && type === "Json") data[property] = DbNull;
      else if (!list) data[property] = exactValue(column, value);
      else if (Array.isArray(value)) data[property] = value.map((item) => exactValue(column, item));
    }
    return data;
  }
}

export interface LockedRow {
  readonly row: Row;
  /** A column's value as PostgreSQL wrote it, where each number has all of its digits. */
  readonly json: (column: Column) => string;
}

export interface Outcome {
  readonly count: number;
  readonly rows: Row[];
}

/** Writes the parts one after another, and adds their outcomes up. */
export async function combined<T>(parts: readonly T[], write: (part: T) => Promise<Outcome>): Promise<Outcome> {
  const outcomes: Outcome[] = [];
  for (const part of parts) outcomes.push(await write(part));
  return { count: outcomes.reduce((sum, { count }) => sum + count, 0), rows: outcomes.flatMap(({ rows }) => rows) };
}
