import { keyAsRecord, quoteName, sameKeySql, tableName, type Row } from "@facet/model";
import { queryRaw } from "../delegateOf.js";
import type { Plan } from "../plan/Plan.js";
import { microsecondsSlot } from "../walk/slots.js";
import type { ReadScope } from "./ReadScope.js";

/**
 * Prisma cuts a DateTime to milliseconds, and a cursor made from that would repeat or skip rows. This one raw
 * statement reads the digits that it dropped.
 */
export async function readMicroseconds(
  scope: ReadScope,
  { model, instants }: Plan,
  rows: readonly Row[],
): Promise<void> {
  const table = tableName(model);
  const digits = instants.map(
    ({ dbName }, index) => `(extract(microseconds FROM t.${quoteName(dbName)})::bigint % 1000)::int AS "${index}"`,
  );
  const keys = rows.map((row) => keyAsRecord(model.key, row));
  const found = await scope.run(() =>
    queryRaw<Record<string, number | null>>(
      scope.prisma,
      `SELECT (given.n - 1)::int AS n, ${digits.join(", ")}
       FROM jsonb_array_elements($1::jsonb) WITH ORDINALITY AS given (key, n)
       CROSS JOIN jsonb_populate_record(NULL::${table}, given.key) AS k
       JOIN ${table} AS t ON ${sameKeySql(model.key)}`,
      JSON.stringify(keys),
    ),
  );
  for (const result of found) {
    const row = rows[result.n as number] as Row;
    instants.forEach((column, index) => (row[microsecondsSlot(column)] = result[index]));
  }
}
