import type { Column, ModelDescription, Relation } from "../../description.js";
import type { ColumnCondition, Filter, JsonCondition, Quantifier } from "../Condition.js";
import { onRelation, quantifiersOf } from "../fieldConditions.js";
import { and, asList, isOneOf, isPlainObject, not, or } from "../filter.js";
import { parseColumnFilter } from "./parseColumnFilter.js";

/** A Prisma `where`. */
export type Where = Record<string, unknown>;

/** Holds a `where` that is given on a caller's behalf to that caller's rules. A rule's own filter has no guard. */
export interface WhereGuard {
  /** Throws if the caller may not filter by the field. */
  admit(field: Column | Relation): void;
  column(condition: ColumnCondition | JsonCondition): Filter;
  relation(relation: Relation, quantifier: Quantifier, filter: Filter | null): Filter;
}

/** Undefined for a `where` that says nothing. With a guard it may name a compound key, as a unique `where` does. */
export function parsePrismaWhere(model: ModelDescription, where: unknown, guard?: WhereGuard): Filter | undefined {
  if (where === null && !guard) throw new Error(`A rule has null in place of a filter on ${model.prismaName}.`);
  const parsePart = (part: unknown): Filter | undefined => parsePrismaWhere(model, part, guard);
  return parsePrismaLogic(where, parsePart, (property, given) => {
    const field = model.properties.get(property);
    if (field === undefined) {
      if (guard && model.uniqueKeys.some(({ prismaName }) => prismaName === property))
        return [parsePart(given) ?? true];
      throw new Error(`The Prisma model ${model.prismaName} has no field ${property} to filter by.`);
    }
    guard?.admit(field);
    if (field.kind === "relation") return parseRelationFilter(field, given, guard);
    const condition = parseColumnFilter(field, given);
    return condition ? [guard ? guard.column(condition) : condition] : [];
  });
}

/** Reads AND, OR and NOT. As in Prisma, a part that says nothing is passed over, even under OR and NOT. */
export function parsePrismaLogic(
  where: unknown,
  parsePart: (part: unknown) => Filter | undefined,
  parseEntry: (name: string, given: unknown) => readonly Filter[],
): Filter | undefined {
  const conditions = Object.entries((where ?? {}) as Where).flatMap(([name, given]) => {
    if (given === undefined) return [];
    if (!isLogicalWord(name)) return parseEntry(name, given);
    const parts = asList(given).flatMap((part) => parsePart(part) ?? []);
    if (name === "OR") return [or(parts)];
    return name === "NOT" ? parts.map(not) : parts;
  });
  return conditions.length === 0 ? undefined : and(...conditions);
}

export function isLogicalWord(name: string): boolean {
  return name === "AND" || name === "OR" || name === "NOT";
}

function parseRelationFilter(relation: Relation, given: unknown, guard: WhereGuard | undefined): Filter[] {
  const { list, model, property, target } = relation;
  const direct = !list && !hasOnlyQuantifiers(relation, given);
  const words: Where = direct || !isPlainObject(given) ? { is: given } : given;
  return Object.entries(words).flatMap(([word, inner]) => {
    if (inner === undefined) return [];
    if (!isOneOf(quantifiersOf(relation), word) || (list && inner === null))
      throw new Error(`${model.prismaName}.${property} takes a filter under some, every or none.`);
    const filter = inner === null ? null : (parsePrismaWhere(target, inner, guard) ?? true);
    return guard ? guard.relation(relation, word, filter) : onRelation(relation, word, filter);
  });
}

/** A to-one relation may instead be given a filter, or null, directly. */
export function hasOnlyQuantifiers(relation: Relation, given: unknown): given is Where {
  return isPlainObject(given) && Object.keys(given).every((word) => isOneOf(quantifiersOf(relation), word));
}
