import type { SchemaFile } from "@facet/prisma";

const KINDS = ["table", "enum", "column", "default", "index", "foreign key", "foreign key of partitions"] as const;

/**
 * Where a Prisma schema departs from its database on purpose. It lacks the object, or, for a foreign key of partitions,
 * gives it to their table. The engine is shown the database accordingly, so that no migration undoes the difference.
 */
export interface SchemaNote {
  readonly kind: (typeof KINDS)[number];
  readonly schema: string;
  /** Or the enum. */
  readonly table: string;
  /** The column, index or constraint. */
  readonly name?: string;
}

const HEADING =
  "// Prisma cannot describe these as they are, so migrations leave them alone. `facet pull` keeps the list.";
const NAME = String.raw`("(?:[^"\\\n]|\\["\\bfnrt]|\\u[\da-f]{4})*")`;
const NOTE = new RegExp(
  String.raw`^// @sql (${KINDS.join("|")}) ${NAME}\.${NAME}(?:\.${NAME})?[ \t]*(?:\r?\n|$)`,
  "gm",
);

export function readNotes(files: SchemaFile[]): SchemaNote[] {
  return files.flatMap(([, content]) =>
    [...content.matchAll(NOTE)].map(([, kind, ...quoted]) => {
      const [schema = "", table = "", name] = quoted.map((text) => text && (JSON.parse(text) as string));
      return { kind: kind as SchemaNote["kind"], schema, table, name };
    }),
  );
}

/** The files with these notes and no others, as comments at the end of `home`, or of the last file without it. */
export function withNotes(files: SchemaFile[], notes: readonly SchemaNote[], home: string): SchemaFile[] {
  const target = files.some(([file]) => file === home) ? home : files.at(-1)?.[0];
  const list = [HEADING, ...[...new Set(notes.map(noteText))].sort()].join("\n");
  return files.map(([file, content]) => {
    const bare = content.replace(NOTE, "").replace(HEADING, "");
    if (file === target && notes.length > 0) return [file, `${bare.trimEnd()}\n\n${list}\n`];
    return [file, bare === content ? content : `${bare.trimEnd()}\n`];
  });
}

/** The same text means the same note. */
export function noteText({ kind, schema, table, name }: SchemaNote): string {
  const names = [schema, table, ...(name === undefined ? [] : [name])];
  return `// @sql ${kind} ${names.map((each) => JSON.stringify(each)).join(".")}`;
}
