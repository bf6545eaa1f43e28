import type { RuledWriter } from "@facet/write";
import type { DbContext } from "./Runtime.js";

/**
 * Writes in the context's transaction. A rule, a validator or a hook can refuse a row once it is written, and a resolver
 * or a middleware that catches the error must not let the row stay. `goesOn` is as for `newWriter`.
 */
export async function writeOrSpoil<T>(
  context: DbContext,
  goesOn: boolean,
  work: (writer: RuledWriter) => T | Promise<T>,
): Promise<T> {
  const writer = context.newWriter(goesOn);
  try {
    return await work(writer);
  } catch (error) {
    if (writer.hasWritten) context.transaction?.spoil(error);
    throw error;
  }
}
