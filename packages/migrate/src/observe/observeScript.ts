import type pg from "pg";
import { isConcurrent, needsOwnTransaction, partsOf, transactionKind } from "../migrate/runScript.js";
import { splitScript, type Statement } from "../migrate/splitScript.js";
import { namedTables, type NamedTables } from "./namedTables.js";
import { readShape, type Shape } from "./Shape.js";

/** What a lock keeps other transactions from doing to a table. */
export type Blocks = "writes" | "reads and writes";

/** What one statement did. */
export interface ObservedStep {
  readonly statement: Statement;
  readonly before: Shape;
  readonly after: Shape;
  /** The steps of a script that ran in one transaction have the same number. */
  readonly transaction: number;
  /** By table, what its transaction kept from others by the time that it ended. */
  readonly locks: ReadonlyMap<number, Blocks>;
  /** The tables that it read whole. */
  readonly scanned: ReadonlySet<number>;
  /** The tables that it takes rows from in order to write others, however few it read here. */
  readonly sources: ReadonlySet<number>;
  /** The table that it names to write rows of, and any other that it newly holds the lock of a writer on. */
  readonly written: ReadonlySet<number>;
  /** Why it could not be run, where that is only for want of the real rows. */
  readonly untried?: string;
}

export interface Observation {
  readonly steps: readonly ObservedStep[];
  /** The statement that failed, after which nothing was run. */
  readonly failure?: { readonly statement: Statement | undefined; readonly message: string };
}

interface Activity {
  readonly id: number;
  readonly scans: number;
  readonly modes: readonly string[];
}

const ACTIVITY = `
  SELECT relation::bigint::float8 AS id, pg_stat_get_xact_numscans(relation)::float8 AS scans, array_agg(mode) AS modes
  FROM pg_locks WHERE pid = pg_backend_pid() AND locktype = 'relation' GROUP BY relation`;
const ABOUT_ROWS = ["InsertStmt", "UpdateStmt", "MergeStmt", "SelectStmt", "DoStmt", "CallStmt"];
const BLOCKS_WRITES = ["ShareLock", "ShareRowExclusiveLock", "ExclusiveLock"];

/**
 * Runs a script on a scratch database, in the transactions that a deploy would, and notes what PostgreSQL does for each
 * statement. So no list of which statements lock or rewrite has to be kept, and what a DO block does is seen too.
 * `passesOver` names the statements that must not be run there.
 */
export async function observeScript(
  client: pg.Client,
  shape: Shape,
  script: string,
  passesOver: (statement: Statement) => Promise<boolean> | boolean = () => false,
): Promise<Observation> {
  const text = script.replace(/^\ufeff/, "");
  const statements = (await splitScript(text)) ?? [{ sql: text, line: 1, node: { String: {} } }];
  const steps: ObservedStep[] = [];
  let current: Statement | undefined;
  const latest = (): Shape => steps.at(-1)?.after ?? shape;

  async function inTransaction(group: readonly Statement[]): Promise<void> {
    const start = steps.length;
    await client.query("BEGIN");
    try {
      let activity: readonly Activity[] = [];
      for (const statement of group) {
        const counted = await scanCounts(client, latest());
        const untried = await runOnEmptyTables(client, (current = statement));
        const earlier = activity;
        activity = (await client.query<Activity>(ACTIVITY)).rows;
        steps.push({
          statement,
          before: latest(),
          after: await readShape(client, shape.home),
          transaction: start,
          ...effectsOf(activity, earlier, counted, await namedTables(client, statement.node)),
          untried,
        });
      }
      await client.query("COMMIT");
    } catch (error) {
      await client.query("ROLLBACK");
      if (needsOwnTransaction(error)) steps.length = start;
      throw error;
    }
  }

  async function alone(statement: Statement): Promise<void> {
    try {
      return await inTransaction([statement]);
    } catch (error) {
      if (!needsOwnTransaction(error)) throw error;
    }
    await client.query(statement.sql);
    const after = await readShape(client, shape.home);
    const unseen = effectsOf([], [], new Map(), { targets: [], sources: [] });
    steps.push({ statement, before: latest(), after, transaction: steps.length, ...unseen });
  }

  try {
    for (const part of partsOf(statements)) {
      const own: Statement[] = [];
      for (const one of part) if (transactionKind(one) === "" && !(await passesOver(one))) own.push(one);
      const ranAsOne =
        !own.some(isConcurrent) &&
        (await inTransaction(own).then(
          () => true,
          (error: Error) => (needsOwnTransaction(error) ? false : Promise.reject(error)),
        ));
      if (!ranAsOne) for (const statement of own) await alone(statement);
    }
    return { steps };
  } catch (error) {
    return { steps, failure: { statement: current, message: (error as Error).message } };
  }
}

/** A statement about rows may need some that a scratch database lacks, and that is no fault of its script. */
async function runOnEmptyTables(client: pg.Client, { sql, node }: Statement): Promise<string | undefined> {
  if (!ABOUT_ROWS.some((kind) => kind in node)) return void (await client.query(sql));
  await client.query("SAVEPOINT facet_step");
  return client.query(sql).then(
    () => undefined,
    async (error: pg.DatabaseError) => {
      if (!/^(2[123]|P0)/.test(error.code ?? "")) throw error;
      await client.query("ROLLBACK TO facet_step");
      return error.message;
    },
  );
}

/** The counts are not those of this transaction alone, so only their growth tells. */
async function scanCounts(client: pg.Client, { tables }: Shape): Promise<Map<number, number>> {
  const text = "SELECT id::float8, pg_stat_get_xact_numscans(id::oid)::float8 AS scans FROM unnest($1::bigint[]) id";
  const { rows } = await client.query<Omit<Activity, "modes">>(text, [tables.map(({ id }) => id)]);
  return new Map(rows.map(({ id, scans }) => [id, scans]));
}

function effectsOf(
  now: readonly Activity[],
  earlier: readonly Activity[],
  counted: ReadonlyMap<number, number>,
  { targets, sources }: NamedTables,
): Pick<ObservedStep, "locks" | "scanned" | "sources" | "written"> {
  const locks = new Map<number, Blocks>();
  for (const { id, modes } of now) {
    if (modes.includes("AccessExclusiveLock")) locks.set(id, "reads and writes");
    else if (modes.some((mode) => BLOCKS_WRITES.includes(mode))) locks.set(id, "writes");
  }
  const writers = (all: readonly Activity[]): number[] =>
    all.filter(({ modes }) => modes.includes("RowExclusiveLock")).map(({ id }) => id);
  const wrote = new Set(writers(earlier));
  return {
    locks,
    scanned: new Set(now.filter(({ id, scans }) => scans > (counted.get(id) ?? Infinity)).map(({ id }) => id)),
    sources: new Set(sources),
    written: new Set([...targets, ...writers(now).filter((id) => !wrote.has(id))]),
  };
}
