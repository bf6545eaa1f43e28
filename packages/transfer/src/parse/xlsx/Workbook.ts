import path from "node:path";
import { FacetError } from "@facet/model";
import { getFormatFromId } from "numfmt";
import type { SourceFile } from "../../file/SourceFile.js";
import { badFile } from "../../Problems.js";
import type { Archive, XmlVisitor } from "./Archive.js";

export interface Sheet {
  readonly name: string;
  readonly part: string;
  readonly hidden: boolean;
}

/** What a cell's format says about its value. */
export interface CellStyle {
  /** Its number is a date or a time. */
  readonly date?: boolean;
  /** The zone that the format shows beside a time, such as `UTC+01:00`. */
  readonly zone?: string;
  /** The format that makes its text of its number, unless that is General or depends on the reader's country. */
  readonly code?: string;
  /** Its text is to be kept as it is, as quoted text is in CSV. */
  readonly exact?: boolean;
}

export interface Workbook {
  readonly archive: Archive;
  readonly sheets: readonly Sheet[];
  readonly strings: readonly string[];
  readonly styles: readonly CellStyle[];
  readonly date1904: boolean;
}

/** The parts other than sheets are held in memory. */
const MAX_HELD_BYTES = 256 * 1024 * 1024;
export const TEXT_FORMAT = 49;
/** The built-in formats of dates and times, from ECMA-376 part 1, 18.8.30. */
const DATE_FORMATS: readonly (readonly [number, number])[] = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
  [71, 81],
];
/** The built-in formats that show the same in every country, but for its separators and its names of months. */
const SAME_EVERYWHERE = new Set([
  1, 2, 3, 4, 9, 10, 11, 12, 13, 15, 16, 17, 18, 19, 20, 21, 37, 38, 39, 40, 45, 46, 47, 48,
]);

export async function readWorkbook(archive: Archive, file: SourceFile): Promise<Workbook> {
  const read = async (part: string | undefined, visitor: XmlVisitor): Promise<void> => {
    if (part === undefined) return;
    if ((archive.sizeOf(part) ?? 0) > Math.min(MAX_HELD_BYTES, file.limits.importUnpackedBytes)) {
      throw new FacetError("LIMIT_EXCEEDED", "The workbook holds more than 256 MiB of text. Save it as CSV.");
    }
    await archive.read(part, visitor);
  };
  /** The parts that a part refers to, by the id and by the type of each reference. */
  const links = async (folder: string, name: string): Promise<Map<string, string>> => {
    const found = new Map<string, string>();
    await read(path.posix.join(folder, "_rels", `${name}.rels`), {
      open(_name, { Id = "", Type = "", Target }) {
        if (Target === undefined) return;
        const part = path.posix.resolve("/", folder, Target).slice(1);
        found.set(Id, part).set(path.posix.basename(Type), part);
      },
    });
    return found;
  };

  const main = (await links("", "")).get("officeDocument") ?? "xl/workbook.xml";
  const parts = await links(path.posix.dirname(main), path.posix.basename(main));
  const sheets: Sheet[] = [];
  let date1904 = false;
  await read(main.endsWith(".xml") ? main : undefined, {
    open(name, attributes) {
      if (name === "workbookPr") date1904 ||= isTrue(attributes.date1904);
      if (name !== "sheet") return;
      const part = parts.get(Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1] ?? "");
      const hidden = (attributes.state ?? "visible") !== "visible";
      if (part !== undefined) sheets.push({ name: attributes.name ?? "", part, hidden });
    },
  });
  if (sheets.length === 0) {
    throw badFile("The file is a zip archive but no xlsx workbook. Unpack it, or save it as .xlsx or CSV.");
  }

  const strings: string[] = [];
  const rich = new RichText();
  await read(parts.get("sharedStrings"), {
    close(name, text) {
      if (name === "si") strings.push(rich.take());
      else rich.close(name, text);
    },
  });

  const styles: CellStyle[] = [];
  const codes = new Map<number, string>();
  let section = "";
  await read(parts.get("styles"), {
    open(name, { numFmtId, formatCode = "", quotePrefix }) {
      const id = Number(numFmtId);
      if (name === "numFmt") {
        if (section === "numFmts") codes.set(id, formatCode);
      } else if (name === "xf") {
        if (section === "cellXfs") styles.push(cellStyle(id, codes.get(id), isTrue(quotePrefix)));
      } else if (/^(numFmts|cellXfs|cellStyleXfs|dxfs)$/.test(name)) section = name;
    },
  });
  return { archive, sheets, strings, styles, date1904 };
}

export function isTrue(attribute: string | undefined): boolean {
  return attribute === "1" || attribute === "true";
}

function cellStyle(id: number, code: string | undefined, quoted: boolean): CellStyle {
  if (id === TEXT_FORMAT || code === "@") return { exact: quoted };
  if (code === undefined) {
    const date = DATE_FORMATS.some(([first, last]) => id >= first && id <= last);
    return { date, code: SAME_EVERYWHERE.has(id) ? getFormatFromId(id) : undefined };
  }
  if (/^general$/i.test(code)) return {};
  const date = /[dmyhs]/i.test(code.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]/g, ""));
  return { date, code, zone: /" ?(UTC(?:[+-]\d\d:\d\d)?)"/.exec(code)?.[1] };
}

/** Joins the runs of a text, less the phonetic guides of East Asian text. */
export class RichText {
  private runs: string[] = [];

  close(name: string, text: string): void {
    if (name === "t") this.runs.push(text);
    else if (name === "rPh") this.runs.pop();
  }

  take(): string {
    const text = this.runs.join("");
    this.runs = [];
    return text.replace(/_x([0-9a-f]{4})_/gi, (_all, code: string) => String.fromCharCode(parseInt(code, 16)));
  }
}
