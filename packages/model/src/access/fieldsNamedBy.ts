import { resolvePath } from "../describe/resolvePath.js";
import type { Action, Column, FieldPath, ModelDescription, Relation } from "../description.js";
import type { Caller } from "./caller.js";
import { actionsBehind, singleRules } from "./rules.js";
import { tryRule } from "./tryRule.js";
import { namesInWhere } from "./where/namesInWhere.js";

/** A member who has every claim. */
const SOMEONE: Caller = { sub: "0", roles: [], claims: new Proxy({}, { get: () => "0" }) };

/** The columns and relations, of any model, that a model's rules test. Of a function, those that it tests for a member. */
export function fieldsNamedBy(model: ModelDescription, action: Action): (Column | Relation)[] {
  return singleRules(model.rules[action]).flatMap((rule) => {
    if (typeof rule === "function") return fieldsIn(model, tryRule(rule, SOMEONE));
    if (typeof rule !== "object" || rule.kind === "role") return [];
    if (rule.kind === "where") return fieldsIn(model, rule.filter);
    const path = resolvePath(model, rule.path) as FieldPath;
    if (rule.kind === "owner") return path;
    const { target } = path.at(-1) as Relation;
    return [...path, ...actionsBehind(rule.action ?? action).flatMap((next) => fieldsNamedBy(target, next))];
  });
}

function fieldsIn(model: ModelDescription, where: unknown): (Column | Relation)[] {
  return namesInWhere(model, where).flatMap(({ field }) => field ?? []);
}
