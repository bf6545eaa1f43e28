import type { Column } from "../description.js";
import { bigIntCodec } from "./bigIntCodec.js";
import { booleanCodec } from "./booleanCodec.js";
import { bytesCodec } from "./bytesCodec.js";
import type { Codec } from "./Codec.js";
import { dateTimeCodec } from "./dateTimeCodec.js";
import { decimalCodec } from "./decimalCodec.js";
import { enumCodec } from "./enumCodec.js";
import { floatCodec } from "./floatCodec.js";
import { intCodec } from "./intCodec.js";
import { jsonCodec } from "./jsonCodec.js";
import { stringCodec } from "./stringCodec.js";

/** It is called for every value that is read or imported, and a switch is faster than a table of names. */
export function codecOf({ type }: Pick<Column, "type">): Codec {
  switch (type) {
    case "String":
      return stringCodec;
    case "Int":
      return intCodec;
    case "DateTime":
      return dateTimeCodec;
    case "Decimal":
      return decimalCodec;
    case "Boolean":
      return booleanCodec;
    case "Enum":
      return enumCodec;
    case "Float":
      return floatCodec;
    case "BigInt":
      return bigIntCodec;
    case "Json":
      return jsonCodec;
    case "Bytes":
      return bytesCodec;
  }
}
