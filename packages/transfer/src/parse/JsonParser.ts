import { countLines, isLongNumber, parseExactJson } from "@facet/model";
import type { SourceFile } from "../file/SourceFile.js";
import type { JsonPath } from "../ImportFormat.js";
import { badFile, quote } from "../Problems.js";
import { exceeds, type ChunkParser } from "./parseChunks.js";

export interface JsonVisitor {
  /** `bracket` is "{" or "[". What is not opened is visited whole. */
  opens(path: JsonPath, bracket: string): boolean;
  /** `source` is the value as the file spells it. */
  visit(value: unknown, path: JsonPath, source: string): void;
}

type Expected = "value" | "first" | "key" | "colon" | "comma";

const [QUOTE, BACKSLASH, OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = [34, 92, 91, 93, 123, 125];
export const MAX_DEPTH = 100;
const SHORTEST_LONG = "1e400".length;

/**
 * Reads one JSON document, or several in a row as JSON Lines has them. It walks only the outer levels and hands each
 * record to `JSON.parse`, which is several times quicker than a streaming tokenizer.
 */
export class JsonParser implements ChunkParser {
  private readonly path: (string | number)[] = [];
  private expected: Expected = "value";
  private line = 1;
  /** Whether the value last scanned has a number that `JSON.parse` might round. */
  private hasLongNumber = false;

  constructor(
    private readonly file: SourceFile,
    private readonly visitor: JsonVisitor,
  ) {}

  get place(): string {
    return `line ${this.line}`;
  }

  parse(text: string, atEnd: boolean): number {
    let at = 0;
    while (at < text.length) {
      const next = isSpace(text.charCodeAt(at)) ? at + 1 : this.step(text, at, atEnd);
      if (next === -1) break;
      at = next;
    }
    this.line += countLines(text, at);
    if (atEnd && (at < text.length || this.path.length > 0)) {
      throw badFile(`The JSON is cut short: what is open at ${this.place} is never closed. Fetch or save it again.`);
    }
    return at;
  }

  /** Reads one token or record, and returns where it ends, or -1 when it goes on in the next piece of text. */
  private step(text: string, at: number, atEnd: boolean): number {
    const { path } = this;
    const character = text[at] as string;
    const last = path.length - 1;
    const inArray = typeof path[last] === "number";
    if ((this.expected === "first" || this.expected === "comma") && character === (inArray ? "]" : "}")) {
      path.pop();
      this.expected = path.length > 0 ? "comma" : "value";
      return at + 1;
    }
    if (this.expected === "comma" || this.expected === "colon") {
      const mark = this.expected === "comma" ? "," : ":";
      if (character !== mark) throw this.invalid(text, at, `"${mark}" is missing`);
      if (inArray) path[last] = (path[last] as number) + 1;
      this.expected = mark === "," && !inArray ? "key" : "value";
      return at + 1;
    }
    const isKey = this.expected === "key" || (this.expected === "first" && !inArray);
    if (character === "]" || character === "}") throw this.invalid(text, at, "a comma or bracket too many");
    if (isKey && character !== '"') throw this.invalid(text, at, "a name in double quotes is missing");
    if ((character === "{" || character === "[") && path.length < MAX_DEPTH && this.visitor.opens(path, character)) {
      path.push(character === "[" ? 0 : "");
      this.expected = "first";
      return at + 1;
    }
    const end = this.scan(text, at, atEnd);
    if (end === -1) return -1;
    const value = this.value(text, at, end);
    if (isKey) path[last] = value as string;
    else this.visitor.visit(value, path, text.slice(at, end));
    this.expected = isKey ? "colon" : path.length > 0 ? "comma" : "value";
    return end;
  }

  private scan(text: string, start: number, atEnd: boolean): number {
    this.hasLongNumber = false;
    const { length } = text;
    let depth = 0;
    for (let at = start; at < length;) {
      const code = text.charCodeAt(at);
      if (code <= 32) {
        at++;
        continue;
      }
      if (code === QUOTE) {
        at = stringEnd(text, at);
        if (at === -1) return -1;
      } else if (code === OPEN_OBJECT || code === OPEN_ARRAY) {
        if (++depth > MAX_DEPTH) throw this.invalid(text, at, `it is nested more than ${MAX_DEPTH} deep`);
        at++;
      } else if (code === CLOSE_OBJECT || code === CLOSE_ARRAY) {
        depth--;
        at++;
      } else if (isWord(code)) {
        const from = at;
        while (at < length && isWord(text.charCodeAt(at))) at++;
        if (at === length && !atEnd) return -1;
        if (at - from >= SHORTEST_LONG && isLongNumber(text.slice(from, at))) this.hasLongNumber = true;
      } else at++;
      if (depth === 0) return at;
    }
    return -1;
  }

  private value(text: string, start: number, end: number): unknown {
    if (exceeds(this.file.limits.importRecordBytes, text, start, end)) {
      throw this.file.recordTooLarge(`line ${this.line + countLines(text, start)}`);
    }
    try {
      return (this.hasLongNumber ? parseExactJson : JSON.parse)(text.slice(start, end));
    } catch (error) {
      const { message } = error as SyntaxError;
      const offset = Number(/at position (\d+)/.exec(message)?.[1] ?? 0);
      throw this.invalid(text, start + offset, message.replace(/( in JSON)? at position.*| is not valid JSON/s, ""));
    }
  }

  private invalid(text: string, at: number, why: string): Error {
    const near = text.slice(at, at + 30).split(/[\r\n]/)[0] ?? "";
    return badFile(
      `Line ${this.line + countLines(text, at)} is not valid JSON at ${quote(near)}: ${why}. ` +
        "JSON has no comments, code fences or trailing commas.",
    );
  }
}

function isSpace(code: number): boolean {
  return code === 32 || code === 10 || code === 13 || code === 9;
}

/** A character of a number, or of true, false and null. */
function isWord(code: number): boolean {
  return (
    (code >= 48 && code <= 57) ||
    (code >= 97 && code <= 122) ||
    code === 69 ||
    code === 43 ||
    code === 45 ||
    code === 46
  );
}

function stringEnd(text: string, open: number): number {
  for (let close = text.indexOf('"', open + 1); close !== -1; close = text.indexOf('"', close + 1)) {
    let before = close - 1;
    while (text.charCodeAt(before) === BACKSLASH) before--;
    if ((close - before) % 2 === 1) return close + 1;
  }
  return -1;
}
