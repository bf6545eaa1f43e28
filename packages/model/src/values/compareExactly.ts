import { Decimal } from "@prisma/client/runtime/client";
import type { ValidationArguments, ValidatorConstraintInterface } from "class-validator";
import { decimalText } from "../scalars.js";

/** One use of a validator of class-validator's, which makes a class for each use. */
export interface Validator {
  readonly name: string;
  readonly each: boolean;
  readonly prototype: ValidatorConstraintInterface;
}

const MOST_ZEROS = 18;

type Test = (value: Decimal, operand: never) => boolean;

function equals(value: Decimal, other: unknown): boolean {
  const text = decimalText(other);
  return text !== undefined && value.eq(text);
}

const OF_NUMBERS: Readonly<Record<string, Test>> = {
  min: (value, least: number) => value.gte(least),
  max: (value, most: number) => value.lte(most),
  isPositive: (value) => value.gt(0),
  isNegative: (value) => value.lt(0),
  isInt: (value) => value.isInteger(),
  isDivisibleBy: (value, divisor: number) => value.mod(divisor).isZero(),
  isNumber: (value, options?: { maxDecimalPlaces?: number }) =>
    value.decimalPlaces() <= (options?.maxDecimalPlaces ?? Infinity),
};

const TESTS: Readonly<Record<string, Test>> = {
  ...OF_NUMBERS,
  equals,
  notEquals: (value, other) => !equals(value, other),
  isIn: (value, others: unknown[]) => others.some((other) => equals(value, other)),
  isNotIn: (value, others: unknown[]) => !others.some((other) => equals(value, other)),
};

export const NUMBER_VALIDATORS = Object.keys(OF_NUMBERS);

/** A decimal arrives without the zeros that a validator of text may ask for, as `@IsCurrency` does of 5.50. */
function withTrailingZeros(value: Decimal): string[] {
  return Array.from({ length: MOST_ZEROS + 1 }, (_, zeros) => value.toFixed(value.decimalPlaces() + zeros));
}

const adapted = new WeakSet<object>();

/**
 * Has a validator judge a decimal or a big integer by all of its digits. class-validator takes only JavaScript's
 * numbers, which would round them. Its messages, conditions and `each` stay its own.
 */
export function compareExactly({ name, prototype }: Validator): void {
  if (adapted.has(prototype)) return;
  adapted.add(prototype);
  const original = prototype.validate.bind(prototype);
  prototype.validate = (value: unknown, details: ValidationArguments) => {
    const text = typeof value === "number" ? undefined : decimalText(value);
    if (text === undefined) return original(value, details);
    const operand = (details.constraints as never[] | undefined)?.[0] as never;
    const exact = new Decimal(text);
    const spellings = (): string[] => (typeof value === "bigint" ? [text] : withTrailingZeros(exact));
    return TESTS[name]?.(exact, operand) ?? spellings().some((spelling) => original(spelling, details) === true);
  };
}
