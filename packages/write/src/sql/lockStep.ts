import { badInput, type Column, type CompiledStatement, type Row, type TextRows } from "@facet/model";
import { valueSql } from "@facet/select";
import type { ColumnOperation } from "../prepare/ColumnOperation.js";
import { fromSql } from "./GivenRows.js";
import type { Exclusive } from "./holdSql.js";
import { operationsSql, whyNoResult } from "./operationSql.js";
import { RuledRows, type Choice } from "./RuledRows.js";
import { step, type Step } from "./Step.js";
import { columnsSql, storedRow } from "./storedRow.js";

export interface Lock extends Choice {
  readonly columns: readonly Column[];
  /** The rows are to be deleted, so no new row may come to refer to them. */
  readonly forDelete?: boolean;
  /** Operations whose results are wanted before they are written. */
  readonly previews?: readonly ColumnOperation[];
  /** Columns whose size is wanted. */
  readonly measured?: readonly Column[];
  readonly atMost?: number;
}

/** The rows of a lock, in the order of their keys. Each is parsed only when it is asked for, since there may be very many. */
export class Locked {
  constructor(
    private readonly lock: Lock,
    private readonly rows: TextRows,
  ) {}

  get length(): number {
    return this.rows.length;
  }

  /** The index of the target that it matches. */
  target(at: number): number {
    return Number(this.fields(at)[0]) - 1;
  }

  bytes(at: number): number {
    return Number(this.fields(at)[1]);
  }

  row(at: number): Row {
    return storedRow(this.lock.columns, this.fields(at), 2);
  }

  previews(at: number): Row {
    const { columns, previews = [] } = this.lock;
    return storedRow(
      previews.map(({ column }) => column),
      this.fields(at),
      2 + columns.length,
    );
  }

  private fields(at: number): TextRows[number] {
    return this.rows[at] ?? [];
  }
}

/**
 * Holds the rows until the transaction ends, so that what is read of them stays true. They are taken in the order of
 * the model's own key, so that two such statements cannot deadlock.
 */
export function lockStep(lock: Lock, exclusive: Exclusive): Step<Locked> {
  const { columns, previews = [], measured = [] } = lock;
  const rows = new RuledRows(lock, exclusive);
  const { source, given } = rows;
  const sizes = measured.map((column) => `coalesce(octet_length(${source.column(column)}::text), 0)`);
  const results = operationsSql(
    source,
    given,
    previews.map((one) => [one]),
  );
  const fields = [
    given.place,
    sizes.join(" + ") || "0",
    ...columnsSql(source, columns),
    ...previews.map(({ column }, at) => valueSql(column, `(${results[at]})`)),
  ];
  const text = `SELECT ${fields.join(", ")}${lockedSql(rows, lock)}`;
  return step(rows.statements(text, { raised: noResult(previews) }), (result) => new Locked(lock, result.rows));
}

/** The same, for when only their number is wanted. */
export function lockAndCountStep(choice: Choice & Pick<Lock, "forDelete">, exclusive: Exclusive): Step<number> {
  const rows = new RuledRows(choice, exclusive);
  const text = `SELECT count(*) FROM (SELECT${lockedSql(rows, choice)}) locked`;
  return step(rows.statements(text), (result) => Number(result.rows[0]?.[0]));
}

function lockedSql(rows: RuledRows, { model, forDelete, atMost }: Choice & Partial<Lock>): string {
  const { source, given } = rows;
  const where = rows.where();
  const order = model.key.map((column) => source.column(column)).join(", ");
  const limit = atMost === undefined ? "" : ` LIMIT ${atMost}`;
  const mode = forDelete ? "UPDATE" : "NO KEY UPDATE";
  return `${fromSql([source.table, ...given.from])}${where} ORDER BY ${order}${limit} FOR ${mode} OF ${source.alias}`;
}

/** The error of a statement that `operationsSql` has stopped. */
export function noResult(operations: readonly ColumnOperation[]): CompiledStatement["raised"] {
  return (places) => {
    const failed = operations.filter((_, at) => places.includes(at));
    return badInput(Object.fromEntries(failed.map((one) => [one.path ?? "", whyNoResult(one)])));
  };
}
