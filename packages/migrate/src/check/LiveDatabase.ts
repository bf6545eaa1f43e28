import type pg from "pg";
import { quoteName } from "@facet/model";
import type { Named } from "../observe/Shape.js";

export interface TableSize {
  /** PostgreSQL's estimate. */
  readonly rows: number;
  readonly bytes: number;
}

/** A table that has never been analysed has no count, and is taken to have this many rows to a page. */
const ROWS_TO_A_PAGE = 60;
const SIZE = `
  WITH RECURSIVE family AS (SELECT to_regclass($1)::oid AS id UNION SELECT inhrelid FROM pg_inherits JOIN family ON inhparent = id)
  SELECT coalesce(round(sum(
      CASE WHEN reltuples > 0 AND relpages > 0 THEN reltuples / relpages ELSE ${ROWS_TO_A_PAGE} END * pg_relation_size(oid) / 8192)), 0)::float8 AS rows,
    coalesce(sum(pg_table_size(oid)), 0)::float8 AS bytes
  FROM family JOIN pg_class ON oid = id`;

/** The database that is serving. Each read is a transaction of its own that cannot write, and is soon over. */
export class LiveDatabase {
  private readonly sizes = new Map<string, TableSize>();

  constructor(private readonly client: pg.Client) {}

  async read<Row extends pg.QueryResultRow>(text: string, values: unknown[] = []): Promise<Row[]> {
    // Without row security, a count is either whole or refused.
    await this.client.query(
      "BEGIN READ ONLY; SET LOCAL statement_timeout = '60s'; SET LOCAL lock_timeout = '5s'; SET LOCAL row_security = off",
    );
    try {
      return (await this.client.query<Row>({ text, values, queryMode: "extended" } as pg.QueryConfig)).rows;
    } finally {
      await this.client.query("ROLLBACK");
    }
  }

  async sizeOf({ schema, name }: Named): Promise<TableSize> {
    const table = `${quoteName(schema)}.${quoteName(name)}`;
    const size = this.sizes.get(table) ?? (await this.measure(table));
    this.sizes.set(table, size);
    return size;
  }

  /** A small table is counted, since its estimate can be far out. */
  private async measure(table: string): Promise<TableSize> {
    const [size = { rows: 0, bytes: 0 }] = await this.read<TableSize>(SIZE, [table]).catch(() => [
      { rows: Infinity, bytes: Infinity },
    ]);
    if (size.bytes > 16e6) return size;
    const [counted] = await this.read<{ rows: number }>(`SELECT count(*)::float8 AS rows FROM ${table}`).catch(
      () => [],
    );
    return { ...size, ...counted };
  }
}

/** What to do about a read that the database refused. */
export function remedyForUnread({ code }: pg.DatabaseError): string | undefined {
  if (code === "42501") return "Give this role SELECT on the table, and BYPASSRLS if it has row security.";
  if (code === "57014" || code === "55P03") return "Run the check again at a quiet time, or on a replica.";
  return undefined;
}
