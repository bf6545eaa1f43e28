import { PrismaPg } from "@prisma/adapter-pg";
import type { SqlDriverAdapterFactory, SqlQuery, SqlQueryable } from "@prisma/driver-adapter-utils";
import pg from "pg";

export type Run = (config: pg.QueryConfig) => Promise<pg.QueryResult>;

export interface AdapterOptions {
  readonly schema: string;
  readonly mendRead: (query: SqlQuery) => SqlQuery;
  readonly mendFilters: (query: SqlQuery) => SqlQuery;
  /** Runs a statement outside any transaction. */
  readonly run: Run;
  /** Gives the open transaction that Prisma is being asked to join. */
  readonly takeTransaction: () => Run;
}

/** Facet begins and ends each transaction itself, so Prisma's own statements for that are dropped. */
const BOUNDARIES = new Set(["BEGIN", "COMMIT", "ROLLBACK"]);

/** Prisma's PostgreSQL adapter, for its mapping of types, with every statement sent through Facet's connections. */
export function createAdapter({
  schema,
  mendRead,
  mendFilters,
  run,
  takeTransaction,
}: AdapterOptions): SqlDriverAdapterFactory {
  const ignore = (): void => undefined;
  const joinTransaction = (): object => {
    const runInside = takeTransaction();
    const query = (config: pg.QueryConfig): Promise<unknown> =>
      BOUNDARIES.has(config.text) ? Promise.resolve({ rowCount: 0 }) : runInside(config);
    return { query, on: ignore, removeListener: ignore, release: ignore };
  };
  // The adapter accepts only a pg.Pool, of which it calls these two methods. This one never opens a connection.
  const gateway = Object.assign(new pg.Pool(), {
    query: run,
    connect: () => Promise.resolve(joinTransaction()),
  });
  const factory = new PrismaPg(gateway, { schema });

  function mended<Q extends SqlQueryable>(queryable: Q): Q {
    const queryRaw = queryable.queryRaw.bind(queryable);
    const executeRaw = queryable.executeRaw.bind(queryable);
    queryable.queryRaw = (query) => queryRaw(mendFilters(mendRead(query)));
    queryable.executeRaw = (query) => executeRaw(mendFilters(query));
    return queryable;
  }

  return {
    provider: factory.provider,
    adapterName: factory.adapterName,
    async connect() {
      const adapter = await factory.connect();
      const startTransaction = adapter.startTransaction.bind(adapter);
      adapter.startTransaction = async () => mended(await startTransaction());
      return mended(adapter);
    },
  };
}
