import { DbNull, JsonNull } from "@prisma/client/runtime/client";
import type { Dice } from "../random/Dice.js";

const INSTANTS = [new Date("1999-12-31T23:59:59.999Z"), new Date("2010-06-01T00:00:00Z")];

/** Values for the columns of Sample. */
const VALUES: Record<string, unknown[]> = {
  updatedAt: INSTANTS,
  touchedAt: [...INSTANTS, null],
  createdAt: INSTANTS,
  cuid1: ["given"],
  ulid: ["given", null],
  worked: [1, null],
  text: ["", "a'b\\c\"", null],
  flag: [false, true],
  whole: [3, -2, 0, 2147483647, null],
  big: [3n, -2n, 9007199254740995n, null],
  float: [0.5, -3, 1e-7, null],
  decimal: ["3", "-0.125", "12345678901234567890.1234", null],
  instant: [...INSTANTS, "2010-06-01T01:00:00+05:30", null],
  day: [...INSTANTS, null],
  time: [...INSTANTS, null],
  mood: ["glad", "sad", null],
  json: [{ b: [1.5, { c: null }] }, [], "text", 0, JsonNull, DbNull],
  bytes: [new Uint8Array([0, 92, 255]), new Uint8Array(), null],
  texts: [[], ['"', "{}", "NULL"]],
  wholes: [[], [1, -1]],
  bigs: [[], [9007199254740995n]],
  decimals: [[], ["0.0001", "2"]],
  instants: [[], INSTANTS],
  moods: [[], ["sad", "sad"]],
  flags: [[], [true, false]],
};
const NUMBERS = ["whole", "big", "float", "decimal"];
const LISTS = ["texts", "wholes", "bigs", "decimals", "instants", "moods", "flags"];
const ARITHMETIC = ["increment", "decrement", "multiply", "divide"];

export const VALUE_FORMS = [
  ...Object.keys(VALUES).flatMap((column) => [`create ${column}`, `update ${column}`]),
  ...["set", "push", "push one", ...ARITHMETIC].map((operator) => `operator ${operator}`),
];

/** Some columns of a sample. */
export function sampleValues(dice: Dice, action: "create" | "update", forms: Set<string>): Record<string, unknown> {
  function value(column: string): unknown {
    const plain = dice.pick(VALUES[column]);
    forms.add(`${action} ${column}`);
    if (action === "create" || column === "json" || dice.oneIn(3)) return plain;
    const operators = NUMBERS.includes(column) && plain !== null ? ARITHMETIC : LISTS.includes(column) ? ["push"] : [];
    const operator = dice.pick([...operators, ...operators, "set"]);
    const one = operator === "push" && (plain as unknown[]).length > 0 && dice.oneIn(2);
    forms.add(`operator ${operator}${one ? " one" : ""}`);
    return { [operator]: one ? (plain as unknown[])[0] : plain };
  }
  const columns = new Set(dice.times(0, 6, () => dice.pick(Object.keys(VALUES))));
  return Object.fromEntries([...columns].map((column) => [column, value(column)]));
}
