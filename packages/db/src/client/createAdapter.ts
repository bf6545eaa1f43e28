import { PrismaPg } from "@prisma/adapter-pg";
import type { SqlDriverAdapterFactory, SqlQuery, SqlQueryable } from "@prisma/driver-adapter-utils";
import type pg from "pg";
import type { StandIns } from "./StandIns.js";

export type Run = (config: pg.QueryConfig) => Promise<pg.QueryResult>;

/** Where the statements of one of Prisma's transactions go. */
export interface Route {
  readonly run: Run;
  readonly standIns?: StandIns;
}

export interface AdapterOptions {
  readonly schema: string;
  /** The decimal point that the database reads `money` with. */
  readonly moneyPoint: () => string;
  /** Gives the open transaction that Prisma is being asked to join. */
  readonly takeTransaction: () => Route;
}

/** Facet begins and ends each transaction itself, so Prisma's own statements for that are dropped. */
const BOUNDARIES = new Set(["BEGIN", "COMMIT", "ROLLBACK"]);

/** Prisma's PostgreSQL adapter, for its mapping of types, with every statement sent through Facet's connections. */
export function createAdapter({ schema, moneyPoint, takeTransaction }: AdapterOptions): SqlDriverAdapterFactory {
  const ignore = (): void => undefined;
  let joining: Route | undefined;
  const joinTransaction = (): object => {
    const route = joining as Route;
    const query = (config: pg.QueryConfig): Promise<unknown> =>
      BOUNDARIES.has(config.text) ? Promise.resolve({ rowCount: 0 }) : route.run(config);
    return { query, on: ignore, removeListener: ignore, release: ignore };
  };
  const gateway = {
    query: () => Promise.reject(new Error("Prisma sent a statement outside the channels that Facet opened.")),
    connect: () => Promise.resolve(joinTransaction()),
  };
  const factory = new PrismaPg({}, { schema });

  return {
    provider: factory.provider,
    adapterName: factory.adapterName,
    async connect() {
      const adapter = await factory.connect();
      // It knows a pool only by its own copy of `pg`, which may not be Facet's. So it makes one, which never connects.
      Object.assign(adapter.underlyingDriver(), gateway);
      const startTransaction = adapter.startTransaction.bind(adapter);
      adapter.startTransaction = async () => {
        const { standIns } = (joining = takeTransaction());
        return withTrueValues(await startTransaction(), standIns, moneyPoint);
      };
      return adapter;
    },
  };
}

/** Corrects the parameters of each statement. Its text is left as it is. */
function withTrueValues<Q extends SqlQueryable>(
  queryable: Q,
  standIns: StandIns | undefined,
  moneyPoint: () => string,
): Q {
  const queryRaw = queryable.queryRaw.bind(queryable);
  const executeRaw = queryable.executeRaw.bind(queryable);
  const corrected = (query: SqlQuery): SqlQuery => localMoney(trueValues(query, standIns), moneyPoint);
  queryable.executeRaw = (query) => executeRaw(corrected(query));
  queryable.queryRaw = async (query) => {
    const result = await queryRaw(corrected(query));
    standIns?.replaceIn(result);
    return result;
  };
  return queryable;
}

function trueValues(query: SqlQuery, standIns: StandIns | undefined): SqlQuery {
  if (standIns === undefined && !query.args.some(Array.isArray)) return query;
  const args = [...query.args];
  const argTypes = query.argTypes.map((type, at): typeof type => {
    const value = args[at];
    // Prisma calls a list in a filter a scalar, and the adapter would then send its bytes as base64 text.
    if (Array.isArray(value)) return { ...type, arity: "list" };
    const text = standIns?.textOf(value, type);
    if (!text) return type;
    args[at] = text;
    return { scalarType: "string", arity: "scalar" };
  });
  return { ...query, args, argTypes };
}

/** Prisma writes money with a point, which some locales take for a separator of thousands. */
function localMoney(query: SqlQuery, moneyPoint: () => string): SqlQuery {
  if (!query.argTypes.some(({ dbType }) => dbType === "MONEY")) return query;
  const local = (value: unknown): unknown =>
    Array.isArray(value) ? value.map(local) : typeof value === "string" ? value.replace(".", moneyPoint()) : value;
  return {
    ...query,
    args: query.args.map((value, at) => (query.argTypes[at]?.dbType === "MONEY" ? local(value) : value)),
  };
}
