import { defineCodec, type Codec } from "./Codec.js";
import { plainText } from "./plainValues.js";
import { ValueProblem } from "./ValueProblem.js";

export const booleanCodec: Codec<boolean> = defineCodec({
  sqlType: "boolean",
  check: (_column, input) => (typeof input === "boolean" ? input : new ValueProblem("Must be true or false.")),
  toSql: plainText,
  jsonSql: ({ list }, expression) => (list ? undefined : `${expression}::text`),
  showsSql: () => "true",
  fromStored: (_column, json) => (typeof json === "boolean" ? json : undefined),
  fromText: (text) => (text === "true" || text === "false" ? text === "true" : text),
});
