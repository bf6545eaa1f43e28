import type { Named } from "../observe/Shape.js";

/** One statement of a script that Prisma's engine wrote, with the comments and blank lines before it. */
export interface EngineStatement {
  readonly heading: string;
  readonly sql: string;
}

export const NAME = String.raw`"(?:[^"]|"")+"`;
export const TABLE = String.raw`${NAME}(?:\.${NAME})?`;
const QUOTED = String.raw`'[^']*'|"[^"]*"`;
const STATEMENT = new RegExp(String.raw`((?:\s|--.*)*)((?:${QUOTED}|[^;'"])+);`, "gy");
const CLAUSE = new RegExp(String.raw`(?:${QUOTED}|(?!,\n)[^'"])+`, "g");
const ALTER_TABLE = new RegExp(`^ALTER TABLE (${TABLE}) ([^]*)`);

/** The engine's output is regular enough to be edited as text, which keeps the look that Prisma's users know. */
export function readEngineScript(script: string): EngineStatement[] {
  return [...script.matchAll(STATEMENT)].map(([, heading = "", sql = ""]) => ({ heading, sql }));
}

/** A statement whose text is empty is left out, and hands its heading to the next one that has none. */
export function printEngineScript(statements: readonly EngineStatement[]): string {
  let [script, owed] = ["", ""];
  for (const { heading, sql } of statements) {
    if (heading.includes("--")) owed = heading;
    if (sql === "") continue;
    script += `${owed === "" ? heading : `\n\n${owed.trimStart()}`}${sql};`;
    owed = "";
  }
  return script === "" ? "" : `${script.trim()}\n`;
}

export interface Alteration {
  /** As SQL. */
  readonly table: string;
  readonly clauses: readonly string[];
}

export function readAlteration(sql: string): Alteration | undefined {
  const [, table, rest] = ALTER_TABLE.exec(sql) ?? [];
  return table && rest ? { table, clauses: rest.match(CLAUSE)?.map((clause) => clause.trim()) ?? [] } : undefined;
}

export function printAlteration({ table, clauses }: Alteration): string {
  return clauses.length === 0 ? "" : `ALTER TABLE ${table} ${clauses.join(",\n")}`;
}

export function unquote(name: string): string {
  return name.slice(1, -1).replaceAll('""', '"');
}

/** The quoted names in a text, such as a list of columns. */
export function namesIn(text: string): string[] {
  return text.match(new RegExp(NAME, "g"))?.map(unquote) ?? [];
}

export function readName(text: string, home: string): Named {
  const [first = "", second] = namesIn(text);
  return second === undefined ? { schema: home, name: first } : { schema: first, name: second };
}
