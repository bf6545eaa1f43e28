import { appendLines, type Block, editBlocks, type Member, readBlocks, type SchemaFile } from "@facet/prisma";
import { claimName, enumValueName, fieldName, modelName, typeName } from "./conventionalNames.js";
import type { CatalogueEntry } from "./readCatalogue.js";

const NOUNS = { model: "Table", view: "View", enum: "Enum" };

/**
 * Adds a placeholder with a conventional name for each table, column, enum and label that the schema lacks.
 * Introspection keeps the names that it finds in a schema and corrects all else, so Prisma itself carries them into
 * keys, indexes, relations and defaults. New blocks go at the end of `newFile`. `renamed` has a notice for each
 * name that was taken.
 */
export function seedNames(
  files: SchemaFile[],
  catalogue: CatalogueEntry[],
  newFile: string,
  place: { defaultSchema: string; multiSchema: boolean },
): { files: SchemaFile[]; renamed: string[] } {
  const renamed: string[] = [];
  const blocks = readBlocks(files).filter(({ kind }) => kind !== "generator" && kind !== "datasource");
  const taken = new Set(blocks.map(({ name }) => name));
  const modelNames = new Set(blocks.filter(({ kind }) => kind !== "enum").map(({ name }) => name));
  const describes = (block: Block, entry: CatalogueEntry): boolean =>
    block.kind === entry.kind && block.sqlName === entry.name && (block.schema ?? place.defaultSchema) === entry.schema;

  const seeded = editBlocks(files, (block) => {
    const entry = catalogue.find((candidate) => describes(block, candidate));
    return entry ? appendLines(block.text, placeholders(entry, block.members, modelNames, renamed)) : block.text;
  });

  // Of `status` and `statuses`, the plural is Status, so that the list `statuses` reads the table of that name.
  const rank = ({ kind, schema, name }: CatalogueEntry): number =>
    Number(kind !== "model") * 4 +
    Number(schema !== place.defaultSchema) * 2 +
    Number(modelName(name) === typeName(name, "Table"));
  const added = catalogue
    .filter((entry) => !blocks.some((block) => describes(block, entry)) && entry.joins?.length !== 2)
    .filter((entry) => entry.members.length > 0)
    .sort((a, b) => rank(a) - rank(b))
    .map((entry) => {
      const base = entry.kind === "enum" ? typeName(entry.name, "Enum") : modelName(entry.name);
      const inSchema = entry.schema === place.defaultSchema ? [] : [typeName(entry.schema, "Schema") + base];
      const noun = NOUNS[entry.kind];
      const name = claimName(taken, base, ...inSchema, base.endsWith(noun) ? base : base + noun);
      if (name !== base) {
        const sqlName = inSchema.length > 0 ? `${entry.schema}.${entry.name}` : entry.name;
        renamed.push(`${noun} ${sqlName} is named ${name}, because ${base} is taken.`);
      }
      return appendLines(`\n${entry.kind} ${name} {\n}`, [
        // A model is not valid without a key. No column has this name, so introspection removes it.
        ...(entry.kind === "model" ? ["facet_placeholder_key Int @id"] : []),
        ...placeholders(entry, [], modelNames, renamed),
        ...mapping("@@map", name, entry.name),
        ...(place.multiSchema ? [`@@schema(${JSON.stringify(entry.schema)})`] : []),
      ]);
    });
  if (added.length === 0) return { files: seeded, renamed };
  const earlier = seeded.find(([file]) => file === newFile)?.[1] ?? "";
  const extended: SchemaFile = [newFile, `${earlier}${added.join("\n")}\n`];
  return { files: [...seeded.filter(([file]) => file !== newFile), extended], renamed };
}

function placeholders(entry: CatalogueEntry, members: Member[], modelNames: Set<string>, renamed: string[]): string[] {
  const taken = new Set(members.map(({ name }) => name));
  const columns = members.filter(({ rest }) => !modelNames.has(/^[^\s?[(]*/.exec(rest)?.[0] ?? ""));
  return entry.members
    .filter((sqlName) => !columns.some((column) => column.sqlName === sqlName))
    .map((sqlName) => {
      const isEnum = entry.kind === "enum";
      const conventional = isEnum ? enumValueName(sqlName) : fieldName(sqlName);
      // A name that another column has in SQL is left to that column.
      const isAnothers = conventional !== sqlName && entry.members.includes(conventional);
      const name = claimName(isAnothers ? new Set([...taken, conventional]) : taken, conventional);
      taken.add(name);
      if (name !== conventional) {
        const what = `${isEnum ? "Label" : "Column"} ${JSON.stringify(sqlName)} of ${entry.name}`;
        renamed.push(`${what} is named ${name}, because ${conventional} is taken.`);
      }
      // PostgreSQL does not know which of a view's columns can be null, so introspection keeps what it finds here.
      const type = entry.kind === "view" ? "String?" : "String";
      return [name, ...(isEnum ? [] : [type]), ...mapping("@map", name, sqlName)].join(" ");
    });
}

function mapping(attribute: string, name: string, sqlName: string): string[] {
  return name === sqlName ? [] : [`${attribute}(${JSON.stringify(sqlName)})`];
}
