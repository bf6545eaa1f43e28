import type { ModelDescription } from "./description.js";

/** Starts the log's name for the entries that hold only a model's deciding columns. They are no part of history. */
export const DECIDING = "_deciding ";

/** The name under which the change log has a model's deleted and changed rows, if it has them. */
export function logName({ history, prismaName, deciding, view, key }: ModelDescription): string | undefined {
  if (history) return prismaName;
  return deciding.size > 0 && !view && key.length > 0 ? DECIDING + prismaName : undefined;
}
