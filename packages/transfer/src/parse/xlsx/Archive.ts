import { FacetError } from "@facet/model";
import { SaxesParser } from "saxes";
import yauzl from "yauzl";
import { decodeText } from "../../file/decodeText.js";
import type { SourceFile } from "../../file/SourceFile.js";
import { badFile } from "../../Problems.js";

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Element names come without their prefix. `close` gets the text since the last tag. */
export interface XmlVisitor {
  open?(name: string, attributes: Attributes): void;
  close?(name: string, text: string): void;
}

const MAX_ENTRIES = 10_000;

/** The zip file of a workbook, whose XML parts are read as streams. */
export class Archive {
  private constructor(
    private readonly file: SourceFile,
    private readonly zip: yauzl.ZipFile,
    private readonly entries: ReadonlyMap<string, yauzl.Entry>,
  ) {}

  static async open(file: SourceFile): Promise<Archive> {
    const zip = await yauzl.openPromise(file.path, { autoClose: false }).catch((error: unknown) => {
      throw damaged(error);
    });
    try {
      if (zip.entryCount > MAX_ENTRIES) throw new Error(`it has more than ${MAX_ENTRIES} parts`);
      const entries = new Map<string, yauzl.Entry>();
      let unpacked = 0;
      for await (const entry of zip.eachEntry()) {
        entries.set(entry.fileName.toLowerCase(), entry);
        // yauzl holds each part to the size that it declares.
        if ((unpacked += entry.uncompressedSize) > file.limits.importUnpackedBytes) throw file.tooLargeUnpacked();
      }
      return new Archive(file, zip, entries);
    } catch (error) {
      zip.close();
      throw damaged(error);
    }
  }

  /** The unpacked size of a part, or undefined where there is none. */
  sizeOf(name: string): number | undefined {
    return this.entries.get(name.toLowerCase())?.uncompressedSize;
  }

  /** Yields after each piece of the part, with the share of it that has been read. */
  async *stream(name: string, visitor: XmlVisitor): AsyncIterable<number> {
    const entry = this.entries.get(name.toLowerCase());
    if (entry === undefined) return;
    const parser = new SaxesParser();
    let text = "";
    let sinceTag = 0;
    parser.on("opentag", (tag) => {
      [text, sinceTag] = ["", 0];
      visitor.open?.(localName(tag.name), tag.attributes);
    });
    parser.on("text", (piece) => (text += piece));
    parser.on("cdata", (piece) => (text += piece));
    parser.on("closetag", (tag) => visitor.close?.(localName(tag.name), text));
    let read = 0;
    try {
      for await (const piece of decodeText(await this.zip.openReadStreamPromise(entry), "utf-8", () => {})) {
        if (sinceTag > this.file.limits.importRecordBytes) throw this.file.recordTooLarge(`a cell of ${name}`);
        sinceTag += piece.length;
        parser.write(piece);
        yield Math.min(1, (read += piece.length) / (entry.uncompressedSize || 1));
      }
      parser.close();
    } catch (error) {
      throw damaged(error);
    }
  }

  async read(name: string, visitor: XmlVisitor): Promise<void> {
    for await (const share of this.stream(name, visitor)) if (share < 1) this.file.advance(0);
  }

  close(): void {
    this.zip.close();
  }
}

function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

function damaged(error: unknown): unknown {
  if (error instanceof FacetError) return error;
  return badFile(`The workbook is cut short or damaged (${(error as Error).message}). Save it again as .xlsx or CSV.`);
}
