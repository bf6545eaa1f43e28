import { defineCodec, type Codec } from "./Codec.js";
import { isWholeNumber, ownTextSql, plainText } from "./plainValues.js";
import { ValueProblem } from "./ValueProblem.js";

const RANGES: Readonly<Record<string, readonly [number, number]>> = {
  SmallInt: [-32_768, 32_767],
  Oid: [0, 4_294_967_295],
};
const USUAL_RANGE = [-2_147_483_648, 2_147_483_647] as const;

export const intCodec: Codec<number> = defineCodec({
  sqlType: "integer",
  check({ nativeType }, input) {
    const [min, max] = RANGES[nativeType ?? ""] ?? USUAL_RANGE;
    const number = isWholeNumber(input) ? Number(input) : NaN;
    return number >= min && number <= max ? number : new ValueProblem(`Must be a whole number from ${min} to ${max}.`);
  },
  toSql: plainText,
  fitsSql: ({ nativeType }, number) => `${number} BETWEEN ${(RANGES[nativeType ?? ""] ?? USUAL_RANGE).join(" AND ")}`,
  jsonSql: ownTextSql,
  showsSql: ({ nativeType }, value) =>
    nativeType === "Oid" ? undefined : `${value} BETWEEN ${USUAL_RANGE.join(" AND ")}`,
  fromStored({ nativeType }, json) {
    if (typeof json === "number") return json;
    // `to_json` makes a string of an oid.
    return nativeType === "Oid" && typeof json === "string" ? Number(json) : undefined;
  },
});
