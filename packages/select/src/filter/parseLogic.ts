import { and, asList, badInput, isPlainObject, joinPath, not, or, type Filter } from "@facet/model";
import { checkConditions, type Reader } from "./Reader.js";

/** The state of reading one filter. */
export interface Parsing extends Reader {
  weight: number;
  readonly onEmpty?: (path: string) => void;
}

/** Gives the condition for one entry of a filter, or undefined if it says nothing. */
export type ParseEntry = (name: string, value: unknown, path: string) => Filter | undefined;

/** Reads AND, OR and NOT, and leaves every other entry to `parseEntry`. An empty part is passed over, as Prisma does. */
export function parseLogic(
  input: unknown,
  path: string,
  parsing: Parsing,
  subject: string,
  parseEntry: ParseEntry,
): Filter | undefined {
  if (!isPlainObject(input)) throw badInput({ [path]: `Must be an object that filters ${subject}.` });
  const entries = Object.entries(input).filter(([, value]) => value !== undefined);
  const conditions = entries.map(([name, value]) => {
    const at = joinPath(path, name);
    if (name !== "AND" && name !== "OR" && name !== "NOT") return parseEntry(name, value, at);
    if (value === null) return all([], at, parsing);
    const parts = asList(value).map((part, index) =>
      parseLogic(part, joinPath(at, index), parsing, subject, parseEntry),
    );
    const present = parts.filter((part) => part !== undefined);
    if (name !== "OR") return all(name === "AND" ? present : present.map(not), at, parsing);
    if (present.length === 0) parsing.onEmpty?.(at);
    return or(present);
  });
  return all(conditions, path, parsing);
}

export function all(parts: readonly (Filter | undefined)[], path: string, parsing: Parsing): Filter | undefined {
  const present = parts.filter((part) => part !== undefined);
  if (present.length > 0) return and(...present);
  parsing.onEmpty?.(path);
  return undefined;
}

export function addWeight(parsing: Parsing, weight: number): void {
  checkConditions((parsing.weight += weight), parsing.limits);
}

/** For some types, `in` is a comparison for each value. */
export function comparisons(filter: Filter | undefined): number {
  if (typeof filter !== "object") return 1;
  if (filter.kind === "not") return comparisons(filter.part);
  if (filter.kind !== "and" && filter.kind !== "or") return 1;
  return filter.parts.reduce((sum, part) => sum + comparisons(part), 0);
}
