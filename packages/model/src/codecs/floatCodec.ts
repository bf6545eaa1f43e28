import { cannotShow } from "../errors.js";
import { defineCodec, type Codec } from "./Codec.js";
import { NOT_FINITE, plainText } from "./plainValues.js";
import { ValueProblem } from "./ValueProblem.js";

export const floatCodec: Codec<number> = defineCodec({
  sqlType: "double precision",
  check: (_column, input) =>
    Number.isFinite(input) ? (input as number) : new ValueProblem("Must be a finite number."),
  toSql: plainText,
  showsSql: (_column, value) => `abs(${value}) < 'Infinity'`,
  fromStored(_column, json) {
    if (typeof json === "number") return json;
    return typeof json === "string" && NOT_FINITE.test(json) ? Number(json) : undefined;
  },
  oddity: (_column, value) => (Number.isFinite(value) ? undefined : String(value)),
  toText({ model, name }, value) {
    if (!Number.isFinite(Number(value))) throw cannotShow(`${model.name}.${name}`);
    return String(value);
  },
  fromText: Number,
});
