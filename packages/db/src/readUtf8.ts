import { isUtf8 } from "node:buffer";
import fs from "node:fs";
import { StartupError } from "@facet/model";

/** A project file's text, with any byte-order mark. Other encodings are refused, as their letters would be lost. */
export function readUtf8(file: string): string {
  const bytes = fs.readFileSync(file);
  const text = bytes.toString();
  if (isUtf8(bytes)) return text;
  const line = text.slice(0, text.indexOf("\ufffd")).split("\n").length;
  throw new StartupError(`Line ${line} of ${file} is not UTF-8. Save the file as UTF-8, without a byte-order mark.`);
}
