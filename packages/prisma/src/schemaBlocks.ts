import type { SchemaFile } from "./readSchemaFiles.js";

/** A top-level block of a Prisma file, for the edits and facts that Prisma's own parser does not offer. */
export interface Block {
  file: string;
  kind: string;
  name: string;
  /** The table's or type's name in SQL. */
  sqlName: string;
  schema: string | undefined;
  text: string;
  /** Its fields, or an enum's values. */
  members: Member[];
}

export interface Member {
  name: string;
  sqlName: string;
  /** What follows the name: the type and the attributes. */
  rest: string;
}

// Prisma's grammar puts each member, and the closing brace, on a line of its own.
const BLOCK = /^[ \t]*(model|view|enum|generator|datasource)\s+([^\s{]+)\s*\{[^]*?^[ \t]*\}/gm;
const MEMBER = /^[ \t]*([\p{L}\p{N}_]+)[ \t]*(.*)$/gmu;

export function readBlocks(files: SchemaFile[]): Block[] {
  return files.flatMap(([file, content]) =>
    [...content.matchAll(BLOCK)].map(([text, kind = "", name = ""]) => {
      const body = text.slice(text.search(/[\r\n]/)).replace(/^\s*\/\/.*$/gm, "");
      const members = [...body.matchAll(MEMBER)].map(([, member = "", rest = ""]) => ({
        name: member,
        sqlName: argumentOf("@map", rest) ?? member,
        rest,
      }));
      const sqlName = argumentOf("@@map", body) ?? name;
      return { file, kind, name, sqlName, schema: argumentOf("@@schema", body), text, members };
    }),
  );
}

/** Replaces the text of each block with what `edit` returns for it. */
export function editBlocks(files: SchemaFile[], edit: (block: Block) => string): SchemaFile[] {
  return files.map(([file, content]) => [
    file,
    content.replace(BLOCK, (text) =>
      readBlocks([[file, text]])
        .map(edit)
        .join(""),
    ),
  ]);
}

/** Adds lines at the end of a block's text. */
export function appendLines(text: string, lines: string[]): string {
  return text.slice(0, -1) + lines.map((line) => `  ${line}\n`).join("") + "}";
}

function argumentOf(attribute: string, text: string): string | undefined {
  const literal = new RegExp(String.raw`(?<!@)${attribute}\((?:name:\s*)?("(?:[^"\\]|\\.)*")`).exec(text)?.[1];
  return literal === undefined ? undefined : (JSON.parse(literal) as string);
}
