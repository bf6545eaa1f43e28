import { FacetError, refusal, tableName, type Filter, type ModelDescription } from "@facet/model";
import { filterSql, flagSql, Source, Statement, whereSql } from "@facet/select";
import type { Write } from "../prepare/Write.js";
import { GivenRows } from "../sql/GivenRows.js";
import type { Conditions } from "../sql/RuledRows.js";
import { step } from "../sql/Step.js";
import { targetSql, type Target } from "../sql/Target.js";
import type { WriteScope } from "../WriteScope.js";
import { readableOperand, unreadable } from "./operations.js";

export interface Attempt {
  readonly model: ModelDescription;
  readonly action: "update" | "delete";
  readonly target: Target;
  readonly conditions: Conditions;
  readonly write?: Write;
}

/** The error for a write of one row that found `count` rows instead. */
export async function whyNotWritten(scope: WriteScope, attempt: Attempt, count: number): Promise<FacetError> {
  const { access } = scope;
  const { model, action, target, conditions, write } = attempt;
  if (count > 1) return new FacetError("CONFLICT", `The key matches several ${model.name} rows.`);
  const reasons: (readonly [holds: Filter, error: () => FacetError])[] = [
    [conditions.rule, (): FacetError => refusal(access.caller, `${action} this ${model.name}`)],
    [conditions.guard, (): FacetError => noLongerMatches(model)],
    ...(write?.operations ?? []).map(
      ({ column }) => [readableOperand(access, column), (): FacetError => unreadable(access, column)] as const,
    ),
  ];
  const statement = new Statement();
  const source = new Source(statement, model);
  const isSecured = `row_security_active(${statement.typed(tableName(model), "text")})`;
  const flags = [...reasons.map(([holds]) => filterSql(source, holds)), isSecured].map(flagSql);
  const where = whereSql(
    ...targetSql(source, new GivenRows(statement, 1), [target]),
    filterSql(source, conditions.visible),
  );
  const text = `SELECT ${flags.join(", ")} FROM ${source.table}${where} LIMIT 1`;
  const held = await scope.send(step([{ text, values: statement.values }], ({ rows }) => rows[0]));
  if (held === undefined) return notFound(model);
  const reason = reasons.find((_, at) => !held[at]);
  if (reason) return reason[1]();
  // A table's policies pass over a row that may not be written.
  if (!held.at(-1)) return stoppedByTrigger(model);
  return new FacetError(
    "FORBIDDEN",
    `The table's row-level security does not allow you to ${action} this ${model.name}.`,
  );
}

function noLongerMatches({ name }: ModelDescription): FacetError {
  return new FacetError("CONFLICT", `The ${name} no longer matches \`where\`. Read it again, and retry.`);
}

export function notFound(model: ModelDescription): FacetError {
  return new FacetError("NOT_FOUND", `There is no such ${model.name}.`);
}

export function stoppedByTrigger(model: ModelDescription): FacetError {
  const advice = "Nothing was written. The bulk writes that return a count let such a trigger have its way.";
  return new FacetError(
    "CONFLICT",
    `A trigger in the database stopped or diverted the write of this ${model.name}. ${advice}`,
  );
}

export function cannotReturn(model: ModelDescription): FacetError {
  const advice = "The bulk writes that return a count need no such right.";
  return new FacetError(
    "FORBIDDEN",
    `You may not read the ${model.name} that this would return, so nothing was written. ${advice}`,
  );
}
