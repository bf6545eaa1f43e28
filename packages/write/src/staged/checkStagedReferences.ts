import type { Relation, StagedRows } from "@facet/model";
import { referenceTest } from "../rows/references.js";
import { together } from "../sql/Step.js";
import type { WriteScope } from "../WriteScope.js";
import { holdAheadStep, type StagedTest, type Subjects } from "./holdStagedStep.js";
import { passesAll } from "./passesAll.js";
import { writesSql } from "./stagedSql.js";

export interface StagedReference {
  readonly relation: Relation;
  readonly when: string;
}

/** That the foreign key is NULL, or leads to a row which the caller may read. */
export function visibleTest(scope: WriteScope, { relation, when }: StagedReference): StagedTest {
  return { filter: referenceTest(scope, relation, "").filter, when };
}

/**
 * Checks, ahead of the write, that the rows as they will be refer to no hidden row. Before that it takes the locks that
 * their rules will need on those parents, where the write's own foreign key check would take a weaker lock first.
 */
export async function checkStagedReferences(
  scope: WriteScope,
  rows: StagedRows,
  {
    future,
    references,
    rules,
  }: { future: Subjects; references: readonly StagedReference[]; rules: readonly StagedTest[] },
): Promise<boolean> {
  const moves = writesSql(
    rows,
    rows.model.relations.flatMap(({ foreignKey }) => foreignKey),
  );
  const early = (moves === "false" ? [] : rules).map((rule) =>
    holdAheadStep(
      { ...future, where: `${future.where} AND ${moves}` },
      rule,
      scope.holding(),
      (held) => held.needsEarlierLocks,
    ),
  );
  await scope.send(together(...early));
  return passesAll(
    scope,
    future,
    references.map((reference) => visibleTest(scope, reference)),
  );
}
