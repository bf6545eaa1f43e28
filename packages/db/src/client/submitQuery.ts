import pg from "pg";

// pg declares `submit` as a property, though it is a method.
const submitOne = (pg.Query.prototype as pg.Submittable).submit;
const unsynced = new WeakMap<pg.Connection, pg.Connection>();

/**
 * Runs a statement once for each list of values, with one write to the socket and one Sync at the end, so that
 * PostgreSQL too answers in one write. If a run fails, there are no results at all.
 */
export function repeatQuery(
  client: pg.ClientBase,
  config: pg.QueryConfig,
  runs: readonly unknown[][],
): Promise<pg.QueryResult[]> {
  return new Promise((resolve, reject) => {
    const query = new pg.Query({ ...config, queryMode: "extended" } as pg.QueryConfig, (error, results) =>
      error ? reject(error) : resolve([results].flat() as pg.QueryResult[]),
    );
    query.submit = (connection): void => {
      if (!unsynced.has(connection))
        unsynced.set(connection, Object.create(connection, { sync: { value() {} } }) as pg.Connection);
      connection.stream.cork();
      for (const values of runs)
        submitOne.call(Object.assign(query, { values }), unsynced.get(connection) as pg.Connection);
      connection.sync();
      connection.stream.uncork();
    };
    client.query(query);
  });
}
