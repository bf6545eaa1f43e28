import pg from "pg";

// No function is assigned to a property here, as pg's own promises do with their callback. V8 puts such a function
// straight into the old generation, where it keeps all of a result's rows alive until the next full collection.

/** Runs a statement. */
export function submitQuery<R extends pg.QueryResultRow>(
  client: pg.ClientBase,
  config: pg.QueryConfig,
): Promise<pg.QueryResult<R>> {
  return new Promise((resolve, reject) => {
    client.query<R>(config, (error, result) => (error ? reject(error) : resolve(result)));
  });
}

// pg declares `submit` as a property, though it is a method.
const submitOne = (pg.Query.prototype as pg.Submittable).submit;
const unsynced = new WeakMap<pg.Connection, pg.Connection>();

/**
 * Runs a statement once for each list of values, with one write to the socket and one Sync at the end, so that
 * PostgreSQL too answers in one write. If a run fails, there are no results at all.
 */
export function submitRepeatedly(
  client: pg.ClientBase,
  config: pg.QueryConfig,
  runs: readonly unknown[][],
): Promise<pg.QueryResult[]> {
  return new Promise((resolve, reject) => {
    const query = new pg.Query({ ...config, queryMode: "extended" } as pg.QueryConfig, (error, results) =>
      error ? reject(error) : resolve([results].flat() as pg.QueryResult[]),
    );
    function submit(connection: pg.Connection): void {
      const open = unsynced.get(connection) ?? (Object.create(connection, { sync: { value() {} } }) as pg.Connection);
      unsynced.set(connection, open);
      connection.stream.cork();
      for (const values of runs) submitOne.call(Object.assign(query, { values }), open);
      connection.sync();
      connection.stream.uncork();
    }
    client.query(Object.assign(query, { submit }));
  });
}
