import {
  and,
  refusal,
  type Access,
  type Column,
  type Filter,
  type ModelDescription,
  type Relation,
} from "@facet/model";
import type { WriteAction } from "./Write.js";

type Fields = readonly (Column | Relation)[];

/** The rule for writing these fields, or a refusal where it allows no row at all. */
export function writeRule(
  access: Access,
  model: ModelDescription,
  action: WriteAction | "delete",
  fields: Fields = [],
): Filter {
  return and(...ruleParts(access, model, action, fields));
}

/** The different rules that it is made of. */
export function ruleParts(
  access: Access,
  model: ModelDescription,
  action: WriteAction | "delete",
  fields: Fields,
): Filter[] {
  const rows = !model.view && access.rows(model, action);
  if (rows === false) throw refusal(access.caller, `${action} ${model.name} rows`);
  const rules: Filter[] = rows === true ? [] : [rows];
  const add = (field: Column | Relation): void => {
    const rule = access.writable(field);
    if (rule === false) throw refusal(access.caller, `write ${model.name}.${field.name}`);
    if (rule !== true && !rules.includes(rule)) rules.push(rule);
  };
  for (const field of fields) {
    add(field);
    // A relation and its foreign key are two ways to write one thing, so each answers to the other's rule.
    if (field.kind === "relation") field.foreignKey.forEach(add);
    else for (const relation of model.relations) if (relation.foreignKey.includes(field)) add(relation);
  }
  return rules;
}
