import { isPromise } from "node:util/types";
import type { Column, FieldPath, ModelDescription } from "../description.js";
import { resolvePath } from "../describe/resolvePath.js";
import { FacetError } from "../errors.js";
import { textToValue, valueToText } from "../values/valueText.js";
import type { Caller } from "./caller.js";
import { hasGap, isPlainObject, type Filter } from "./filter.js";

/**
 * Allows some rows to a caller. A function returns true for all rows, false for none, or a Prisma filter.
 * `W` is the model's Prisma `WhereInput`.
 */
export type Rule<W = object> = boolean | DeclaredRule | ((caller: Caller) => boolean | PlainData<W> | null | undefined);

/** Promises and lists are objects too, and these are the members that tell them from a filter. */
type PlainData<W> = W & { readonly [Symbol.toStringTag]?: never; readonly [Symbol.iterator]?: never };

export const RULES_DO_NOT_WAIT =
  "A rule cannot wait: return a filter that crosses the relation, or look the value up in authenticate() and give it as a claim.";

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
  if (typeof rule === "function") return checked(call(rule, model, caller));
  switch (rule.kind) {
    case "role":
      return rule.roles.some((name) => caller.roles.includes(name));
    case "where":
      return checked(rule.filter);
    case "owner":
      return caller.sub !== undefined && ownedBy(resolvePath(model, rule.path) as FieldPath, caller.sub);
  }
}

/** Taking a mistaken outcome for a denial would hide every row, with nothing to say why. */
function call(rule: (caller: Caller) => unknown, model: ModelDescription, caller: Caller): unknown {
  const outcome = rule(caller);
  const mistake = describeMistake(outcome, model);
  if (mistake === undefined) return outcome;
  // Nothing awaits it, and an unhandled rejection would end the process.
  if (isPromise(outcome)) outcome.catch(() => undefined);
  throw new FacetError("FORBIDDEN", `${model.name}: ${ruleName(rule)} returned ${mistake}`);
}

export function ruleName({ name }: { readonly name: string }): string {
  return name === "" ? "A rule" : `The rule "${name}"`;
}

/** Any falsy outcome denies, as `caller.sub && {...}` means it to. */
function describeMistake(outcome: unknown, model: ModelDescription): string | undefined {
  if (!outcome || outcome === true) return undefined;
  if (holdsPromise(outcome)) return `a promise, or a filter with one in it. ${RULES_DO_NOT_WAIT}`;
  const advice = "Return true, false or a Prisma filter.";
  if (Array.isArray(outcome)) return `a list. ${advice} For any of several filters, write { OR: [...] }.`;
  if (!isPlainObject(outcome))
    return `${typeof outcome === "object" ? "an instance of a class" : `a ${typeof outcome}`}. ${advice}`;
  if (typeof outcome.kind !== "string" || model.properties.has("kind")) return undefined;
  return `another rule. ${advice} List role(), owner() and where() beside the function.`;
}

/** Prisma Client's calls give objects with a `then`, which are not instances of Promise. */
export function holdsPromise(value: unknown): boolean {
  if (typeof (value as { then?: unknown } | null | undefined)?.then === "function") return true;
  return (Array.isArray(value) || isPlainObject(value)) && Object.values(value).some(holdsPromise);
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
