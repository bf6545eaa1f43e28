import type { Column, FieldPath, ModelDescription } from "../description.js";
import { resolvePath } from "../describe/resolvePath.js";
import { textToValue, valueToText } from "../values/valueText.js";
import type { Caller } from "./caller.js";
import { hasGap, isPlainObject, type Filter } from "./filter.js";

/**
 * Allows some rows to a caller. A function returns true for all rows, false for none, or a Prisma filter.
 * `W` is the model's Prisma `WhereInput`.
 */
export type Rule<W = object> = boolean | DeclaredRule | ((caller: Caller) => boolean | W | null | undefined);

/** A rule that is data, so that start-up can check it and its outcome for a caller can be kept. */
export type DeclaredRule =
  | { readonly kind: "role"; readonly roles: readonly string[] }
  | { readonly kind: "owner"; readonly path: string }
  | { readonly kind: "where"; readonly filter: object };

/** Allows every caller, signed in or not. */
export function anyone(): boolean {
  return true;
}

/** Allows a caller with any of these roles. */
export function role(...roles: [string, ...string[]]): DeclaredRule {
  return { kind: "role", roles };
}

/** Allows the rows whose column holds the caller's subject. The path may cross relations: `"post.userId"`. */
export function owner(path: string): DeclaredRule {
  return { kind: "owner", path };
}

/** Allows the rows that match a Prisma filter, to every caller. */
export function where<W extends object = object>(filter: W): DeclaredRule {
  return { kind: "where", filter };
}

export function evaluateRule(rule: Rule, model: ModelDescription, caller: Caller): Filter {
  if (typeof rule === "boolean") return rule;
  if (typeof rule === "function") return checked(rule(caller));
  switch (rule.kind) {
    case "role":
      return rule.roles.some((name) => caller.roles.includes(name));
    case "where":
      return checked(rule.filter);
    case "owner":
      return caller.sub !== undefined && ownedBy(resolvePath(model, rule.path) as FieldPath, caller.sub);
  }
}

/** Prisma ignores an undefined value, so `{ userId: caller.sub }` would open every row to an anonymous caller. */
function checked(outcome: unknown): Filter {
  if (outcome === true) return true;
  if (!isPlainObject(outcome) || hasGap(outcome)) return false;
  return Object.keys(outcome).length === 0 || outcome;
}

function ownedBy([step, ...rest]: FieldPath, subject: string): Filter {
  if (step === undefined) return false;
  if (step.kind === "column") {
    const value = subjectValue(step, subject);
    return value !== undefined && { [step.property]: step.list ? { has: value } : value };
  }
  const inner = ownedBy(rest, subject);
  return inner !== false && { [step.property]: step.list ? { some: inner } : inner };
}

/** Only the exact spelling owns a row: the subject "01" is not user 1. */
function subjectValue(column: Column, subject: string): unknown {
  const value = textToValue(column, subject);
  const spelling = column.nativeType === "Uuid" ? subject.toLowerCase() : subject;
  return value !== undefined && valueToText(column, value) === spelling ? value : undefined;
}
