import { asList, checkColumn, isPlainObject, ValueProblem, type Column, type Row } from "@facet/model";

export const OPERATORS = ["increment", "push", "merge"] as const;
export type Operator = (typeof OPERATORS)[number];

/** Prisma's words for the same, which hand-written code may use. */
const PRISMA_OPERATORS = ["increment", "decrement", "multiply", "divide", "push"] as const;

/**
 * Stands in a write's data for a value that is worked out from the stored one. `path` is where the API was given it. To
 * those a stored NULL counts as 0, `[]` or `{}`, while Prisma's own leave a number NULL.
 */
export class ColumnOperation {
  constructor(
    readonly column: Column,
    readonly operator: Operator | (typeof PRISMA_OPERATORS)[number],
    readonly operand: unknown,
    readonly path?: string,
  ) {}

  /** The same with its operand as Prisma takes it, or what is wrong with that. */
  checked(): ColumnOperation | ValueProblem {
    const { column, operator, operand, path } = this;
    if (operand === null) return new ValueProblem("Must not be null. Leave it out, or clear the field through `data`.");
    if (operator === "merge" && !isPlainObject(operand))
      return new ValueProblem("Must be an object. Give any other value through `data`.");
    const value = checkColumn(column, operand);
    return value instanceof ValueProblem ? value : new ColumnOperation(column, operator, value, path);
  }
}

/** Whether the value is an object such as `{ set: 1 }` or `{ increment: 1 }`. To a Json column that is a value. */
export function takesPrismaWords({ type, list }: Column, value: unknown): value is Row {
  return (list || type !== "Json") && isPlainObject(value);
}

/** The value or the operation that Prisma's words stand for. */
export function readPrismaWords(column: Column, words: Row): unknown {
  const [word, ...more] = Object.keys(words).filter((name) => words[name] !== undefined);
  if (word === undefined || (word === "set" && more.length === 0)) return words.set;
  const operator = PRISMA_OPERATORS.find((name) => name === word);
  const fits = column.list ? operator === "push" : operator !== "push" && NUMBERS.includes(column.type);
  if (operator && fits && more.length === 0)
    return new ColumnOperation(column, operator, column.list ? asList(words[word]) : words[word]);
  throw new Error(
    `${column.model.prismaName}.${column.property} cannot be written with ${[word, ...more].join(" and ")}.`,
  );
}

const NUMBERS = ["Int", "BigInt", "Float", "Decimal"];

/** The operator that a column takes, if any. What identifies a row, or refers to one, takes none. */
export function operatorOf(column: Column): Operator | undefined {
  const { model, list, type, autoincrement, nativeType } = column;
  const links = model.relations.some(
    ({ foreignKey, opposite }) => foreignKey.includes(column) || opposite.references.includes(column),
  );
  if (links || autoincrement || model.key.includes(column)) return undefined;
  if (list) return "push";
  if (type === "Json") return "merge";
  return NUMBERS.includes(type) && nativeType !== "Oid" ? "increment" : undefined;
}
