import { idOf, stillReferred, type Column, type ModelDescription, type Relation, type Row } from "@facet/model";
import { ANY_ROW } from "../prepare/Write.js";
import { deleteStep } from "../sql/deleteStep.js";
import { findStep } from "../sql/findStep.js";
import { isManyToMany, moveLinksStep, removeAllLinksStep } from "../sql/linkSteps.js";
import { lockStep } from "../sql/lockStep.js";
import { NO_CONDITIONS, type Choice } from "../sql/RuledRows.js";
import { linkColumns, spelling } from "../sql/storedRow.js";
import { withKey } from "../sql/Target.js";
import { updateStep } from "../sql/updateStep.js";
import type { WriteScope } from "../WriteScope.js";
import { unlinked } from "../nested/linkValues.js";
import { inChunks } from "./runs.js";

/**
 * With `relationMode = "prisma"` the database has no foreign keys, so what those would do is done here. Like theirs, it
 * meets no rule and runs no hook.
 */

/** The model's columns that the relation's other end holds, if that is left to the writer. */
function followedColumns(relation: Relation): readonly Column[] {
  if (!relation.emulated || relation.target.view) return [];
  return isManyToMany(relation) ? [idOf(relation.model)] : relation.opposite.references;
}

export function hasFollowers({ relations }: ModelDescription): boolean {
  return relations.some((relation) => followedColumns(relation).length > 0);
}

/** Whether other rows may have to follow this change. */
export function isFollowed({ relations }: ModelDescription, change: Row): boolean {
  return relations.some((relation) => followedColumns(relation).some(({ property }) => property in change));
}

/** Deals with the rows that refer to these, which are locked and about to be deleted. `going` ends a cycle of cascades. */
export async function followDeletions(
  scope: WriteScope,
  model: ModelDescription,
  rows: readonly Row[],
  going = new Set<string>(),
): Promise<void> {
  const identity = (of: ModelDescription, row: Row): string => `${of.prismaName} ${spelling(of.key, row)}`;
  for (const row of rows) going.add(identity(model, row));
  for (const relation of model.relations.filter((one) => followedColumns(one).length > 0)) {
    const { target, opposite } = relation;
    const choice = referringTo(relation, rows);
    if (isManyToMany(relation)) await scope.send(removeAllLinksStep(relation, rows));
    else if (opposite.onDelete === "SetNull")
      await rewrite(
        scope,
        choice,
        rows.map(() => unlinked(opposite)),
      );
    else if (opposite.onDelete !== "Cascade") await assertNone(scope, choice);
    else if (!hasFollowers(target)) await scope.send(deleteStep(choice, scope.exclusive));
    else {
      const locked = await scope.send(
        lockStep({ ...choice, columns: linkColumns(target), forDelete: true }, scope.exclusive),
      );
      for (const chunk of inChunks(locked.length, (at) => locked.row(at))) {
        const children = chunk.filter((row) => !going.has(identity(target, row)));
        if (children.length === 0) continue;
        await followDeletions(scope, target, children, going);
        await scope.send(deleteStep(byKeys(target, children), scope.exclusive));
      }
    }
  }
}

export interface Move {
  readonly before: Row;
  readonly row: Row;
}

/** Deals with the rows that referred to these as they were before their update. */
export async function followUpdates(
  scope: WriteScope,
  model: ModelDescription,
  updates: readonly Move[],
): Promise<void> {
  for (const relation of model.relations) {
    const { opposite } = relation;
    const columns = followedColumns(relation);
    const moves = updates.filter(({ before, row }) => spelling(columns, before) !== spelling(columns, row));
    if (moves.length === 0) continue;
    const choice = referringTo(
      relation,
      moves.map(({ before }) => before),
    );
    const moved = ({ row }: Move): Row =>
      Object.fromEntries(opposite.foreignKey.map(({ property }, at) => [property, row[columns[at]?.property ?? ""]]));
    if (isManyToMany(relation)) await scope.send(moveLinksStep(relation, moves));
    else if (opposite.onUpdate === "Cascade") await rewrite(scope, choice, moves.map(moved));
    else if (opposite.onUpdate === "SetNull")
      await rewrite(
        scope,
        choice,
        moves.map(() => unlinked(opposite)),
      );
    else await assertNone(scope, choice);
  }
}

function referringTo(relation: Relation, rows: readonly Row[]): Choice {
  const targets = rows.map((row) => ({ ...ANY_ROW, owner: { relation, row } }));
  return { model: relation.target, targets, conditions: NO_CONDITIONS, many: true };
}

function byKeys(model: ModelDescription, rows: readonly Row[]): Choice {
  return { model, targets: rows.map((row) => withKey(model.key, row)), conditions: NO_CONDITIONS };
}

async function assertNone(scope: WriteScope, { model, targets }: Choice): Promise<void> {
  if ((await scope.send(findStep({ model, targets, visible: true }))).some(Boolean)) throw stillReferred(model);
}

/** Gives the rows of each target its change. A foreign key may itself be referred to. */
async function rewrite(scope: WriteScope, choice: Choice, changes: readonly Row[]): Promise<void> {
  const { model } = choice;
  if (!isFollowed(model, changes[0] ?? {}))
    return void (await scope.send(updateStep({ ...choice, changes }, scope.exclusive)));
  const locked = await scope.send(lockStep({ ...choice, columns: linkColumns(model) }, scope.exclusive));
  await scope.send(updateStep({ ...choice, changes }, scope.exclusive));
  const moveAt = (at: number): Move => ({
    before: locked.row(at),
    row: { ...locked.row(at), ...changes[locked.target(at)] },
  });
  for (const moves of inChunks(locked.length, moveAt)) await followUpdates(scope, model, moves);
}
