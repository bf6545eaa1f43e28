import { codecOf } from "../codecs/codecOf.js";
import { ValueProblem } from "../codecs/ValueProblem.js";
import type { Column } from "../description.js";

/** One value of a key or sortable column as text that loses nothing, for cursors, node ids and matching rows. */
export function valueToText(column: Column, value: unknown): string {
  return codecOf(column).toText(column, value);
}

/** The reverse of `valueToText`, or undefined for text that is no value of the column. */
export function textToValue(column: Column, text: string): unknown {
  const codec = codecOf(column);
  const value = codec.check(column, codec.fromText(text));
  return value instanceof ValueProblem ? undefined : value;
}

/** One value (an item, for a list) as plain JSON, spelt as its type's usual scalar spells it. */
export function valueToJson(column: Column, value: unknown): unknown {
  return codecOf(column).toJson(column, value);
}
