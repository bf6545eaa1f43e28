import { limitExceeded, type Filter, type Limits, type ModelDescription } from "@facet/model";
import { assertNotTooLarge } from "../prepare/Sizes.js";
import type { Write } from "../prepare/Write.js";
import { lockAndCountStep, lockStep } from "../sql/lockStep.js";
import type { Choice } from "../sql/RuledRows.js";
import { linkColumns } from "../sql/storedRow.js";
import { matching, withKey } from "../sql/Target.js";
import type { WriteScope } from "../WriteScope.js";
import { validatedResults } from "./operations.js";
import { Outcomes, type RowsOutcome } from "./Outcomes.js";
import { pendingRow } from "./PendingRow.js";
import { checkReferences } from "./references.js";
import { inChunks, inRuns } from "./runs.js";
import { updateAlike } from "./updateAlike.js";
import { changesNothing, conditionsOf, needsRow, updateRows } from "./updateRows.js";
import { updateRun } from "./updateRun.js";

/** Values larger than this are worth a statement that counts their rows first. */
const SMALL_BYTES = 4_096;

/**
 * Changes the rows that match and that the caller may both read and update. With `returning`, the outcome has their
 * keys, in the order of the old ones.
 */
export function updateWhere(scope: WriteScope, write: Write, filter: Filter, returning: boolean): Promise<RowsOutcome> {
  const choice = {
    model: write.model,
    targets: [matching(filter)],
    conditions: conditionsOf(scope, write, {}),
    many: true,
  };
  const readsRows = returning || needsRow(scope, write) || validatedResults(write).length > 0;
  return readsRows ? updateLocked(scope, write, choice, returning) : updateAtOnce(scope, write, choice);
}

async function updateAtOnce(scope: WriteScope, write: Write, choice: Choice): Promise<RowsOutcome> {
  const { operations, bytes } = write;
  const row = pendingRow(write);
  await checkReferences(scope, [row]);
  // An UPDATE locks rows in whatever order it finds them, and many callers add to the same rows at once.
  if (operations.length > 0 || bytes > SMALL_BYTES || changesNothing(write)) {
    const count = await scope.send(lockAndCountStep(choice, scope.exclusive));
    if (changesNothing(write)) return { count, rows: [] };
    if (bytes > SMALL_BYTES) assertNotTooLarge(count * bytes, scope.limits);
  }
  return { count: await updateAlike(scope, row, choice), rows: [] };
}

async function updateLocked(scope: WriteScope, write: Write, choice: Choice, returns: boolean): Promise<RowsOutcome> {
  const { limits } = scope;
  const { model, hooked, nested } = write;
  const inTurn = hooked || nested.length > 0;
  const most = inTurn || returns ? limits.listRows : Math.floor(limits.writeBytes / write.bytes);
  const columns = needsRow(scope, write) && !inTurn ? linkColumns(model) : model.key;
  const measured = validatedResults(write);
  const locked = await scope.send(lockStep({ ...choice, columns, measured, atMost: most + 1 }, scope.exclusive));
  if (locked.length > most && (inTurn || returns))
    throw tooMany(model, limits, inTurn ? "runs row by row" : "returns them");
  let total = 0;
  for (let at = 0; at < locked.length; at++) total += write.bytes + locked.bytes(at);
  assertNotTooLarge(total, limits);

  const options = { returning: returns ? model.key : undefined, list: write };
  if (inTurn) {
    const items = Array.from({ length: locked.length }, (_, at) => ({
      write,
      target: withKey(model.key, locked.row(at)),
    }));
    return updateRows(scope, items, { ...options, guard: choice.targets[0]?.rest });
  }
  const outcomes = new Outcomes(options);
  for (const places of inChunks(locked.length, (at) => at)) {
    await inRuns(
      places,
      (at) => ({ hooked: false, bytes: write.bytes + locked.bytes(at) }),
      async (run) => {
        outcomes.add(
          await updateRun(
            scope,
            run.map((at) => pendingRow(write, undefined, locked.row(at))),
            options,
          ),
        );
        return run.length;
      },
    );
  }
  return outcomes;
}

export function tooMany({ name }: ModelDescription, limits: Limits, because: string): Error {
  const what = `Too many ${name} rows match for a write that ${because}`;
  return limitExceeded(limits, "listRows", what, "Narrow the filter, and repeat the write.");
}
