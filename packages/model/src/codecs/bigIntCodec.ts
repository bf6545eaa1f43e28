import { decimalText } from "../scalars.js";
import { defineCodec, type Codec } from "./Codec.js";
import { isWholeNumber, ownTextSql, plainText } from "./plainValues.js";
import { ValueProblem } from "./ValueProblem.js";

export const bigIntCodec: Codec<bigint> = defineCodec({
  sqlType: "bigint",
  hasLongNumbers: true,
  check(_column, input) {
    const big = typeof input === "bigint" || isWholeNumber(input) ? BigInt(input) : undefined;
    if (big !== undefined && BigInt.asIntN(64, big) === big) return big;
    return new ValueProblem("Must be a whole number from -9223372036854775808 to 9223372036854775807.");
  },
  toSql: plainText,
  fitsSql: (_column, number) => `${number} BETWEEN ${-(2n ** 63n)} AND ${2n ** 63n - 1n}`,
  jsonSql: ownTextSql,
  showsSql: () => "true",
  fromStored: (_column, json) => (typeof json === "string" && /^-?\d+$/.test(json) ? BigInt(json) : undefined),
  toJson: (_column, value) => decimalText(value),
});
