import { asList, type ModelDescription, type Relation, type Row } from "@facet/model";
import { isWholeList } from "../output/toRow.js";
import type { GivenRelation, GivenRow, Plan, Step } from "./Plan.js";

/**
 * The plan for rows that a resolver returned. Where one came with a relation, the resolver has chosen the related rows,
 * and the caller's arguments and rules choose among those.
 */
export function narrowPlan(plan: Plan, rows: readonly GivenRow[]): Plan {
  return { ...plan, steps: plan.steps.map((step) => narrowStep(step, rows)) };
}

function narrowStep(step: Step, rows: readonly GivenRow[]): Step {
  const { relation } = step;
  const { property, list } = relation;
  const holding = rows.filter(({ row }) => row[property] !== undefined);
  if (holding.length === 0 || step.permit === false) return step;
  const relatedTo = ({ root, row }: GivenRow): GivenRow[] =>
    asList((row[property] ?? []) as Row[]).map((one) => ({ root, row: one }));

  const holders = holding.filter(({ row }) => (list ? !isWholeList(row[property]) : row[property] === null));
  const pairs = holders.flatMap((holder) => relatedTo(holder).map(({ row }) => ({ holder, row })));
  assertKeys(relation, relation.model, holders);
  assertKeys(relation, relation.target, pairs);
  const given: GivenRelation | undefined = holders.length > 0 ? { holders, pairs } : undefined;
  return "plan" in step
    ? { ...step, given, plan: narrowPlan(step.plan, holding.flatMap(relatedTo)) }
    : { ...step, given };
}

function assertKeys(relation: Relation, { name, key }: ModelDescription, rows: readonly { row: Row }[]): void {
  if (rows.every(({ row }) => key.every(({ property }) => row[property] !== undefined))) return;
  throw new Error(
    `A resolver returned ${relation.model.name}.${relation.property} without the key of each ${name}, so nothing tells which rows it chose. ` +
      `Include ${key.map(({ property }) => property).join(" and ")}, or leave the relation out.`,
  );
}
