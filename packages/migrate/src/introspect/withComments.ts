import { type Block, readBlocks, type SchemaFile } from "@facet/prisma";
import type { CatalogueEntry } from "./readCatalogue.js";

const REMARK = /^[ \t]*\/\/\/ This .* comments in the database.*https:\/\/pris\.ly\/.*\n/gm;
const HEAD = /^((?:[ \t]*\/\/.*\n)*)([ \t]*)([\p{L}\p{N}_]+)\b.*\n/gmu;

/** Gives each model, view, enum and column its COMMENT as a `///` comment, unless it has one of the team's. */
export function withComments(files: SchemaFile[], entryOf: (block: Block) => CatalogueEntry | undefined): SchemaFile[] {
  return files.map(([file, original]) => {
    const content = original.replace(REMARK, "");
    let [done, position] = ["", 0];
    for (const block of readBlocks([[file, content]])) {
      const start = content.indexOf(block.text, position);
      const before = content.slice(position, start);
      const above = /(?:^[ \t]*\/\/.*\n)*$(?![^])/m.exec(before)?.[0] ?? "";
      const entry = entryOf(block);
      done += before + documentation(above, "", entry?.comment) + (entry ? withColumns(block, entry) : block.text);
      position = start + block.text.length;
    }
    return [file, done + content.slice(position)];
  });
}

function withColumns({ text, members }: Block, { columns }: CatalogueEntry): string {
  const open = text.indexOf("\n") + 1;
  const body = text.slice(open).replace(HEAD, (whole: string, above: string, indent: string, name: string) => {
    const member = members.find((each) => each.name === name);
    // A relation may have the name that a column has in SQL.
    const isColumn = !members.some((other) => other !== member && other.sqlName === name && other.name !== name);
    const comment = isColumn ? columns.find((column) => column.name === member?.sqlName)?.comment : undefined;
    const isDocumented = /\s\/\/\/ /.test(member?.rest ?? "");
    return above + (isDocumented ? "" : documentation(above, indent, comment)) + whole.slice(above.length);
  });
  return text.slice(0, open) + body;
}

function documentation(above: string, indent: string, comment: string | null | undefined): string {
  if (!comment?.trim() || /^[ \t]*\/\/\/(?!.*https:\/\/pris\.ly\/)/m.test(above)) return "";
  const lines = comment.trim().split(/\r\n|[\n\r\u2028\u2029]/);
  return lines.map((line) => `${indent}/// ${line}`.trimEnd() + "\n").join("");
}
