import type { StagedCreates, StagedUpdates, StagedWrite } from "@facet/model";
import { allSql } from "@facet/select";
import { hasHooks } from "../prepare/Write.js";
import type { WriteScope } from "../WriteScope.js";
import { createStaged } from "./createStaged.js";
import { ownReference, refersToNewSql } from "./ownReferences.js";
import { updateStaged } from "./updateStaged.js";

/**
 * Writes rows that stay in PostgreSQL, under the rules of a mutation. It only says whether all went well: why a row is
 * refused, and what the caller may be told of that, is for the writer of rows to say.
 *
 * Updates go first, since they may give up unique values that new rows take. Those that refer to a new row go last.
 */
export async function writeStaged(scope: WriteScope, { updates, creates, advance }: StagedWrite): Promise<boolean> {
  if ((updates && hasHooks(updates.model, "update")) || (creates && hasHooks(creates.model, "create"))) return false;
  const [first, ...later] = updates ? inTurns(updates, creates) : [];
  if (first && !(await updateStaged(scope, first))) return false;
  if (creates && !(await createStaged(scope, creates, advance))) return false;
  for (const rows of later) if (!(await updateStaged(scope, rows))) return false;
  return true;
}

/** The updates that need no new row, and then those that do, relation by relation. */
function inTurns(updates: StagedUpdates, creates: StagedCreates | undefined): StagedUpdates[] {
  const own = updates.model.relations.flatMap(
    (relation) => (creates && ownReference(relation, updates, creates)) ?? [],
  );
  const waits = own.map(refersToNewSql);
  const among = (...conditions: string[]): StagedUpdates => ({
    ...updates,
    where: allSql([updates.where, ...conditions]),
  });
  const noneBefore = (end: number): string[] => waits.slice(0, end).map((wait) => `NOT ${wait}`);
  return [among(...noneBefore(waits.length)), ...waits.map((wait, at) => among(wait, ...noneBefore(at)))];
}
