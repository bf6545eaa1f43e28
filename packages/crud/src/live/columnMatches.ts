import { asList, decimalText, isPlainObject, valueToText, type Column, type Row } from "@facet/model";
import { ExactJson, keyText } from "@facet/select";
import { AnyNull, DbNull, Decimal, JsonNull } from "@prisma/client/runtime/client";

/** SQL's three truth values. Null is unknown. */
export type Truth = boolean | null;

/** The recorded row cannot answer a condition. Whoever asked must assume the worst. */
export class Undecidable extends Error {}

export function allOf(truths: readonly Truth[]): Truth {
  return truths.includes(false) ? false : truths.includes(null) ? null : true;
}

export function anyOf(truths: readonly Truth[]): Truth {
  return negate(allOf(truths.map(negate)));
}

export function negate(truth: Truth): Truth {
  return truth === null ? null : !truth;
}

/** What PostgreSQL would say of a Prisma filter on one value. Text is ordered by code unit, not by collation. */
export function columnMatches(column: Column, value: unknown, filter: unknown, inherited: Row = {}): Truth {
  if (value === undefined) throw new Undecidable();
  const { mode, path, ...operators }: Row = { ...inherited, ...(isPlainObject(filter) ? filter : { equals: filter }) };
  const fold = (text: unknown): string => (mode === "insensitive" ? String(text).toLowerCase() : String(text));
  const truths = Object.entries(operators).map(([word, given]): Truth => {
    const operand = plain(given);
    if (operand === undefined) return true;
    if (column.list) return listMatches(column, value as unknown[], word, operand);
    if (column.type === "Json") return jsonMatches(descend(value, asList(path ?? []) as string[]), word, operand, fold);
    if (word === "not") return negate(columnMatches(column, value, operand, { mode }));
    if (operand === null) return value === null;
    if (value === null) return null;
    if (word in SEARCHES) return SEARCHES[word]?.(fold(value), fold(unescapeLike(operand))) ?? null;
    const order = (other: unknown): number =>
      mode === "insensitive" ? compareText(fold(value), fold(other)) : compare(column, value, other);
    if (word === "in" || word === "notIn") return asList(operand).some((item) => order(item) === 0) === (word === "in");
    return ordered(word, order(word === "equals" && mode === "insensitive" ? unescapeLike(operand) : operand));
  });
  return allOf(truths);
}

function plain(operand: unknown): unknown {
  if (operand instanceof ExactJson) return operand.value;
  return Array.isArray(operand) ? operand.map(plain) : operand;
}

const SEARCHES: Readonly<Record<string, (text: string, part: string) => boolean>> = {
  contains: (text, part) => text.includes(part),
  startsWith: (text, part) => text.startsWith(part),
  endsWith: (text, part) => text.endsWith(part),
};

function unescapeLike(pattern: unknown): string {
  return String(pattern).replace(/\\(.)/gs, "$1");
}

function ordered(word: string, order: number): boolean {
  const answer = { equals: order === 0, lt: order < 0, lte: order <= 0, gt: order > 0, gte: order >= 0 }[word];
  if (answer === undefined) throw new Undecidable();
  return answer;
}

function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

function compare(column: Column, a: unknown, b: unknown): number {
  // A reference to another field.
  if (typeof b === "object" && b !== null && "modelName" in b) throw new Undecidable();
  switch (column.type) {
    case "Int":
    case "Float":
      return Number(a) - Number(b);
    case "BigInt":
    case "Decimal":
      return new Decimal(decimalText(a) ?? NaN).comparedTo(decimalText(b) ?? NaN);
    case "DateTime":
      return compareText(
        keyText([column], { [column.property]: a }),
        keyText([column], { [column.property]: new Date(b as Date) }),
      );
    default: {
      const caseless = column.nativeType === "Citext" || column.nativeType === "Uuid";
      const [x, y] = [a, b].map((value) => valueToText(column, value)) as [string, string];
      if (column.nativeType === "Char") return compareText(x.trimEnd(), y.trimEnd());
      return caseless ? compareText(x.toLowerCase(), y.toLowerCase()) : compareText(x, y);
    }
  }
}

function listMatches(column: Column, items: readonly unknown[], word: string, operand: unknown): Truth {
  if (word === "isEmpty") return (items.length === 0) === operand;
  // A recorded NULL list reads as empty, so `isEmpty` has already spoken for it.
  if (operand === null) return false;
  const wanted = asList(operand);
  const has = (item: unknown): boolean => items.some((own) => compare(column, own, item) === 0);
  if (word === "equals")
    return items.length === wanted.length && items.every((own, i) => compare(column, own, wanted[i]) === 0);
  return word === "hasSome" ? wanted.some(has) : wanted.every(has);
}

/** Undefined where SQL would have NULL. */
function descend(value: unknown, path: readonly string[]): unknown {
  return path.reduce<unknown>((from, step) => {
    if (Array.isArray(from)) return /^-?\d+$/.test(step) ? from.at(Number(step)) : undefined;
    return isPlainObject(from) && Object.hasOwn(from, step) ? from[step] : undefined;
  }, value ?? undefined);
}

function jsonMatches(value: unknown, word: string, operand: unknown, fold: (text: unknown) => string): Truth {
  if (word === "not") return negate(jsonMatches(value, "equals", operand, fold));
  if (operand === AnyNull) return value === undefined || value === null;
  if (operand === DbNull) return value === undefined;
  if (value === undefined) return null;
  if (word === "equals") return canonical(value) === canonical(operand === JsonNull ? null : operand);
  // Prisma leaves a value of the wrong type out, under NOT as well.
  if (word === "array_contains") return Array.isArray(value) ? contains(value, asList(operand)) : null;
  const search = SEARCHES[word.replace(/^string_/, "").replace("_w", "W")];
  if (search) return typeof value === "string" ? search(fold(value), fold(unescapeLike(operand))) : null;
  if (typeof value !== typeof operand) return null;
  return ordered(
    word,
    typeof value === "number" ? value - (operand as number) : compareText(value as string, operand as string),
  );
}

/** PostgreSQL's `@>`. */
function contains(whole: unknown, part: unknown): boolean {
  if (Array.isArray(part))
    return Array.isArray(whole) && part.every((item) => whole.some((own) => contains(own, item)));
  if (!isPlainObject(part)) return whole === part;
  return isPlainObject(whole) && Object.entries(part).every(([key, item]) => contains(whole[key], item));
}

function canonical(value: unknown): string {
  return JSON.stringify(value, (_, item: unknown) =>
    isPlainObject(item) ? Object.fromEntries(Object.entries(item).sort(([a], [b]) => compareText(a, b))) : item,
  );
}
