import { passKeys, type Column, type ModelDescription, type Row, type Transaction } from "@facet/model";

const chosen = new WeakMap<Transaction, Map<Column, bigint[]>>();

/**
 * Keeps each sequence from giving out the keys that the rows bring. Those that it could soon reach are passed at once,
 * and the others at the commit, so that a write which is taken back cannot use the sequence up. `areNew`
 * says that a row without a key will draw one.
 */
export async function reserveKeys(
  transaction: Transaction,
  model: ModelDescription,
  rows: readonly Row[],
  areNew: boolean,
): Promise<void> {
  for (const column of model.columns) {
    if (!column.autoincrement) continue;
    const given = rows
      .map((row) => row[column.property])
      .filter((key) => typeof key === "number" || typeof key === "bigint");
    if (given.length > 0) remember(transaction, column, given);
    const keys = chosen.get(transaction)?.get(column);
    const draws = areNew && rows.some((row) => (row[column.property] ?? undefined) === undefined);
    // Nobody else can meet a key of a dry run's.
    if (keys && draws) await passKeys(transaction.sql, column, keysSql(keys), rows.length);
    else if (given.length > 0 && !transaction.dryRun)
      await passKeys(transaction.sql, column, keysSql(given), rows.length);
  }
}

function remember(transaction: Transaction, column: Column, given: readonly (number | bigint)[]): void {
  const byColumn = chosen.get(transaction) ?? new Map<Column, bigint[]>();
  const keys = byColumn.get(column) ?? [];
  if (keys.length === 0) transaction.beforeCommit(() => passKeys(transaction.sql, column, keysSql(keys)));
  for (const key of given) keys.push(BigInt(key));
  chosen.set(transaction, byColumn.set(column, keys));
}

function keysSql(keys: readonly (number | bigint)[]): string {
  return `SELECT unnest('{${keys.map(BigInt).join()}}'::bigint[])`;
}
