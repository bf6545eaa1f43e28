import type { Node } from "libpg-query";

export interface Statement {
  /** Exactly as in the script. */
  readonly sql: string;
  readonly line: number;
  readonly node: Node;
}

/** A syntax tree takes many times the memory of its text, and a longer script is a load of data. */
const MAX_BYTES = 4 * 1024 * 1024;
const NEWLINE = 10;

/**
 * A script's statements, as PostgreSQL's own parser sees them. There are none if it cannot tell: the server then gets
 * the script whole, and either knows the syntax or reports it.
 */
export async function splitScript(script: string): Promise<Statement[] | undefined> {
  const bytes = Buffer.from(script);
  // The parser would take a NUL for the end of the script.
  if (bytes.length > MAX_BYTES || bytes.includes(0)) return undefined;
  const { parse } = await import("libpg-query");
  const tree = await parse(script).catch(() => undefined);
  let line = 1;
  let counted = 0;
  return tree?.stmts?.flatMap(({ stmt: node, stmt_location: start = 0, stmt_len: length }) => {
    for (; counted < start; counted++) if (bytes[counted] === NEWLINE) line++;
    return node ? { sql: bytes.toString("utf8", start, length ? start + length : undefined), line, node } : [];
  });
}

/** The blanks and comments before a statement's first word, since it begins where the one before it ended. */
export function leadOf({ sql }: Statement): string {
  return /^(?:\s|--.*)*/.exec(sql)?.[0] ?? "";
}

const LONGEST_SHOWN = 160;

/** A statement on one line, for a report. */
export function inShort({ sql }: Statement): string {
  const text = sql
    .replace(/^\s*--.*/gm, "")
    .replace(/\s+/g, " ")
    .trim();
  return `\`${text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}...` : text}\``;
}
