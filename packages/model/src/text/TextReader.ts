import { isAscii } from "node:buffer";
import { createRequire } from "node:module";
import type Iconv from "iconv-lite";
import type * as Detector from "jschardet";

/** The detector's tables take 25 MB, so a process that meets only ASCII never loads them. */
const load = createRequire(import.meta.url);

/** Among more code pages than one, a short file with a single é or € is often taken for the wrong one. */
const CANDIDATES = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "windows-1252"];
/** How many bytes the detector is shown, from the first piece that is not ASCII: a piece may end inside a character. */
const SAMPLE_BYTES = 128 * 1024;

/** Bytes that are no text in the file's encoding. */
export class UndecodableText extends Error {
  constructor(
    readonly line: number,
    readonly encoding: string,
  ) {
    super(`Line ${line} is not valid ${encoding} text.`);
  }
}

/** Turns a file's bytes into text, piece by piece, without its byte-order mark. No byte is replaced. */
export class TextReader {
  private decode: Decode | undefined;
  private sample: Buffer = Buffer.alloc(0);
  private line = 1;
  private started = false;

  /** Unless `encoding` is given, it is detected, and stays undefined while the text is ASCII. */
  constructor(public encoding?: string) {}

  static knows(encoding: string): boolean {
    return (load("iconv-lite") as typeof Iconv).encodingExists(encoding);
  }

  read(bytes: Buffer, atEnd: boolean): string {
    const text = this.textOf(bytes, atEnd);
    const isFirst = !this.started;
    this.started ||= text !== "";
    this.line += countLines(text, text.length);
    return isFirst ? text.replace(/^\ufeff+/, "") : text;
  }

  private textOf(piece: Buffer, atEnd: boolean): string {
    let bytes = piece;
    if (this.encoding === undefined) {
      if (this.sample.length > 0) bytes = Buffer.concat([this.sample, piece]);
      else if (isAscii(bytes) && !bytes.includes(0)) return bytes.toString("latin1");
      this.sample = bytes;
      if (bytes.length < SAMPLE_BYTES && !atEnd) return "";
      this.encoding = detectEncoding(bytes);
    }
    this.decode ??= decoderFor(this.encoding);
    const { text, sound } = this.decode(bytes, atEnd);
    if (sound) return text;
    throw new UndecodableText(this.line + countLines(text, text.indexOf("\ufffd")), this.encoding);
  }
}

export function countLines(text: string, end: number): number {
  let lines = 0;
  for (let at = text.indexOf("\n"); at !== -1 && at < end; at = text.indexOf("\n", at + 1)) lines++;
  return lines;
}

function detectEncoding(sample: Buffer): string {
  const { encoding } = (load("jschardet") as typeof Detector).detect(sample, { detectEncodings: CANDIDATES });
  // It names none for text with control characters, or that starts as an image does, like the heading "BMI".
  return (encoding ?? "utf-8").toLowerCase().replace("-sig", "");
}

/** Text that is not sound has U+FFFD where its first fault is. */
type Decode = (bytes: Buffer, atEnd: boolean) => { text: string; sound: boolean };

/** iconv-lite knows the most encodings, but cannot tell a fault in UTF-8 from a U+FFFD that the text really has. */
function decoderFor(encoding: string): Decode {
  if (/^utf-?8$/i.test(encoding)) {
    const strict = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
    return (bytes, atEnd) => {
      try {
        return { text: strict.decode(bytes, { stream: !atEnd }), sound: true };
      } catch {
        // A piece may start with the end of the last one's character.
        const start = bytes.findIndex((byte) => byte >> 6 !== 0b10);
        return { text: bytes.toString("utf8", start), sound: false };
      }
    };
  }
  const decoder = (load("iconv-lite") as typeof Iconv).getDecoder(encoding as Iconv.Encoding);
  const isUnicode = /^(utf|ucs)/i.test(encoding);
  return (bytes, atEnd) => {
    const text = decoder.write(bytes) + (atEnd ? (decoder.end() ?? "") : "");
    return { text, sound: isUnicode || !text.includes("\ufffd") };
  };
}
