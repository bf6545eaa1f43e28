import type { ModelDescription, Relation } from "../description.js";
import { and, asList, isPlainObject, not, or, relationWords, toWhere, type Filter, type Where } from "./filter.js";

/**
 * A rule's filter in one spelling: a single condition in each object, and no empty parts, which Prisma would drop even
 * where that opens every row. Alternatives on one to-one relation become one, so that its table is read once.
 */
export function simplify(model: ModelDescription, filter: Filter): Filter {
  return typeof filter === "boolean" ? filter : (simplifyObject(model, filter) ?? true);
}

/** Undefined for a filter that says nothing. */
function simplifyObject(model: ModelDescription, where: unknown): Filter | undefined {
  const parts = Object.entries(where as Where).flatMap(([property, value]): Filter[] => {
    const each = (): Filter[] =>
      asList(value)
        .map((part) => simplifyObject(model, part))
        .filter((part) => part !== undefined);
    if (property === "AND") return each();
    if (property === "OR") return [anyOf(model, each())];
    if (property === "NOT") return each().map(not);
    const field = model.properties.get(property);
    if (field?.kind === "relation") return relationWords(field.list, value).map((pair) => onRelation(field, ...pair));
    return isPlainObject(value) && Object.keys(value).length === 0 ? [] : [{ [property]: value }];
  });
  return parts.length === 0 ? undefined : and(...parts.flatMap((part) => partsOf(part, "AND")));
}

function onRelation({ property, target }: Relation, word: string, inner: unknown): Filter {
  const filter = inner === null ? null : simplify(target, inner as Where);
  if (filter === false && word !== "every") return word === "none" || word === "isNot";
  return { [property]: { [word]: filter === null ? null : toWhere(filter) } };
}

function anyOf(model: ModelDescription, alternatives: readonly Filter[]): Filter {
  const others: Filter[] = [];
  const byRelation = new Map<Relation, Filter[]>();
  for (const alternative of alternatives.flatMap((one) => partsOf(one, "OR"))) {
    const [property, inner] = toOnePart(alternative) ?? [];
    const relation = model.properties.get(property ?? "");
    if (relation?.kind !== "relation" || inner === undefined) others.push(alternative);
    else byRelation.set(relation, [...(byRelation.get(relation) ?? []), inner]);
  }
  const merged = [...byRelation].map(([{ property, target }, inner]) => ({
    [property]: { is: toWhere(anyOf(target, inner)) },
  }));
  return or([...others, ...merged]);
}

/** The parts of a simplified AND or OR. Anything else is its own only part. */
export function partsOf(filter: Filter, word: "AND" | "OR"): readonly Filter[] {
  return (typeof filter === "object" && (filter[word] as Filter[] | undefined)) || [filter];
}

/** The relation's name and the related row's filter, where a simplified filter is an `is`. */
export function toOnePart(filter: Filter): [property: string, inner: Filter] | undefined {
  const [property, value] = Object.entries(filter)[0] ?? [];
  if (property === undefined || property === "NOT" || !isPlainObject(value) || !isPlainObject(value.is))
    return undefined;
  return [property, Object.keys(value.is).length === 0 || value.is];
}
