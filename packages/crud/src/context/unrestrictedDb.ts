import { asList, isPlainObject, type ModelDescription, type Row, type Transaction } from "@facet/model";
import { selectColumns, Selection, selectionBehind } from "@facet/select";
import { callExactly, callPrisma, touchesExactInstants } from "./callPrisma.js";
import { defer } from "./deferredCall.js";
import { isRead, modelProxy, type ModelMethod } from "./modelProxy.js";
import type { DbContext } from "./Runtime.js";

type Methods = Record<string, (...args: unknown[]) => Promise<unknown>>;

const LOADS_RELATIONS = /^(find|(create|update|upsert|delete)$)/;
const RAW = ["$queryRaw", "$queryRawUnsafe", "$executeRaw", "$executeRawUnsafe"];

/** Prisma Client itself, without rules, validation or hooks, but in the request's transaction and history. */
export function createUnrestrictedDb(context: DbContext): object {
  // Raw SQL may write, so it always runs on the primary, in a transaction that names the caller.
  const raw = RAW.map((name) => [
    name,
    (...args: unknown[]) =>
      defer(context, true, (inner) =>
        inner.inTransaction(async ({ reads }) => (reads.prisma as Methods)[name]?.(...args)),
      ),
  ]);
  return modelProxy(context, "unrestrictedDb", call, Object.fromEntries(raw) as object);
}

async function call(context: DbContext, model: ModelDescription, name: ModelMethod, given: Row): Promise<unknown> {
  const asked = selectionBehind(given.select, model);
  const args: Row = asked ? { ...given, select: selectColumns([...model.key, ...asked.columns]) } : { ...given };
  // Prisma reads a joined relation as JSON, and rounds each Decimal in it.
  if (context.runtime.joinsRelations && LOADS_RELATIONS.test(name)) args.relationLoadStrategy = "query";
  const result = await (isRead(name) && !touchesExactInstants(model, args)
    ? callPrisma<unknown>(context.reads.prisma, model, name, args)
    : context.inTransaction(({ transaction }) => callExactly<unknown>(transaction as Transaction, model, name, args)));
  // The resolver has chosen these rows, so the read rule does not take them away when their relations are loaded.
  const nothingYet = new Selection(model);
  for (const row of asList(result)) if (isPlainObject(row)) context.scope.produced.set(row, nothingYet);
  return result;
}
