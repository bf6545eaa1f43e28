import type { Column } from "../description.js";
import { defineCodec, type Codec } from "./Codec.js";
import { ValueProblem } from "./ValueProblem.js";

export const bytesCodec: Codec<Uint8Array> = defineCodec({
  sqlType: "bytea",
  check: (_column, input) => (ArrayBuffer.isView(input) ? (input as Uint8Array) : new ValueProblem("Must be bytes.")),
  toSql(_column, value) {
    const bytes = typeof value === "string" ? Buffer.from(value, "base64") : Buffer.from(value as Uint8Array);
    return `\\x${bytes.toString("hex")}`;
  },
  fromStored: (_column, json) =>
    typeof json === "string" ? new Uint8Array(Buffer.from(json.slice(2), "hex")) : undefined,
  toInput: (value) => Buffer.from(value),
  toText: base64,
  fromText: (text) => Buffer.from(text, "base64"),
  toJson: base64,
});

function base64(_column: Column, value: Uint8Array): string {
  return Buffer.from(value).toString("base64");
}
