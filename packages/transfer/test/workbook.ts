import { strToU8, zipSync } from "fflate";

/** A cell that is given as its XML, less the reference. */
export class RawCell {
  constructor(
    readonly attributes: string,
    readonly content: string,
  ) {}
}

/** A number under a format: a built-in one's id, or a code. */
export class Formatted {
  constructor(
    readonly value: number,
    readonly format: number | string,
  ) {}
}

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const LINK = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const escape = (text: string) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

/** An xlsx file laid out as Excel's are. Style 1 is a date and time, and style 2 pads a number to five digits. */
export function workbook(sheets: Record<string, unknown[][]>, { date1904 = false, afterRows = "" } = {}): Buffer {
  const strings: string[] = [];
  const formats: (number | string)[] = [0, 22, "00000"];
  const cell = (value: unknown, at: string) => {
    if (value === null) return "";
    if (value instanceof Formatted)
      return `<c r="${at}" s="${formats.push(value.format) - 1}"><v>${value.value}</v></c>`;
    if (value instanceof RawCell) return `<c r="${at}" ${value.attributes}>${value.content}</c>`;
    if (typeof value === "string") return `<c r="${at}" t="s"><v>${strings.push(value) - 1}</v></c>`;
    if (typeof value === "boolean") return `<c r="${at}" t="b"><v>${Number(value)}</v></c>`;
    if (!(value instanceof Date)) return `<c r="${at}"><v>${value}</v></c>`;
    return `<c r="${at}" s="1"><v>${value.getTime() / 86_400_000 + (date1904 ? 24_107 : 25_569)}</v></c>`;
  };
  const row = (cells: unknown[], index: number) =>
    `<row r="${index + 1}">${cells.map((value, at) => cell(value, String.fromCharCode(65 + at) + (index + 1))).join("")}</row>`;
  const links = (targets: [type: string, target: string][]) =>
    `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${targets
      .map(([type, target], index) => `<Relationship Id="r${index}" Type="${LINK}/${type}" Target="${target}"/>`)
      .join("")}</Relationships>`;

  const names = Object.keys(sheets);
  const parts: Record<string, string> = {
    "_rels/.rels": links([["officeDocument", "xl/workbook.xml"]]),
    "xl/_rels/workbook.xml.rels": links([
      ...names.map((_name, index): [string, string] => ["worksheet", `worksheets/sheet${index}.xml`]),
      ["sharedStrings", "sharedStrings.xml"],
      ["styles", "styles.xml"],
    ]),
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${LINK}"><workbookPr date1904="${Number(date1904)}"/><sheets>${names
      .map((name, index) => `<sheet name="${name}" sheetId="${index + 1}" r:id="r${index}"/>`)
      .join("")}</sheets></workbook>`,
  };
  Object.values(sheets).forEach((rows, index) => {
    parts[`xl/worksheets/sheet${index}.xml`] =
      `<worksheet ${MAIN}><sheetData>${rows.map(row).join("")}</sheetData>${afterRows}</worksheet>`;
  });
  const codes = formats.map((code, at) =>
    typeof code === "string"
      ? `<numFmt numFmtId="${164 + at}" formatCode="${escape(code).replaceAll('"', "&quot;")}"/>`
      : "",
  );
  const styles = formats.map((code, at) => `<xf numFmtId="${typeof code === "string" ? 164 + at : code}"/>`);
  parts["xl/styles.xml"] =
    `<styleSheet ${MAIN}><numFmts>${codes.join("")}</numFmts><cellXfs>${styles.join("")}</cellXfs></styleSheet>`;
  parts["xl/sharedStrings.xml"] =
    `<sst ${MAIN}>${strings.map((text) => `<si><t>${escape(text)}</t></si>`).join("")}</sst>`;
  return Buffer.from(zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]))));
}
