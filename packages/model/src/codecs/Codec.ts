import type { Column } from "../description.js";
import type { ValueProblem } from "./ValueProblem.js";

/**
 * Every form that a value of one column type takes. A value is one item of a list, and never null. `Checked` is how it
 * goes to the database, and `Read` how it comes back, both as Prisma Client has them.
 */
export interface Codec<Checked = unknown, Read = Checked> {
  /** PostgreSQL's type for it, where no column says otherwise. */
  readonly sqlType: string;
  /** PostgreSQL's JSON has it as a number that `JSON.parse` could round, so `fromStored` is given its digits as text. */
  readonly hasLongNumbers: boolean;

  /** A caller's input as a value to compare or store. */
  check(column: Column, input: unknown): Checked | ValueProblem;
  /** Why PostgreSQL would refuse or round a checked value for the column's size. */
  checkSize?(column: Column, value: Checked): ValueProblem | undefined;

  /** Text that PostgreSQL reads into the column's type. A rule's filter may give a value that was never checked. */
  toSql(column: Column, value: unknown): string;
  /** The same for a value that is to be stored. A hook may give one that was never checked. */
  toStored(column: Column, value: unknown): string;
  /** The condition that the column has room for a number, which is an expression of the type numeric. */
  fitsSql?(column: Column, number: string): string | undefined;

  /** SQL whose text is the JSON of the column's whole value, where `to_json` is wrong for it or not needed. */
  jsonSql?(column: Column, expression: string): string | undefined;
  /** From PostgreSQL's JSON, once parsed. Undefined is for what the Prisma type cannot hold. */
  fromStored(column: Column, json: unknown): Read | undefined;
  /** A value that was read, as GraphQL would have handed it to a mutation. */
  toInput(value: Read): unknown;
  /** The condition that a stored value is one which the type's usual scalar can show, if SQL can tell. */
  showsSql?(column: Column, expression: string): string | undefined;
  /** Names a value that PostgreSQL can hold and that no input can give. */
  oddity?(column: Column, value: Read): string | undefined;

  /** Text that loses nothing, for cursors and node ids. */
  toText(column: Column, value: Checked | Read): string;
  /** Such text as an input for `check`. */
  fromText(text: string): unknown;
  /** Plain JSON, as the type's usual scalar spells it. */
  toJson(column: Column, value: Checked | Read): unknown;
}

/** Fills in what a type does in the usual way. That also gives all codecs one shape, which keeps calls on them fast. */
export function defineCodec<Checked, Read = Checked>(
  own: Partial<Codec<Checked, Read>> & Pick<Codec<Checked, Read>, "sqlType" | "check" | "toSql" | "fromStored">,
): Codec<Checked, Read> {
  return {
    sqlType: own.sqlType,
    hasLongNumbers: own.hasLongNumbers ?? false,
    check: own.check,
    checkSize: own.checkSize,
    toSql: own.toSql,
    toStored: own.toStored ?? own.toSql,
    fitsSql: own.fitsSql,
    jsonSql: own.jsonSql,
    fromStored: own.fromStored,
    toInput: own.toInput ?? ((value) => value),
    showsSql: own.showsSql,
    oddity: own.oddity,
    toText: own.toText ?? ((_column, value) => String(value)),
    fromText: own.fromText ?? ((text) => text),
    toJson: own.toJson ?? ((_column, value) => value),
  };
}
