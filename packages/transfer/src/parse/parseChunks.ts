import type { SourceFile } from "../file/SourceFile.js";

/** Reads records from text that arrives in pieces. */
export interface ChunkParser {
  /** Reads the whole records at the start of `text`, and returns how many characters they took. */
  parse(text: string, atEnd: boolean): number;
  /** Where the next record starts, for a message. */
  readonly place: string;
}

/** Feeds a file's text to a parser. `pause` runs between pieces, so that what was read can be stored. */
export async function parseChunks(file: SourceFile, parser: ChunkParser, pause: () => Promise<void>): Promise<void> {
  const limit = file.limits.importRecordBytes;
  let pending = "";
  let enough = 0;
  for await (const text of file.text()) {
    pending += text;
    if (pending.length < enough) continue;
    pending = pending.slice(parser.parse(pending, false));
    if (pending.length > limit) throw file.recordTooLarge(parser.place);
    // An unfinished record is scanned again from its start; waiting for it to double keeps that linear.
    enough = Math.min(pending.length * 2, limit);
    await pause();
  }
  parser.parse(pending, true);
  await pause();
}

/** Whether a stretch of text takes more than `limit` bytes as UTF-8. */
export function exceeds(limit: number, text: string, start: number, end: number): boolean {
  return (end - start) * 3 > limit && Buffer.byteLength(text.slice(start, end)) > limit;
}
