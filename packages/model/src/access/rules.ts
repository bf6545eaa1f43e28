import { isPromise } from "node:util/types";
import type { Action, FieldPath, ModelDescription, Relation } from "../description.js";
import { resolvePath } from "../describe/resolvePath.js";
import { FacetError } from "../errors.js";
import type { Caller } from "./caller.js";
import type { Filter } from "./Condition.js";
import { denyMisfits } from "./denyMisfits.js";
import { and, asList, hasGap, isPlainObject, or } from "./filter.js";
import { along, holding } from "./holding.js";
import { both } from "./implies.js";
import { hasNull, markNullClaims, withoutNulls } from "./markNullClaims.js";
import { readsClaimAsFilter } from "./readsClaimAsFilter.js";
import { simplify } from "./simplify.js";
import { tryRule } from "./tryRule.js";
import { namesInWhere } from "./where/namesInWhere.js";
import { parsePrismaWhere } from "./where/parsePrismaWhere.js";

/**
 * Allows some rows to a caller. A function returns true for all rows, false for none, or a Prisma filter.
 * `W` is the model's Prisma `WhereInput`.
 */
export type Rule<W = object> =
  boolean | DeclaredRule | All<W> | ((caller: Caller) => boolean | PlainData<W> | null | undefined);

/** Promises and lists are objects too, and these are the members that tell them from a filter. */
type PlainData<W> = W & { readonly [Symbol.toStringTag]?: never; readonly [Symbol.iterator]?: never };

export const RULES_DO_NOT_WAIT =
  "A rule cannot wait: return a filter that crosses the relation, or look the value up in authenticate() and give it as a claim.";

/** A rule that is data, so that start-up can check it and its outcome for a caller can be kept. */
export type DeclaredRule =
  | { readonly kind: "role"; readonly roles: readonly string[] }
  | { readonly kind: "owner"; readonly path: string }
  | { readonly kind: "where"; readonly filter: object }
  | Via;

interface Via {
  readonly kind: "via";
  readonly path: string;
  readonly action: Action | undefined;
}

interface All<W> {
  readonly kind: "all";
  readonly rules: readonly Rules<W>[];
}

/** A caller needs any one of the rules. */
export type Rules<W = object> = Rule<W> | readonly Rule<W>[];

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

/** Allows what every one of the rules allows. A list among them allows what any of its own does. */
export function all<W = object>(...rules: [Rules<W>, ...Rules<W>[]]): Rule<W> {
  return { kind: "all", rules };
}

/**
 * Allows the rows whose related row the caller may read, create, update or delete: the action that this rule is for,
 * unless another is named. The path may cross several relations, and of a list any one row will do.
 */
export function via(path: string, action?: Action): DeclaredRule {
  return { kind: "via", path, action };
}

/** What rules are evaluated for. */
export interface Question {
  readonly model: ModelDescription;
  readonly action: Action;
  readonly caller: Caller;
  /** The outcome of another model's rules. */
  rowsOf(model: ModelDescription, action: Action): Filter;
  /** Is told that the outcome rests on a function, which may answer otherwise next time. */
  onCall(): void;
}

/** Undefined for rules that say nothing. As with a part of a Prisma filter, such a rule counts only when it is alone. */
export function evaluateRules(rules: Rules, question: Question): Filter | undefined {
  const outcomes = asList(rules).map((rule) => evaluateRule(rule, question));
  const open = outcomes.filter((outcome) => outcome !== false);
  return open.length === 1 ? open[0] : or(open.filter((outcome) => outcome !== undefined));
}

