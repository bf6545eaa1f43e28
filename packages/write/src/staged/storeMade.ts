import { setImmediate } from "node:timers/promises";
import { fullSqlType, type Column } from "@facet/model";
import { Statement } from "@facet/select";
import { Sizes } from "../prepare/Sizes.js";
import { RUN_BYTES, RUN_ROWS } from "../rows/runs.js";
import { fromSql, GivenRows } from "../sql/GivenRows.js";
import type { WriteScope } from "../WriteScope.js";

/** `cuid(2)` hashes each id, so other requests are let in this often. */
const VALUES_AT_A_STRETCH = 200;

interface Made {
  readonly table: string;
  readonly column: Column;
  readonly count: number;
  readonly make: () => unknown;
  /** Throws if the write has been called off. */
  readonly check: () => void;
}

/** Fills a table with so many values, each with its `turn` from 1. */
export async function storeMade(
  { transaction }: WriteScope,
  { table, column, count, make, check }: Made,
): Promise<void> {
  await transaction.sql.query(
    `CREATE TEMPORARY TABLE ${table} (turn bigint, value ${fullSqlType(column)}) ON COMMIT DROP`,
  );
  for (let done = 0; done < count;) {
    const sizes = new Sizes();
    const values: unknown[] = [];
    for (let bytes = 0; values.length < Math.min(RUN_ROWS, count - done) && bytes < RUN_BYTES;) {
      const value = await make();
      bytes += sizes.of(value);
      if (values.push(value) % VALUES_AT_A_STRETCH === 0) await setImmediate();
    }
    check();
    const statement = new Statement();
    const given = new GivenRows(statement, values.length);
    const value = given.value(column, values, "toStored");
    const text = `INSERT INTO ${table} SELECT ${done} + ${given.place}, ${value}${fromSql(given.from)}`;
    await transaction.send([{ text, values: statement.values, unprepared: true }]);
    done += values.length;
  }
}
