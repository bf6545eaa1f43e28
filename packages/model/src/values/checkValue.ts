import { codecOf } from "../codecs/codecOf.js";
import { ValueProblem } from "../codecs/ValueProblem.js";
import type { Column } from "../description.js";

export { checkText } from "../codecs/checkText.js";
export { ValueProblem };

/** One value of the column's type (an item, for a list) as Prisma takes it, for comparing or storing. */
export function checkValue(column: Column, value: unknown): unknown {
  return codecOf(column).check(column, value);
}

/** As `checkValue`, and the value must also fit the column's size, where PostgreSQL would refuse or round it. */
export function checkStoredValue(column: Column, input: unknown): unknown {
  const codec = codecOf(column);
  const value = codec.check(column, input);
  return value instanceof ValueProblem ? value : (codec.checkSize?.(column, value) ?? value);
}
