import fs from "node:fs";
import { StartupError } from "../errors.js";
import { countLines, TextReader, UndecodableText } from "./TextReader.js";

/**
 * The text of a project's file, in UTF-8 or UTF-16 unless `encoding` asks for one. A code page is refused: it can only be
 * guessed, and nobody would see a secret that was guessed wrongly.
 */
export function readText(file: string, encoding?: "utf-8"): string {
  const bytes = fs.readFileSync(file);
  const reader = new TextReader(encoding);
  try {
    const text = reader.read(bytes, true);
    if (reader.encoding === "windows-1252") return readText(file, "utf-8");
    // UTF-16 without a mark can pass for UTF-8 with a NUL after each letter, in which no setting would be found.
    if (text.includes("\0")) throw new UndecodableText(1 + countLines(text, text.indexOf("\0")), "utf-8");
    return text;
  } catch (error) {
    if (!(error instanceof UndecodableText)) throw error;
    throw new StartupError(
      `Line ${error.line} of ${file} is not UTF-8. Save the file as UTF-8, without a byte-order mark.`,
    );
  }
}
