import type { ModelDescription } from "@facet/model";
import { together, type Step } from "../sql/Step.js";
import type { WriteScope } from "../WriteScope.js";
import { holdStagedStep, type StagedTest, type Subjects } from "./holdStagedStep.js";

/** Whether the rows pass the tests, which then hold until the commit. `changed` is as for `Holding`. */
export async function passesAll(
  scope: WriteScope,
  subjects: Subjects,
  tests: readonly StagedTest[],
  changed?: ModelDescription,
): Promise<boolean> {
  const steps = tests.map((test): Step<boolean> => {
    const holding = scope.holding(changed);
    const { statements, read } = holdStagedStep(subjects, test, holding);
    return { statements: holding.needsEarlierLocks ? [...statements, ...statements] : statements, read };
  });
  return (await scope.send(together(...steps))).every(Boolean);
}
