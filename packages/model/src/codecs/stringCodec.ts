import { checkText } from "./checkText.js";
import { defineCodec, type Codec } from "./Codec.js";
import { plainText } from "./plainValues.js";
import { ValueProblem } from "./ValueProblem.js";

export const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

export const stringCodec: Codec<string> = defineCodec({
  sqlType: "text",
  check({ nativeType }, input) {
    const text = input instanceof URL ? input.href : input;
    if (typeof text !== "string") return new ValueProblem("Must be text.");
    if (nativeType !== "Uuid") return checkText(text) ?? text;
    return UUID.test(text) ? text.toLowerCase() : new ValueProblem("Must be a UUID.");
  },
  checkSize({ nativeArgs }, text) {
    const [size] = nativeArgs;
    if (size === undefined || text.length <= size || [...text].length <= size) return undefined;
    return new ValueProblem(`Must be at most ${size} characters long.`);
  },
  toSql: plainText,
  showsSql: () => "true",
  fromStored: (_column, json) => (typeof json === "string" || typeof json === "number" ? String(json) : undefined),
});
