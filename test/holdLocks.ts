import { withClient } from "../packages/db/src/withClient.js";
import { closedAfterTest } from "./closedAfterTest.js";
import { sql } from "./sql.js";
import { until } from "./until.js";

/** Runs a statement in a transaction that stays open until `close`, so that others wait behind its locks. */
export async function holdLocks(url: string, statement: string, ending: "ROLLBACK" | "COMMIT" = "ROLLBACK") {
  const close = await new Promise<() => Promise<void>>((held, failed) => {
    const ended = withClient(url, async (client) => {
      await client.query(`BEGIN; ${statement}`);
      await new Promise<void>((release) => held(() => (release(), ended)));
      await client.query(ending);
    }).catch(failed);
  });
  const waiting = async () =>
    (await sql(url, "SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'"))
      .length;
  return closedAfterTest({
    close,
    waitedOnBy: (count: number) => until(async () => (await waiting()) === count, `${count} waiting for a lock`),
  });
}
