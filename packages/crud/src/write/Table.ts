import { RowError, sqlText, tableName } from "@facet/model";
import type { Column, Filter, ModelDescription, Relation, Row, Transaction } from "@facet/model";
import { defaultOrder, findByKeys, findRows, keysFilter, selectColumns, type ReadScope } from "@facet/select";
import { DbNull } from "@prisma/client/runtime/client";
import { callExactly } from "../context/callPrisma.js";
import { exactValue } from "./exactValue.js";
import { MOST_VALUES, prismaWhere } from "./prismaWhere.js";

/** Prisma is slow to plan the long OR that a compound key, or a list of links, needs. */
const MOST_ALTERNATIVES = 1_000;

/**
 * The statements that writes are made of, on one model in one transaction: compiled reads, and Prisma Client's writes.
 * No rule is applied here.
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

  /** `lock` holds the rows until the transaction ends, so that what is read of them stays true. */
  find(filter: Filter, columns: readonly Column[], atMost?: number, lock = false): Promise<Row[]> {
    return findRows(this.scope, this.model, columns, { filter, atMost, lock, order: defaultOrder(this.model) });
  }

  async exists(filter: Filter): Promise<boolean> {
    return (await findRows(this.scope, this.model, [], { filter, atMost: 1 })).length > 0;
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

  async delete(filter: Filter): Promise<number> {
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

  /** Waits for, and then holds until the transaction ends, a lock on a key that may have no row yet. */
  async takeTurn(key: readonly Column[], values: Row): Promise<void> {
    // PostgreSQL hashes alike what it finds equal. A collation that ignores more than case only costs a turn its lock.
    const parts = key.map(({ sqlType, looseCollation }, at) => {
      const value = `$${at + 2}::${sqlType}`;
      return looseCollation ? `lower(${value})` : UNHASHED.test(sqlType) ? `${value}::text` : value;
    });
    await this.transaction.sql.query(
      `SELECT pg_advisory_xact_lock(hash_record_extended(ROW($1::text, ${parts.join(", ")}), 0))`,
      [tableName(this.model), ...key.map((column) => sqlText(column, values[column.property]))],
    );
  }

  /** Moves each sequence past the values that the rows bring, so that a later row is not given one of them. */
  async reserveKeys(rows: readonly Row[]): Promise<void> {
    for (const { property, dbName, autoincrement } of this.model.columns) {
      const values = autoincrement ? rows.flatMap((row) => (row[property] ?? []) as number | bigint | []) : [];
      if (values.length === 0) continue;
      const largest = values.reduce((a, b) => (a > b ? a : b));
      await this.transaction.sql.query(
        `SELECT setval(sequence, $3) FROM CAST(pg_get_serial_sequence($1, $2) AS regclass) AS sequence
         WHERE $3::bigint > coalesce(pg_sequence_last_value(sequence), 0)`,
        [tableName(this.model), dbName, String(largest)],
      );
    }
  }

  /** Where Prisma cannot express the filter, the compiler finds and locks the rows, and Prisma is given their keys. */
  private async writeWhere(method: string, filter: Filter, args: Row, returning?: readonly Column[]): Promise<Outcome> {
    const { model } = this;
    const where = filter === false ? undefined : prismaWhere(model, filter);
    if (where) return this.write(method, { ...args, where }, returning);
    const keys = await this.find(filter, model.key, undefined, true);
    const size = model.key.length === 1 ? MOST_VALUES : MOST_ALTERNATIVES;
    const outcomes: Outcome[] = [];
    for (let at = 0; at < keys.length; at += size) {
      const some = prismaWhere(model, keysFilter(model.key, keys.slice(at, at + size)));
      if (some === undefined) throw new Error(`Prisma cannot be given the keys of ${model.name} rows.`);
      outcomes.push(await this.write(method, { ...args, where: some }, returning));
    }
    return { count: outcomes.reduce((sum, { count }) => sum + count, 0), rows: outcomes.flatMap(({ rows }) => rows) };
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

/** The types that PostgreSQL has no hash function for. */
const UNHASHED = /^(money|"?bit)/;

export interface Outcome {
  readonly count: number;
  readonly rows: Row[];
}

/** Tells a refusal by the database where in the input its row was. */
export async function located<T>(path: string, statement: Promise<T>): Promise<T> {
  try {
    return await statement;
  } catch (error) {
    throw error instanceof RowError ? error.at(path) : error;
  }
}
