import { tableName, type ModelDescription, type Transaction } from "@facet/model";
import { Statement } from "@facet/select";
import type { KeyValues } from "../prepare/Write.js";
import { fromSql, GivenRows } from "./GivenRows.js";
import { NO_STEP, step, type Step } from "./Step.js";

/** PostgreSQL's lock table has room for about 64 locks a connection, and all connections share it. */
const MOST_KEY_LOCKS = { atOnce: 32, inTransaction: 256 };
const keyLocksHeld = new WeakMap<Transaction["sql"], number>();

/** The types that PostgreSQL has no hash function for. */
const UNHASHED = /^(money|"?bit)/;

/**
 * Waits for, and then holds until the transaction ends, the right to create the rows with these keys. Without it, two
 * writes would both find no row, and one would fail to create it.
 *
 * A few keys get a lock each, in the order of their hashes, under a shared lock for the table. More than a few take
 * the table's lock for themselves. These are advisory locks, so they hold up no other kind of write.
 */
export function takeTurnsStep(
  { sql }: Transaction,
  model: ModelDescription,
  sought: readonly KeyValues[],
): Step<undefined> {
  if (sought.length === 0) return NO_STEP;
  const statement = new Statement();
  const table = statement.typed(tableName(model), "text");
  const done = (text: string): Step<undefined> => step([{ text, values: statement.values }], () => undefined);
  const held = (keyLocksHeld.get(sql) ?? 0) + sought.length;
  // Two loops of single upserts would deadlock if each went on to want the table's lock for itself.
  if (sought.length > MOST_KEY_LOCKS.atOnce || (sought.length > 1 && held > MOST_KEY_LOCKS.inTransaction))
    return done(`SELECT pg_advisory_xact_lock(hashtextextended(${table}, 0))`);
  keyLocksHeld.set(sql, held);
  const given = new GivenRows(statement, sought.length);
  const keys = [...new Set(sought.map(({ key }) => key))];
  const hashes = keys.map((key) => {
    // PostgreSQL hashes alike what it finds equal.
    const parts = key.map((column) => {
      const value = given.comparable(
        column,
        sought.map(({ values }) => values[column.property]),
      );
      if (column.looseCollation) return `hashtextextended(${value}::text, 0)`;
      return UNHASHED.test(column.sqlType) ? `${value}::text` : value;
    });
    return `hash_record_extended(ROW(${table}, ${parts.join(", ")}), 0)`;
  });
  const chosen = given.list(
    sought.map(({ key }) => String(keys.indexOf(key) + 1)),
    "int",
  );
  return done(
    `SELECT pg_advisory_xact_lock(hash) FROM (SELECT pg_advisory_xact_lock_shared(hashtextextended(${table}, 0))) whole,
       (SELECT (ARRAY[${hashes.join(", ")}])[${chosen}] AS hash${fromSql(given.from)}) hashes ORDER BY hash`,
  );
}
