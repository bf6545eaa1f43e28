import { and, FacetError, refusal } from "@facet/model";
import type { Access, Filter, ModelDescription } from "@facet/model";
import type { Table } from "./Table.js";

/** The error for a write of one row that found `count` rows instead. */
export async function whyNotWritten(
  { caller }: Access,
  table: Table,
  { visible, rule, guard }: Readonly<Record<"visible" | "rule" | "guard", Filter>>,
  action: string,
  count: number,
): Promise<FacetError> {
  const { model } = table;
  if (count > 1) return new FacetError("CONFLICT", `The key matches several ${model.name} rows.`);
  if (!(await table.exists(visible))) return notFound(model);
  if (rule !== true && !(await table.exists(and(visible, rule))))
    return refusal(caller, `${action} this ${model.name}`);
  if (guard === true || (await table.exists(and(visible, guard)))) {
    if (!(await table.hasRowSecurity())) return stoppedByTrigger(model);
    return new FacetError(
      "FORBIDDEN",
      `The table's row-level security does not allow you to ${action} this ${model.name}.`,
    );
  }
  return new FacetError("CONFLICT", `The ${model.name} no longer matches \`where\`. Read it again, and retry.`);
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
