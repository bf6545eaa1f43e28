import { withClient } from "@facet/db";

/** Runs a script on a connection of its own, and returns the rows of its last statement. */
export async function runSql<Row extends object>(url: string, script: string): Promise<Row[]> {
  const results = await withClient(url, (client) => client.query<Row>(script));
  return [results].flat().at(-1)?.rows ?? [];
}

/** Runs `work` while these tables record no history. Their foreign keys are still checked. */
export async function withoutTriggers<T>(url: string, tables: readonly string[], work: () => Promise<T>): Promise<T> {
  const alter = (verb: string): Promise<unknown> =>
    runSql(url, tables.map((name) => `ALTER TABLE "${name}" ${verb} TRIGGER USER`).join("; "));
  await alter("DISABLE");
  return work().finally(() => alter("ENABLE"));
}
