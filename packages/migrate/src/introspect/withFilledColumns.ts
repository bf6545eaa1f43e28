import { type Block, editBlocks, type Member, readBlocks, type SchemaFile } from "@facet/prisma";
import type { SchemaNote } from "../migrate/schemaNotes.js";
import type { CatalogueEntry } from "./readCatalogue.js";

export const FILLED = "@default(dbgenerated())";

/** A required column that Prisma cannot write, and so keeps it from creating rows. */
export function needsFilling({ rest }: Member): boolean {
  return /^Unsupported\("(?:[^"\\]|\\.)*"\)(\s|$)/.test(rest) && !rest.includes("@default(");
}

/**
 * Marks the columns that the database fills in a way that Prisma does not see: with a trigger, with a default that
 * stays in SQL, or as the team has said in `before`.
 */
export function withFilledColumns(
  files: SchemaFile[],
  before: SchemaFile[],
  notes: readonly SchemaNote[],
  entryOf: (block: Block) => CatalogueEntry | undefined,
): SchemaFile[] {
  const earlier = new Map(readBlocks(before).map(({ name, members }) => [name, members]));
  const defaults = notes.filter(({ kind }) => kind === "default");
  return editBlocks(files, (block) => {
    const entry = entryOf(block);
    if (entry?.kind !== "model") return block.text;
    const isFilled = (member: Member): boolean =>
      defaults.some(
        ({ schema, table, name }) => schema === entry.schema && table === entry.name && name === member.sqlName,
      ) ||
      earlier.get(block.name)?.some(({ name, rest }) => name === member.name && rest.includes(FILLED)) ||
      (needsFilling(member) && entry.columns.some(({ name, triggered }) => name === member.sqlName && triggered));
    return block.members
      .filter((member) => !/@default\(|@relation\(/.test(member.rest) && isFilled(member))
      .reduce(
        (text, { name }) => text.replace(new RegExp(`^[ \\t]+${name} .*?(?= *(//.*)?$)`, "m"), `$& ${FILLED}`),
        block.text,
      );
  });
}
