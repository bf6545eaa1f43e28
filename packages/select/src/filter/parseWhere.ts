import { and, asList, badInput, isPlainObject, isTrue, joinPath, not, or } from "@facet/model";
import type { Filter, ModelDescription, Relation } from "@facet/model";
import { columnFilter } from "./columnFilter.js";
import { checkConditions, RELATION_WEIGHT, type Reader } from "./Reader.js";
import { relationFilter, TO_MANY_WORDS, TO_ONE_WORDS } from "./relationFilter.js";

interface Parsing extends Reader {
  weight: number;
  readonly onEmpty: ((path: string) => void) | undefined;
}

/**
 * Turns the API's filter into Prisma's, under the caller's rules for fields and related rows. The model's own read
 * rule is for the reader to add. An empty part is passed over, as Prisma does, and reported to `onEmpty`.
 */
export function parseWhere(
  model: ModelDescription,
  input: unknown,
  { access, limits }: Reader,
  path = "where",
  onEmpty?: (path: string) => void,
): Filter {
  return parseObject(model, input ?? {}, path, { access, limits, onEmpty, weight: 0 }) ?? true;
}

function all(parts: readonly (Filter | undefined)[], path: string, parsing: Parsing): Filter | undefined {
  const present = parts.filter((part) => part !== undefined);
  if (present.length > 0) return and(...present);
  parsing.onEmpty?.(path);
  return undefined;
}

function parseObject(model: ModelDescription, input: unknown, path: string, parsing: Parsing): Filter | undefined {
  if (!isPlainObject(input)) throw badInput({ [path]: `Must be an object that filters ${model.name}.` });
  const entries = Object.entries(input).filter(([, value]) => value !== undefined);
  const parts = entries.map(([name, value]) => parseEntry(model, name, value, joinPath(path, name), parsing));
  return all(parts, path, parsing);
}

function parseEntry(
  model: ModelDescription,
  name: string,
  value: unknown,
  path: string,
  parsing: Parsing,
): Filter | undefined {
  if (name === "AND" || name === "OR" || name === "NOT") {
    if (value === null) return all([], path, parsing);
    const parts = asList(value).map((part, index) => parseObject(model, part, joinPath(path, index), parsing));
    const present = parts.filter((part) => part !== undefined);
    if (name !== "OR") return all(name === "AND" ? present : present.map(not), path, parsing);
    if (present.length === 0) parsing.onEmpty?.(path);
    return or(present);
  }

  const field = model.fields.get(name);
  if (field === undefined || field.kind === "computed") {
    const names = [...model.fields.values()].filter(({ kind }) => kind !== "computed").map((known) => known.name);
    throw badInput({ [path]: `${model.name} cannot be filtered by it. Use: ${names.join(", ")}.` });
  }
  parsing.access.assertComparable(field, "filter by");
  const filter =
    field.kind === "relation" ? parseRelation(field, value, path, parsing) : columnFilter(field, value, path);
  parsing.weight += field.kind === "relation" ? RELATION_WEIGHT : comparisons(filter);
  checkConditions(parsing.weight, parsing.limits);
  return field.kind === "relation" ? filter : all([filter], path, parsing);
}

/** For some types, `in` is a comparison for each value. */
function comparisons(filter: unknown): number {
  const parts = isPlainObject(filter) ? (filter.AND ?? filter.OR ?? filter.NOT) : undefined;
  return parts === undefined ? 1 : asList(parts).reduce<number>((sum, part) => sum + comparisons(part), 0);
}

function parseRelation(relation: Relation, input: unknown, path: string, parsing: Parsing): Filter | undefined {
  const visible = parsing.access.related(relation);
  if (input === null && !relation.list) return relationFilter(relation, "is", null, visible);
  const words = relation.list ? TO_MANY_WORDS : TO_ONE_WORDS;
  if (!isPlainObject(input)) throw badInput({ [path]: `Must be an object with ${words.join(", ")}.` });

  const parts: Filter[] = [];
  const direct: Record<string, unknown> = {};
  for (const [word, value] of Object.entries(input)) {
    const at = joinPath(path, word);
    if (value === undefined) continue;
    if (words.includes(word)) {
      const asksForNone = value === null && !relation.list;
      // `every: {}` asks nothing, while `some: {}` asks for a row.
      const filter = asksForNone ? null : (parseObject(relation.target, value, at, parsing) ?? true);
      // Prisma's `every` lets a row pass whose comparison meets a NULL. In the API such a row matches nothing.
      parts.push(relationFilter(relation, word, relation.list ? isTrue(filter ?? true) : filter, visible));
    } else if (relation.list) throw badInput({ [at]: `Is not a filter here. Use: ${words.join(", ")}.` });
    else direct[word] = value;
  }
  const shorthand = Object.keys(direct).length > 0 ? parseObject(relation.target, direct, path, parsing) : undefined;
  if (shorthand !== undefined) parts.push(relationFilter(relation, "is", shorthand, visible));
  return all(parts, path, parsing);
}
