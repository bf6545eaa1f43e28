import { StartupError } from "@facet/model";
import { type Block, parseDatamodel, readBlocks, type SchemaFile } from "@facet/prisma";
import { type Finding, finding } from "./Finding.js";
import type { CatalogueEntry, CatalogueForeignKey } from "./readCatalogue.js";

/** From the least loss to the greatest. */
const LOSSES = ["index", "default", "foreign key", "enum", "column", "table"];
const ERROR = /^error: ([^]*?)\n +--> +(.*):(\d+)$/gm;

/**
 * What in the database made the engine write a schema that Prisma refuses. One fault may be reported in several
 * places, so only the findings that lose the least are returned, and the rest wait for the next attempt.
 */
export function findInvalid(
  files: SchemaFile[],
  catalogue: CatalogueEntry[],
  entryOf: (block: Block) => CatalogueEntry | undefined,
): Finding[] {
  try {
    parseDatamodel(files);
    return [];
  } catch (error) {
    if (!(error instanceof StartupError)) throw error;
    const blocks = readBlocks(files);
    const contents = new Map(files);
    const findings = [...error.message.matchAll(ERROR)].flatMap(([, message = "", file = "", number]) => {
      const content = contents.get(file) ?? "";
      const lines = content.split("\n").slice(0, Number(number));
      const end = lines.join("\n").length;
      const block = blocks.findLast((each) => each.file === file && content.indexOf(each.text) < end);
      const entry = block && entryOf(block);
      const reason = `Prisma says: ${message.replace(/^Error [^:]*: /, "").replace(/\s+/g, " ")}`;
      return entry ? [blame(block, entry, lines.at(-1) ?? "", reason, catalogue)] : [];
    });
    if (findings.length === 0) throw error;
    const loss = ({ note }: Finding): number => LOSSES.indexOf(note.kind);
    const least = Math.min(...findings.map(loss));
    return findings.filter((each) => loss(each) === least);
  }
}

function blame(block: Block, entry: CatalogueEntry, line: string, reason: string, all: CatalogueEntry[]): Finding {
  if (entry.kind === "enum") return finding("enum", entry, undefined, reason);
  const columnOf = (field: string): string | undefined => block.members.find(({ name }) => name === field)?.sqlName;
  const mapped = /\bmap: ("(?:[^"\\]|\\.)*")/.exec(line)?.[1];
  /** Prisma leaves a name unsaid where it is the one that it would give. */
  const among = <T extends { name: string; columns: string[] }>(
    keys: T[],
    list: string,
    ending: string,
  ): T | undefined => {
    const columns = list.split(",").map((item) => columnOf(item.trim()));
    const alike = keys.filter((key) => key.columns.join() === columns.join());
    if (mapped) return keys.find(({ name }) => name === JSON.parse(mapped));
    return alike.find(({ name }) => name.endsWith(ending)) ?? alike[0];
  };

  // A field's options in an index, such as its operator class, are in brackets of their own.
  const bare = line
    .replace(/"(?:[^"\\]|\\.)*"/g, "")
    .replace(/raw\(\)/g, "")
    .replace(/(?<=[[,] ?\w+)\([^()]*\)/g, "");
  const [, attribute, indexed] = /^\s*@@(index|unique|id)\(.*?\[(.*?)\]/.exec(bare) ?? [];
  const field = /^\s*(\w*)/.exec(line)?.[1] ?? "";
  const own = /@(id|unique)\b/.test(bare) && /constraint name|@unique|@id/.test(reason) ? field : undefined;
  const ending = attribute === "index" ? "_idx" : "key";
  const index = (indexed ?? own) === undefined ? undefined : among(entry.indexes, indexed ?? field, ending);
  // A foreign key of the same name is the smaller loss, where the index is a key.
  const twin = index?.unique && entry.foreignKeys.some(({ name }) => name === index.name);
  if (index) return finding(twin ? "foreign key" : "index", entry, index.name, reason);

  const from = /@relation\(.*fields: \[(.*?)\]/.exec(bare)?.[1];
  const key = from === undefined ? undefined : among(entry.foreignKeys, from, "_fkey");
  const namesake = entry.indexes.find(({ name, unique }) => name === key?.name && !unique);
  if (namesake && /constraint name/.test(reason)) return finding("index", entry, namesake.name, reason);
  if (key) return finding("foreign key", entry, key.name, differingTypes(entry, key, all) ?? reason);

  const column = entry.members.find((name) => name === columnOf(field));
  if (column === undefined) return finding("table", entry, undefined, reason);
  return finding(bare.includes("@default(") && /default/i.test(reason) ? "default" : "column", entry, column, reason);
}

function differingTypes(entry: CatalogueEntry, key: CatalogueForeignKey, all: CatalogueEntry[]): string | undefined {
  const target = all.find(({ schema, name }) => schema === key.targetSchema && name === key.target);
  const typeOf = (table: CatalogueEntry | undefined, column: string | undefined): string | undefined =>
    table?.columns.find(({ name }) => name === column)?.type;
  for (const [at, column] of key.columns.entries()) {
    const [own, other] = [typeOf(entry, column), typeOf(target, key.references[at])];
    if (own !== other)
      return `Prisma needs one type, but ${column} is ${own} and ${key.target}.${key.references[at]} is ${other}.`;
  }
  return undefined;
}
