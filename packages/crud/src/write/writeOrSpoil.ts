import type { DbContext } from "../context/Runtime.js";
import type { RuledWriter } from "./RuledWriter.js";

/**
 * Writes in the context's transaction. A rule, a validator or a hook can refuse a row once it is written, and a resolver
 * or a middleware that catches the error must not let the row stay.
 */
export async function writeOrSpoil<T>(
  { writer, transaction }: DbContext,
  work: (writer: RuledWriter) => T | Promise<T>,
): Promise<T> {
  try {
    return await work(writer);
  } catch (error) {
    if (writer.hasWritten) transaction?.spoil(error);
    throw error;
  }
}
