import { keyAsRecord, RowError, sameKeySql, tableName } from "@facet/model";
import type { Column, Filter, ModelDescription, Row, Transaction } from "@facet/model";
import { delegateOf, exactValue, keyChunks, selectColumns, whereArgs, type Delegate } from "@facet/select";
import { DbNull } from "@prisma/client/runtime/client";

/** The statements that writes are made of, on one model in one transaction. No rule is applied here. */
export class Table {
  readonly delegate: Delegate;

  constructor(
    private readonly transaction: Transaction,
    readonly model: ModelDescription,
  ) {
    this.delegate = delegateOf(transaction.prisma, model);
  }

  /** The columns by which other rows refer to one of these, and it to them. */
  get linkColumns(): Column[] {
    const { key, uniqueKeys, relations } = this.model;
    const ends = relations.flatMap(({ foreignKey, opposite }) => [...foreignKey, ...opposite.references]);
    return [...key, ...(uniqueKeys[0]?.columns ?? []), ...ends];
  }

  async find(filter: Filter, columns: readonly Column[], take?: number): Promise<Row[]> {
    if (filter === false) return [];
    return this.delegate.findMany({ ...whereArgs(filter), select: selectColumns(columns), take });
  }

  async exists(filter: Filter): Promise<boolean> {
    return (await this.find(filter, this.model.key, 1)).length > 0;
  }

  /** Whether each of the rows, which have distinct values for `key`, exists and matches the filter. */
  async allMatch(rows: readonly Row[], filter: Filter, key = this.model.key): Promise<boolean> {
    let count = 0;
    for (const keys of filter === false ? [] : keyChunks(key, rows)) {
      count += await this.delegate.count({ where: filter === true ? keys : { AND: [keys, filter] } });
    }
    return count >= rows.length;
  }

  /** Holds the row until the transaction ends, so that what is read of it next stays true. */
  async lock(row: Row): Promise<void> {
    const table = tableName(this.model);
    await this.transaction.sql.query(
      `SELECT FROM ${table} AS t, jsonb_populate_record(NULL::${table}, $1) AS k
       WHERE ${sameKeySql(this.model.key)} FOR NO KEY UPDATE OF t`,
      [JSON.stringify(keyAsRecord(this.model.key, row))],
    );
  }

  /** Waits for, and then holds until the transaction ends, a lock on something that may have no row yet. */
  async takeTurn(name: string): Promise<void> {
    const lock = `${tableName(this.model)} ${name}`;
    await this.transaction.sql.query("SELECT pg_advisory_xact_lock(hashtextextended($1, 0))", [lock]);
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

  /** Prisma has two nulls for JSON. The API's null clears the column. */
  data(columns: Row): Row {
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

/** Tells a refusal by the database where in the input its row was. */
export async function located<T>(path: string, statement: Promise<T>): Promise<T> {
  try {
    return await statement;
  } catch (error) {
    throw error instanceof RowError ? error.at(path) : error;
  }
}
