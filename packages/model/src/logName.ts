import type { Description, ModelDescription } from "./description.js";

/** Starts the log's name for the entries that hold only a model's deciding columns. They are no part of history. */
export const DECIDING = "_deciding ";

/** The name of a model's history in the log. It stays when the model is renamed, so every release agrees on it. */
export function historyName({ recording, prismaName }: ModelDescription): string {
  return recording?.name ?? prismaName;
}

export function modelsByHistoryName({ stored }: Description): Map<string, ModelDescription> {
  return new Map([...stored.values()].map((model) => [historyName(model), model]));
}

/** The name under which the change log has a model's deleted and changed rows, if it has them. */
export function logName(model: ModelDescription): string | undefined {
  const { history, deciding, view, key } = model;
  if (history) return historyName(model);
  return deciding.size > 0 && !view && key.length > 0 ? DECIDING + historyName(model) : undefined;
}
