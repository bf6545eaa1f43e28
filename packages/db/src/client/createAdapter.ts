import type { Row } from "@facet/model";
import { PrismaPg } from "@prisma/adapter-pg";
import type { SqlDriverAdapterFactory, SqlQuery, SqlQueryable } from "@prisma/driver-adapter-utils";
import pg from "pg";

export type Run = (config: pg.QueryConfig) => Promise<pg.QueryResult>;

/** Prisma cuts every instant to milliseconds, on its way in and out. This carries the rest past it, for one call. */
export interface ExactInstants {
  /** The text that each stand-in is for, by its time. */
  readonly standIns: Map<number, string>;
  readonly returned: Row[];
}

/** Where the statements of one of Prisma's transactions go. */
export interface Route {
  readonly run: Run;
  readonly instants?: ExactInstants;
}

export interface AdapterOptions {
  readonly schema: string;
  /** Runs a statement outside any transaction. */
  readonly run: Run;
  /** Gives the open transaction that Prisma is being asked to join. */
  readonly takeTransaction: () => Route;
}

/** Facet begins and ends each transaction itself, so Prisma's own statements for that are dropped. */
const BOUNDARIES = new Set(["BEGIN", "COMMIT", "ROLLBACK"]);

/** Prisma's PostgreSQL adapter, for its mapping of types, with every statement sent through Facet's connections. */
export function createAdapter({ schema, run, takeTransaction }: AdapterOptions): SqlDriverAdapterFactory {
  const ignore = (): void => undefined;
  let joining: Route | undefined;
  const joinTransaction = (): object => {
    const route = joining as Route;
    const query = (config: pg.QueryConfig): Promise<unknown> =>
      BOUNDARIES.has(config.text) ? Promise.resolve({ rowCount: 0 }) : route.run(config);
    return { query, on: ignore, removeListener: ignore, release: ignore };
  };
  // The adapter accepts only a pg.Pool, of which it calls these two methods. This one never opens a connection.
  const gateway = Object.assign(new pg.Pool(), {
    query: run,
    connect: () => Promise.resolve(joinTransaction()),
  });
  const factory = new PrismaPg(gateway, { schema });

  return {
    provider: factory.provider,
    adapterName: factory.adapterName,
    async connect() {
      const adapter = await factory.connect();
      const startTransaction = adapter.startTransaction.bind(adapter);
      adapter.startTransaction = async () => {
        const { instants } = (joining = takeTransaction());
        return withTrueValues(await startTransaction(), instants);
      };
      return withTrueValues(adapter);
    },
  };
}

/** Corrects the parameters of each statement. Its text is left as it is. */
function withTrueValues<Q extends SqlQueryable>(queryable: Q, instants?: ExactInstants): Q {
  const queryRaw = queryable.queryRaw.bind(queryable);
  const executeRaw = queryable.executeRaw.bind(queryable);
  queryable.executeRaw = (query) => executeRaw(trueValues(query, instants));
  queryable.queryRaw = async (query) => {
    const result = await queryRaw(trueValues(query, instants));
    for (const row of instants ? result.rows : []) {
      instants?.returned.push(Object.fromEntries(result.columnNames.map((name, at) => [name, row[at]])));
    }
    return result;
  };
  return queryable;
}

function trueValues(query: SqlQuery, instants: ExactInstants | undefined): SqlQuery {
  if (instants === undefined && !query.args.some(Array.isArray)) return query;
  const args = [...query.args];
  const argTypes = query.argTypes.map((type, at): typeof type => {
    const value = args[at];
    // Prisma calls a list in a filter a scalar, and the adapter would then send its bytes as base64 text.
    if (Array.isArray(value)) return { ...type, arity: "list" };
    const text = type.scalarType === "datetime" && instants?.standIns.get(new Date(value as Date | string).getTime());
    if (!text) return type;
    args[at] = text;
    return { scalarType: "string", arity: "scalar" };
  });
  return { ...query, args, argTypes };
}
