import type { Column, Row, Sql } from "@facet/model";
import type { Stage } from "./Stage.js";
import { stagedRow, valuesAsJson } from "./stagedValue.js";

export interface QueuedRow {
  /** Its place in the queue, from 1. */
  readonly turn: number;
  readonly row: number;
  readonly data: Row;
  /** Undefined for a new row. */
  readonly key: Row | undefined;
}

interface Queued {
  readonly turn: number;
  readonly row: number;
  readonly written: string;
  readonly key: string | null;
  readonly data: string;
}

const BATCH_ROWS = 500;
const BATCH_BYTES = 1024 * 1024;

/** The rows of a plan that change something, in the order to write them. They wait in PostgreSQL until they are asked for. */
export class RowQueue {
  private constructor(
    private readonly stage: Stage,
    private readonly sql: Sql,
    private readonly table: string,
    readonly length: number,
  ) {}

  static async of(stage: Stage, sql: Sql): Promise<RowQueue> {
    const { model, writtenColumns: columns } = stage;
    const table = `${stage.plan}_queue`;
    const writes = (column: Column): string =>
      `CASE WHEN stored THEN ${stage.changes("p", column)} ELSE ${stage.gives("p", column)} END`;
    // Rows with a generated key of their own go first, so that no new key takes theirs.
    const ownKeys = columns
      .filter(({ autoincrement }) => autoincrement)
      .map((column) => `${stage.name(column)} IS NULL`);
    const { rowCount } = await sql.query(`CREATE TEMPORARY TABLE ${table} ON COMMIT DROP AS
      SELECT (row_number() OVER (ORDER BY ${["stored DESC", ...ownKeys, "n"].join(", ")}))::int AS turn, "row",
        array_to_string(ARRAY[${columns.map(writes).join(", ")}]::boolean[], '') AS written,
        CASE WHEN stored THEN ${valuesAsJson(model.key, (_column, index) => `k${index}`)} END AS key,
        ${valuesAsJson(columns, (column) => `(CASE WHEN ${writes(column)} THEN ${stage.name(column)} END)`)} AS data
      FROM ${stage.plan} p WHERE NOT stored OR strpos(changed, '1') > 0`);
    await sql.query(`CREATE INDEX ON ${table} (turn)`);
    return new RowQueue(stage, sql, table, rowCount ?? 0);
  }

  /** The rows from `first` on: that one, and as many more as make a batch. */
  async batchFrom(first: number, most = BATCH_ROWS): Promise<QueuedRow[]> {
    const { model, writtenColumns: columns } = this.stage;
    const { rows } = await this.sql.query<Queued>(`SELECT turn, "row", written, key, data FROM (
        SELECT *, sum(octet_length(data)) OVER (ORDER BY turn) AS bytes FROM ${this.table} WHERE turn >= ${first} AND turn < ${first + most}
      ) batch WHERE turn = ${first} OR bytes <= ${BATCH_BYTES} ORDER BY turn`);
    return rows.map(({ turn, row, written, key, data }) => ({
      turn,
      row,
      key: key === null ? undefined : stagedRow(model.key, key),
      data: stagedRow(columns, data, (_column, index) => written[index] === "t"),
    }));
  }
}
