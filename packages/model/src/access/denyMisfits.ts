import type { Column, ModelDescription } from "../description.js";
import { checkText, checkValue, ValueProblem } from "../values/checkValue.js";
import { textToValue } from "../values/valueText.js";
import { asList, isPlainObject, toWhere, type Filter } from "./filter.js";
import { relationPart, rewriteConditions } from "./rewriteConditions.js";

/** Stands for a value, or a whole condition, that lets no row in. */
export const MISFIT = Symbol("misfit");
const ONE_VALUE = ["equals", "lt", "lte", "gt", "gte", "has"];
const ANY_OF = ["in", "hasSome"];
const ALL_OF = ["notIn", "hasEvery"];
const PATTERNS = ["contains", "startsWith", "endsWith"];

/**
 * A function's simplified filter, in which a value that its column cannot hold lets no row in. Such values come from
 * claims, and PostgreSQL would fail the whole statement for one, with the alternatives that do hold.
 */
export function denyMisfits(model: ModelDescription, filter: Filter, underNot = false): Filter {
  const rewrite: Parameters<typeof rewriteConditions>[2] = (field, condition, negated) => {
    if (field.kind === "column") {
      const fitted =
        field.type === "Json" || condition === MISFIT ? condition : fitCondition(field, condition, negated);
      return fitted === MISFIT ? negated : { [field.property]: fitted };
    }
    const [word, inner] = relationPart(condition);
    const reverses = word === "none" || word === "isNot";
    const below = inner === null ? null : toWhere(denyMisfits(field.target, inner, negated !== reverses));
    return { [field.property]: { [word]: below } };
  };
  return rewriteConditions(model, filter, rewrite, underNot);
}

function fitCondition(column: Column, condition: unknown, negated: boolean): unknown {
  if (!isPlainObject(condition)) return fitOperand(column, "equals", condition, negated);
  const words = Object.entries(condition).map(([word, operand]) => [
    word,
    word === "not" ? fitCondition(column, operand, !negated) : fitOperand(column, word, operand, negated),
  ]);
  return words.some(([, operand]) => operand === MISFIT) ? MISFIT : Object.fromEntries(words);
}

function fitOperand(column: Column, word: string, operand: unknown, negated: boolean): unknown {
  if (operand === null) return ["equals", "in", "notIn"].includes(word) ? null : MISFIT;
  if (isColumnReference(operand)) return operand;
  if (PATTERNS.includes(word))
    return typeof operand === "object" || checkText(`${operand as string}`) ? MISFIT : operand;
  const several = ANY_OF.includes(word) || ALL_OF.includes(word) || (column.list && word === "equals");
  if (!several) return ONE_VALUE.includes(word) ? fitValue(column, operand) : operand;
  const values = asList(operand).map((value) => (value === null ? null : fitValue(column, value)));
  if (ANY_OF.includes(word) && !negated) return values.filter((value) => value !== MISFIT);
  return values.includes(MISFIT) ? MISFIT : values;
}

/** A claim may give a number as text, or the reverse. */
function fitValue(column: Column, value: unknown): unknown {
  const checked = checkValue(column, value);
  if (typeof value === "object") return checked instanceof ValueProblem ? MISFIT : value;
  return checked instanceof ValueProblem ? (textToValue(column, `${value as string}`) ?? MISFIT) : checked;
}

/** Such as `prisma.post.fields.title`. */
function isColumnReference(operand: unknown): boolean {
  return typeof operand === "object" && !isPlainObject(operand) && "modelName" in (operand as object);
}
