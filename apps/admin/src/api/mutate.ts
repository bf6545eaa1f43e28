import type { Values } from "../model/Model.js";
import { ask, askInFull } from "./ask.js";
import { operationOf } from "./Call.js";
import type { Change } from "./useHistory.js";
import { writes, type Write } from "./writes.js";

export interface Written {
  /** What each write answered. */
  results: unknown[];
  /** How many rows the writes name or count. */
  count: number;
  /** The writes that take it back, where the caller has any. */
  undo?: Write[];
}

/** Sends the writes as one operation, so that all of them happen or none, and one Undo covers them. */
export async function mutate(all: readonly Write[], idempotencyKey?: string): Promise<Written> {
  const last = all.some(({ undoable }) => undoable) ? "facetOperationId" : "";
  const answer = await ask<Values>(...operationOf("mutation", all, last), { idempotencyKey });
  const operation = answer.facetOperationId as string | null | undefined;
  const counts = all.map(({ selection }, at) =>
    selection === "count" ? (answer[`result${at}`] as { count: number }).count : 1,
  );
  return {
    results: all.map((_, at) => answer[`result${at}`]),
    count: counts.reduce((sum, count) => sum + count, 0),
    undo: operation ? [writes.undo(operation)] : undefined,
  };
}

/** Runs a write that counts, and rolls it back. Only models with history have `changes`. */
export async function dryRun(write: Write, listChanges = false): Promise<{ count: number; changes: Change[] }> {
  const { data, extensions } = await askInFull<{ result0: { count: number } }>(...operationOf("mutation", [write]), {
    extensions: { dryRun: true, listChanges },
  });
  return { count: data.result0.count, changes: (extensions?.changes as Change[] | undefined) ?? [] };
}
