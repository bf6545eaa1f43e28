import { exactly, ExactDate, isExactInstant, RowError, sqlText, tableName } from "@facet/model";
import type { Column, ExactClient, Filter, ModelDescription, Relation, Row, Transaction, Where } from "@facet/model";
import { defaultOrder, findByKeys, findRows, keysFilter, selectColumns, type ReadScope } from "@facet/select";
import { DbNull } from "@prisma/client/runtime/client";
import { delegateOf, type Delegate } from "../context/delegateOf.js";
import { exactValue } from "./exactValue.js";
import { MOST_VALUES, prismaWhere } from "./prismaWhere.js";

type StandIn = ExactClient["standIn"] | undefined;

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
    const select = selectColumns(returning);
    const { rows } = await this.write(async (delegate, standIn) => {
      const row = await delegate.create({ data: this.data(data, standIn), select });
      return row ? [row] : [];
    });
    return rows[0];
  }

  /** The rows are read back only if `returning` is given. */
  insertMany(rows: readonly Row[], returning?: readonly Column[]): Promise<Outcome> {
    return this.write((delegate, standIn) => {
      const data = rows.map((row) => this.data(row, standIn));
      return returning
        ? delegate.createManyAndReturn({ data, select: selectColumns(returning) })
        : delegate.createMany({ data });
    });
  }

  update(filter: Filter, columns: Row, returning?: readonly Column[]): Promise<Outcome> {
    return this.writeWhere(filter, (delegate, where, standIn) => {
      const data = this.data(columns, standIn);
      return returning
        ? delegate.updateManyAndReturn({ where, data, select: selectColumns(returning) })
        : delegate.updateMany({ where, data });
    });
  }

  async delete(filter: Filter): Promise<number> {
    return (await this.writeWhere(filter, (delegate, where) => delegate.deleteMany({ where }))).count;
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
      await delegateOf(this.transaction.prisma, this.model).update({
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
  private async writeWhere(
    filter: Filter,
    call: (delegate: Delegate, where: Where, standIn: StandIn) => Promise<Result>,
  ): Promise<Outcome> {
    if (filter === false) return { count: 0, rows: [] };
    const { model } = this;
    const attempt = (one: Filter): Promise<Outcome> =>
      this.write((delegate, standIn) => call(delegate, prismaWhere(model, one, standIn) as Where, standIn));
    const plain = this.keepsInstants ? undefined : prismaWhere(model, filter);
    if (plain) return this.write((delegate) => call(delegate, plain, undefined));
    const keys = await this.find(filter, model.key, undefined, true);
    const size = model.key.length === 1 && model.key[0]?.type !== "Boolean" ? MOST_VALUES : MOST_ALTERNATIVES;
    const outcomes: Outcome[] = [];
    for (let at = 0; at < keys.length; at += size)
      outcomes.push(await attempt(keysFilter(model.key, keys.slice(at, at + size))));
    return { count: outcomes.reduce((sum, { count }) => sum + count, 0), rows: outcomes.flatMap(({ rows }) => rows) };
  }

  private get keepsInstants(): boolean {
    return this.model.columns.some(isExactInstant);
  }

  private async write(call: (delegate: Delegate, standIn: StandIn) => Promise<Result>): Promise<Outcome> {
    const { transaction, model } = this;
    const exactCall = async ({ prisma, standIn, returned }: ExactClient): Promise<Result> => {
      const result = await call(delegateOf(prisma, model), standIn);
      for (const [at, row] of Array.isArray(result) ? result.entries() : []) {
        for (const { property, dbName } of model.columns.filter(isExactInstant)) {
          if (row[property]) row[property] = exactly(row[property] as Date, String(returned[at]?.[dbName]));
        }
      }
      return result;
    };
    const result = await (this.keepsInstants
      ? transaction.withExactClient(exactCall)
      : call(delegateOf(transaction.prisma, model), undefined));
    const outcome = Array.isArray(result) ? { count: result.length, rows: result } : { count: result.count, rows: [] };
    if (outcome.count > 0) this.onChange();
    return outcome;
  }

  /** Prisma has two nulls for JSON. The API's null clears the column. */
  private data(columns: Row, standIn: StandIn): Row {
    const data = { ...columns };
    for (const column of this.model.columns) {
      const { property, type, list } = column;
      const value = data[property];
      if (standIn && value instanceof ExactDate && isExactInstant(column))
        data[property] = standIn(sqlText(column, value));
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

type Result = Row[] | { count: number };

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
