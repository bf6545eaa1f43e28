import { isAsyncFunction } from "node:util/types";
import { asList, isPlainObject } from "../access/filter.js";
import { holdsPromise, ruleName, RULES_DO_NOT_WAIT, type Rule, type Rules } from "../access/rules.js";
import { namesInWhere } from "../access/where/namesInWhere.js";
import type { ModelDescription } from "../description.js";
import { resolvePath, unknownProperty } from "./resolvePath.js";

/** What is wrong with the rules that can be checked without a caller. */
export function checkRules(model: ModelDescription, rules: readonly Rule[]): string[] {
  return rules.flatMap((rule) => {
    if (typeof rule === "boolean") return [];
    if (typeof rule === "function")
      return isAsyncFunction(rule) ? [`${ruleName(rule)} is async. ${RULES_DO_NOT_WAIT}`] : [];
    switch ((rule as Rule | undefined) && rule.kind) {
      case "role":
        return [];
      case "where":
        return checkWhere(model, (rule as { filter: object }).filter);
      case "owner":
        return checkOwner(model, (rule as { path: string }).path);
      case "via":
        return checkVia(model, rule as { path: string; action: unknown });
      case "all": {
        const parts = (rule as { rules: readonly Rules[] }).rules;
        return parts.length === 0 ? ["all() needs at least one rule."] : checkRules(model, parts.flatMap(asList));
      }
      default:
        return ["A rule is anyone, role(...), owner(...), where(...), via(...), all(...) or a function of the caller."];
    }
  });
}

function checkOwner(model: ModelDescription, path: string): string[] {
  const steps = resolvePath(model, path);
  if (typeof steps === "string") return [steps];
  return steps.at(-1)?.kind === "column" ? [] : [`owner("${path}") must end at a column.`];
}

function checkVia(model: ModelDescription, { path, action = "read" }: { path: string; action: unknown }): string[] {
  const steps = resolvePath(model, path);
  if (typeof steps === "string") return [steps];
  const last = steps.at(-1);
  if (last?.kind !== "relation") return [`via("${path}") must end at a relation.`];
  if (!last.target.served)
    return [`via("${path}") leads to ${last.target.prismaName}, which has no class and so no rules.`];
  const isAction = typeof action === "string" && Object.hasOwn(model.rules, action);
  return isAction ? [] : [`The action of via("${path}") is "read", "create", "update" or "delete".`];
}

function checkWhere(model: ModelDescription, filter: unknown): string[] {
  if (holdsPromise(filter)) return [`where() was given a promise. ${RULES_DO_NOT_WAIT}`];
  if (!isPlainObject(filter))
    return ["where() takes a Prisma filter. A function of the caller is a rule by itself, without where()."];
  return namesInWhere(model, filter).flatMap((name) => (name.field ? [] : unknownProperty(name.model, name.property)));
}