function evaluateRule(rule: Rule, question: Question): Filter | undefined {
  const { model, caller } = question;
  if (typeof rule === "boolean") return rule;
  if (typeof rule === "function") {
    if (rule !== anyone) question.onCall();
    return evaluateFunction(rule, model, caller);
  }
  switch (rule.kind) {
    case "role":
      return rule.roles.some((name) => caller.roles.includes(name));
    case "where": {
      const filter = parseOutcome(model, rule.filter);
      // Until it is simplified, an OR of no parts keeps a rule that says nothing from being alone.
      return filter === false ? { kind: "or", parts: [] } : filter;
    }
    case "owner":
      return caller.sub !== undefined && holding(resolvePath(model, rule.path) as FieldPath, caller.sub);
    case "all": {
      const outcomes = rule.rules.map((part) => evaluateRules(part, question));
      const every = and(...outcomes.map((outcome) => outcome ?? true));
      return every === true && outcomes.includes(undefined) ? undefined : every;
    }
    case "via": {
      const path = resolvePath(model, rule.path) as Relation[];
      const { target } = path.at(-1) as Relation;
      const [needed, ...more] = actionsBehind(rule.action ?? question.action).map((one) =>
        question.rowsOf(target, one),
      );
      const related = both(needed as Filter, more[0] ?? true);
      const alwaysThere = path.every((step) => step.required && !step.target.softDelete);
      return (related === true && alwaysThere) || along(path, related);
    }
  }
}

/** Claims come from outside, so none may open more rows than a value of the column would. */
function evaluateFunction(
  rule: (caller: Caller) => unknown,
  model: ModelDescription,
  caller: Caller,
): Filter | undefined {
  const outcome = call(rule, model, caller);
  if (readsClaimAsFilter(outcome, caller.claims)) return false;
  const claims = hasNull(outcome) && withoutNulls(caller.claims);
  const marked = claims ? markNullClaims(model, outcome, tryRule(rule, { ...caller, claims })) : outcome;
  const filter = parseOutcome(model, marked);
  if (filter !== undefined) return denyMisfits(simplify(filter));
  // An empty filter means every row, but a condition left unfinished, such as a `path` alone, must not widen other rules.
  const unfinished = namesInWhere(model, marked).some(
    ({ field, given }) => field?.kind === "column" && Object.keys(given as object).length > 0,
  );
  return unfinished ? undefined : true;
}

/** Changing a row takes the right to read it too. */
export function actionsBehind(action: Action): Action[] {
  return action === "update" || action === "delete" ? [action, "read"] : [action];
}

/** The rules of a list, with those inside `all` in its place. */
export function singleRules(rules: Rules): Exclude<Rule, All<object>>[] {
  return asList(rules).flatMap((rule) =>
    typeof rule === "object" && rule.kind === "all" ? rule.rules.flatMap(singleRules) : [rule],
  );
}

export function viasIn(rules: Rules): Via[] {
  return singleRules(rules).filter((rule) => typeof rule === "object" && rule.kind === "via");
}

/** The names that the declared rules test on the row itself. */
export function columnsNamedBy(model: ModelDescription, rules: Rules): string[] {
  return singleRules(rules).flatMap((rule) => {
    if (typeof rule !== "object") return [];
    if (rule.kind === "owner") return rule.path;
    const names = rule.kind === "where" ? namesInWhere(model, rule.filter) : [];
    return names.filter(({ related }) => !related).map(({ property }) => property);
  });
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
  return `another rule. ${advice} List other rules beside the function, or join them with all().`;
}

/** Prisma Client's calls give objects with a `then`, which are not instances of Promise. */
export function holdsPromise(value: unknown): boolean {
  if (typeof (value as { then?: unknown } | null | undefined)?.then === "function") return true;
  return (Array.isArray(value) || isPlainObject(value)) && Object.values(value).some(holdsPromise);
}

/** Prisma ignores an undefined value, so `{ userId: caller.sub }` would open every row to an anonymous caller. */
function parseOutcome(model: ModelDescription, outcome: unknown): Filter | undefined {
  if (outcome === true) return true;
  if (!isPlainObject(outcome) || hasGap(outcome)) return false;
  return Object.keys(outcome).length === 0 || parsePrismaWhere(model, outcome);
}
