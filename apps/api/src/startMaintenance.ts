import { followSchema, noteSchema, pruneHistory } from "@facet/history";
import { hasCode } from "@facet/model";
import { mayMaintain } from "@facet/role";
import type { Facet } from "./Facet.js";
import { pruneIdempotencyKeys } from "./operation/idempotency.js";

const EVERY_MS = 5_000;

/**
 * Drops history and idempotency keys that are past their time. It also gives new changes their positions, so that
 * a first subscriber does not wait for a backlog, and notes the tables that another tool has changed. Any
 * number of processes may do this at once.
 */
export function startMaintenance({ feed, database, description, settings, log }: Facet): { stop(): Promise<void> } {
  let running: Promise<void> | undefined;
  let may = { history: false, idempotency: false };
  const round = async (): Promise<void> => {
    // Start-up has named the grants that are missing. They take effect as soon as they are given.
    if (!may.history || !may.idempotency) may = await mayMaintain(database.pool);
    if (may.history) await feed.catchUp().then(() => pruneHistory(database.pool, settings.historyDays));
    await (may.history ? noteSchema : followSchema)(database.pool, description);
    if (may.idempotency) await pruneIdempotencyKeys(database.pool);
  };
  const timer = setInterval(() => {
    running ??= round()
      .catch((err: unknown) => {
        if (!hasCode(err, "FORBIDDEN")) return log.warn({ err }, "Maintenance failed, and will be tried again");
        may = { history: false, idempotency: false };
        log.warn(`Maintenance waits for a GRANT. ${err.message}`);
      })
      .finally(() => (running = undefined));
  }, EVERY_MS).unref();
  return { stop: async () => (clearInterval(timer), running) };
}
