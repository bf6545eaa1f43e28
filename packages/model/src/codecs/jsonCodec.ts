import { isPlainObject } from "../access/filter.js";
import { checkText } from "./checkText.js";
import { defineCodec, type Codec } from "./Codec.js";
import { ownTextSql } from "./plainValues.js";
import { ValueProblem } from "./ValueProblem.js";

export const jsonCodec: Codec = defineCodec({
  sqlType: "jsonb",
  check: (_column, input) => checkJson(input) ?? input,
  toSql: (_column, value) => JSON.stringify(value),
  jsonSql: ownTextSql,
  fromStored: (_column, json) => json,
  toText: (_column, value) => JSON.stringify(value),
});

function checkJson(value: unknown): ValueProblem | undefined {
  if (typeof value === "string") return checkText(value);
  if (typeof value === "number" && !Number.isFinite(value)) return new ValueProblem("Must hold finite numbers only.");
  if (!Array.isArray(value) && !isPlainObject(value)) return undefined;
  for (const [key, item] of Object.entries(value)) {
    const problem = checkText(key) ?? checkJson(item);
    if (problem) return problem;
  }
  return undefined;
}
