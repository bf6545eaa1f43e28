import fs from "node:fs";
import { pipeline, type Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { limitExceeded, type FacetError, type Limits } from "@facet/model";
import type { ImportOptions } from "../ImportOptions.js";
import { badFile } from "../Problems.js";
import { decodeText } from "./decodeText.js";

const CHUNK_BYTES = 64 * 1024;
const HEAD_LENGTH = 64 * 1024;
/** Staging the file is about this much of an import's time. */
export const READING_SHARE = 0.4;

const OTHER_KINDS: readonly (readonly [signature: string, what: string])[] = [
  ["d0cf11e0", "an old .xls workbook, or a workbook with a password. Save it as .xlsx, without a password, or as CSV"],
  ["255044462d", "a PDF. Import CSV, JSON or xlsx"],
  ["fd377a58", "packed with xz. Unpack it, or pack it with gzip"],
  ["28b52ffd", "packed with zstd. Unpack it, or pack it with gzip"],
  ["377abcaf", "packed with 7-Zip. Unpack it, or pack it with gzip"],
];

/** A file on disk, which can be read as text any number of times. */
export class SourceFile {
  readonly notices = new Set<string>();

  private constructor(
    readonly path: string,
    readonly limits: Limits,
    private readonly options: ImportOptions,
    private readonly size: number,
    private readonly signature: string,
  ) {}

  static async open(path: string, limits: Limits, options: ImportOptions): Promise<SourceFile> {
    const handle = await fs.promises.open(path);
    try {
      const { buffer, bytesRead } = await handle.read(Buffer.alloc(8), 0, 8, 0);
      const signature = buffer.toString("hex", 0, bytesRead);
      const other = OTHER_KINDS.find(([start]) => signature.startsWith(start));
      if (other) throw badFile(`The file is ${other[1]}.`);
      return new SourceFile(path, limits, options, (await handle.stat()).size, signature);
    } finally {
      await handle.close();
    }
  }

  get isZip(): boolean {
    return this.signature.startsWith("504b0304");
  }

  async head(): Promise<string> {
    let head = "";
    for await (const text of this.text()) {
      if ((head += text).length >= HEAD_LENGTH) break;
    }
    return head;
  }

  text(): AsyncIterable<string> {
    return decodeText(this.bytes(), this.options.encoding, (notice) => this.notices.add(notice));
  }

  /** Says how much of the file has been read, and stops an import that was called off. */
  advance(fraction: number): void {
    this.options.signal?.throwIfAborted();
    this.options.onProgress?.({ step: "Reading", fraction: fraction * READING_SHARE });
  }

  tooLargeUnpacked(): FacetError {
    return limitExceeded(this.limits, "importUnpackedBytes", "The file is too large once unpacked", "Split it.");
  }

  recordTooLarge(where: string): FacetError {
    const advice = "Look there for a quote or bracket that is never closed.";
    return limitExceeded(this.limits, "importRecordBytes", `The record at ${where} is too large`, advice);
  }

  private async *bytes(): AsyncIterable<Buffer> {
    const file = fs.createReadStream(this.path, { highWaterMark: CHUNK_BYTES });
    const packed = this.signature.startsWith("1f8b");
    // A failure reaches the loop below, because `pipeline` destroys the last stream with it.
    const stream: Readable = packed ? pipeline(file, createGunzip({ chunkSize: CHUNK_BYTES }), () => {}) : file;
    let total = 0;
    try {
      for await (const chunk of stream as AsyncIterable<Buffer>) {
        if (packed && (total += chunk.length) > this.limits.importUnpackedBytes) throw this.tooLargeUnpacked();
        this.advance(file.bytesRead / this.size);
        yield chunk;
      }
    } catch (error) {
      if (!String((error as NodeJS.ErrnoException).code).startsWith("Z_")) throw error;
      throw badFile(`The gzip file is cut short or damaged (${(error as Error).message}). Fetch it again.`);
    }
  }
}
