import { isAscii, isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { badFile, quote } from "../Problems.js";

type Decode = (bytes: Buffer, atEnd: boolean) => string;

const BYTE_ORDER_MARKS: readonly (readonly [string, string])[] = [
  ["efbbbf", "utf-8"],
  ["fffe0000", "utf-32le"],
  ["0000feff", "utf-32be"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
];

/** Stands where bytes could not be decoded. No decoder gives it for good input. */
const UNDECODABLE = "\udc00";

/**
 * Decodes by the byte-order mark, then by `encoding`, and otherwise as UTF-8 or UTF-16. Windows-1252 is taken, with a
 * notice, only while it gives Western European words. No byte is ever dropped or replaced.
 */
export async function* decodeText(
  chunks: AsyncIterable<Buffer>,
  encoding: string | undefined,
  notice: (message: string) => void,
): AsyncIterable<string> {
  if (encoding !== undefined && !iconv.encodingExists(encoding)) {
    throw badFile(`--encoding ${quote(encoding)} is not known. Try utf-8, windows-1252, windows-1251 or shift_jis.`);
  }
  let decode: Decode | undefined;
  let line = 1;
  const checked = (text: string): string => {
    const fault = text.includes(UNDECODABLE) ? text.search(/\p{Surrogate}/u) : -1;
    line += countLines(text, fault === -1 ? text.length : fault);
    if (fault === -1) return text;
    const before = /[^\r\n]{0,30}$/.exec(text.slice(Math.max(0, fault - 30), fault))?.[0] ?? "";
    throw badFile(
      `Line ${line}${before && `, after ${quote(before)},`} is not valid ${encoding ?? "Unicode"} text. Save the file ` +
        "as UTF-8, or name its encoding with --encoding, such as windows-1252 (Western), windows-1250 (Central " +
        "European), windows-1251 (Cyrillic), gbk, shift_jis or euc-kr.",
    );
  };
  for await (const chunk of chunks) {
    if (decode) yield checked(decode(chunk, false));
    else {
      const named = markedEncoding(chunk) ?? encoding;
      decode = named === undefined || /^utf-?8$/i.test(named) ? unmarked(named ? undefined : notice) : fixed(named);
      yield checked(decode(chunk, false)).replace(/^\ufeff+/, "");
    }
  }
  if (decode) yield checked(decode(Buffer.alloc(0), true));
}

export function countLines(text: string, end: number): number {
  let lines = 0;
  for (let at = text.indexOf("\n"); at !== -1 && at < end; at = text.indexOf("\n", at + 1)) lines++;
  return lines;
}

function markedEncoding(start: Buffer): string | undefined {
  const hex = start.toString("hex", 0, 4);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => hex.startsWith(mark));
  if (marked) return marked[1];
  if (/^((?!00)..00){2}$/.test(hex)) return "utf-16le";
  return /^(00(?!00)..){2}$/.test(hex) ? "utf-16be" : undefined;
}

function fixed(encoding: string): Decode {
  const decoder = iconv.getDecoder(encoding as iconv.Encoding);
  const wide = /^(utf-?(16|32)|ucs)/i.test(encoding);
  let length = 0;
  return (bytes, atEnd) => {
    length += bytes.length;
    const text = decoder.write(bytes) + (atEnd ? (decoder.end() ?? "") : "");
    if (wide) return atEnd && length % 2 === 1 ? text + UNDECODABLE : text;
    return text.replaceAll("\ufffd", UNDECODABLE);
  };
}

/** Without `notice`, only UTF-8 will do. The first bytes beyond ASCII decide for the whole file. */
function unmarked(notice: ((message: string) => void) | undefined): Decode {
  let kind: "utf8" | "western" | undefined = notice ? undefined : "utf8";
  let held: Buffer = Buffer.alloc(0);
  return (chunk, atEnd) => {
    const all = held.length > 0 ? Buffer.concat([held, chunk]) : chunk;
    const end = atEnd ? all.length : characterBoundary(all);
    const bytes = all.subarray(0, end);
    held = all.subarray(end);
    if (isAscii(bytes)) return bytes.toString("latin1");
    if (kind !== "western" && isUtf8(bytes)) {
      kind = "utf8";
      return bytes.toString("utf8");
    }
    const western = iconv.decode(bytes, "windows-1252");
    if (kind === "utf8") return bytes.toString("utf8").replaceAll("\ufffd", UNDECODABLE);
    const foreign = western.search(NOT_WESTERN);
    if (foreign !== -1) {
      if (kind === undefined) return bytes.toString("utf8").replaceAll("\ufffd", UNDECODABLE);
      return western.slice(0, foreign) + UNDECODABLE;
    }
    if (kind === undefined) {
      const word = /\p{L}{0,20}[^\0-\x7f]\p{L}{0,20}/u.exec(western)?.[0] ?? "";
      notice?.(`The text is not UTF-8. It was read as windows-1252, giving ${quote(word)}; --encoding names another.`);
    }
    kind = "western";
    return western;
  };
}

/** Where the last character that may be unfinished starts. */
function characterBoundary(bytes: Buffer): number {
  for (let at = bytes.length - 1; at >= 0 && at >= bytes.length - 3; at--) {
    const byte = bytes[at] as number;
    if (byte < 0x80) break;
    if (byte >= 0xc0) return at;
  }
  return bytes.length;
}

/** What other code pages, and UTF-8, look like through Windows-1252. */
const NOT_WESTERN = new RegExp(
  [
    // A character that Western text rarely has.
    "[^\\0-\\x7fÀ-ÏÑ-ÖØ-Üß-ïñ-öø-üœŒ€£¥¢‘’“”„«»–—…•°±×µ²½¼¾ºª©®™§¿¡´·\\xa0]",
    // Whole words of accented letters.
    "[À-ÿ]{3}|(?<![A-Za-z])[À-ÿ]{2}(?![A-Za-z])|[^\\0-\\x7f]{4}",
    // A sign in the place of a letter.
    "[£¥¢¼½¾±][A-Za-zÀ-ÿ]|[A-Za-z][©®§¿¡][a-z]",
    // A two-byte character of UTF-8.
    "[ÂÃ][^\\0-\\x7fÀ-ÿ]|â€",
  ].join("|"),
);
