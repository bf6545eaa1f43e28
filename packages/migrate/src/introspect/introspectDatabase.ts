import path from "node:path";
import { StartupError } from "@facet/model";
import {
  appendLines,
  type Block,
  editBlocks,
  formatSchema,
  parseDatamodel,
  readBlocks,
  type SchemaFile,
} from "@facet/prisma";
import { diffDatabase, toContainer } from "../migrate/diffSchemas.js";
import { noteText, type SchemaNote, withNotes } from "../migrate/schemaNotes.js";
import { withEngine } from "../migrate/withEngine.js";
import type { Finding } from "./Finding.js";
import { findInvalid } from "./findInvalid.js";
import { findMisread } from "./findMisread.js";
import { nameRelations } from "./nameRelations.js";
import type { CatalogueEntry } from "./readCatalogue.js";
import { seedNames } from "./seedNames.js";
import { type Survey, surveyDatabase } from "./surveyDatabase.js";
import { withComments } from "./withComments.js";
import { FILLED, needsFilling, withFilledColumns } from "./withFilledColumns.js";

export interface Introspection {
  files: SchemaFile[];
  /** What the database has that cannot be served, and what could not have its conventional name. */
  notices: string[];
}

/**
 * Brings Prisma files in line with a database, which it only reads. What they already name keeps its name; what is new
 * gets a conventional one, and new models go in `newFile`. Files with no model yet take in the `named` PostgreSQL
 * schemas, or else all of the team's.
 *
 * The engine may write what Prisma then refuses, or would migrate away. Each such thing gets a note, and the database
 * is read again without it.
 */
export async function introspectDatabase(
  url: string,
  before: SchemaFile[],
  newFile: string,
  named?: string[],
): Promise<Introspection> {
  const survey = await surveyDatabase(url, before, named);
  const { catalogue, defaultSchema, entryOf } = survey;
  const findings = new Map<string, Finding>();
  const learn = (found: Finding[]): boolean => {
    const known = findings.size;
    for (const each of found) if (!findings.has(noteText(each.note))) findings.set(noteText(each.note), each);
    return findings.size > known;
  };
  learn(survey.findings);
  for (;;) {
    const notes = [...findings.values()].map(({ note }) => note);
    const { files, notices: renamed } = await introspectOnce(url, before, newFile, survey, notes);
    if (learn(findInvalid(files, catalogue, entryOf))) continue;
    parseDatamodel(files);
    const difference = await diffDatabase(url, files);
    if (learn(await findMisread(difference, catalogue, defaultSchema))) continue;
    const left = [...findings.values()].flatMap(({ notice }) => notice ?? []);
    const drift =
      difference && `Prisma misreads a part of the database. Remove this from its next migration:\n${difference}`;
    return {
      files,
      notices: [...survey.notices, ...notices(readBlocks(files)), ...left, ...renamed, drift].filter(Boolean),
    };
  }
}

async function introspectOnce(
  url: string,
  before: SchemaFile[],
  newFile: string,
  { catalogue: everything, schemas, defaultSchema, entryOf }: Survey,
  notes: SchemaNote[],
): Promise<Introspection> {
  const noted = new Set(notes.map(noteText));
  const catalogue = everything.filter(
    ({ kind, schema, name }) => !noted.has(noteText({ kind: kind === "enum" ? kind : "table", schema, table: name })),
  );
  const configured = configure(before, schemas, catalogue);
  const place = { defaultSchema, multiSchema: schemas.length > 0 };
  const { files: seeded, renamed } = seedNames(configured, catalogue, newFile, place);
  parseDatamodel(seeded);
  const hidden = [...notes, ...partialIndexes(catalogue, before)];
  const result = await withEngine(url, withNotes(seeded, hidden, newFile), ({ engine }) =>
    engine.introspect({
      schema: toContainer(seeded),
      baseDirectoryPath: path.dirname(newFile),
      force: false,
      compositeTypeDepth: 0,
      namespaces: null,
    }),
  ).catch((cause: Error) => {
    throw new StartupError(`Prisma's engine could not read the database: ${cause.message}`, { cause });
  });
  let files = result.schema.files.map(({ path: file, content }): SchemaFile => [file, content]);
  files = nameRelations(editBlocks(files, withAllNames), before, catalogue, defaultSchema);
  files = withFilledColumns(withoutIndexRemarks(files, before), before, notes, entryOf);
  files = formatSchema(withComments(keepUnchanged(files, configured), entryOf));
  return { files: withNotes(files, notes, newFile), notices: renamed };
}

/**
 * When an SQL name has no Latin letter, introspection comments the member out even though it has been given a valid
 * name, and writes relations to such a table with no name at all.
 */
function withAllNames({ kind, text }: Block): string {
  const restored = text.replace(/^ *\/\/\/ This \w+ was commented out.*\n( *)\/\/ (?=[a-z]\w* .*@map\()/gim, "$1");
  return kind === "model" ? restored.replace(/^ +(?=\w+(\[\]|\?)?( +@.*)?$)/gm, "  unnamed ") : restored;
}

/** Turns on what the database needs: its schemas, and views. */
function configure(files: SchemaFile[], schemas: string[], catalogue: CatalogueEntry[]): SchemaFile[] {
  return editBlocks(files, ({ kind, text, members }) => {
    if (kind === "datasource" && schemas.length > 0 && !members.some(({ name }) => name === "schemas")) {
      return appendLines(text, [`schemas = ${JSON.stringify(schemas)}`]);
    }
    if (kind === "generator" && catalogue.some((entry) => entry.kind === "view") && !text.includes('"views"')) {
      if (!/previewFeatures\s*=/.test(text)) return text.replace(/\}\s*$/, '  previewFeatures = ["views"]\n$&');
      return text.replace(
        /(previewFeatures\s*=\s*\[)\s*(\]?)/,
        (_, start: string, end: string) => `${start}"views"${end || ", "}`,
      );
    }
    return text;
  });
}

/**
 * Introspection turns on Prisma's preview of partial indexes when it meets one, after which a migration would drop
 * every hand-written one. Unless the team chose that preview, they stay in SQL alone.
 */
function partialIndexes(catalogue: CatalogueEntry[], before: SchemaFile[]): SchemaNote[] {
  if (before.some(([, content]) => /^\s*previewFeatures\s*=[^\]]*"partialIndexes"/m.test(content))) return [];
  return catalogue.flatMap(({ schema, name: table, indexes }) =>
    indexes.filter(({ partial }) => partial).map(({ name }): SchemaNote => ({ kind: "index", schema, table, name })),
  );
}

/** Introspection remarks that an expression index needs setting up, which a search index, or one in a baseline, does not. */
function withoutIndexRemarks(files: SchemaFile[], before: SchemaFile[]): SchemaFile[] {
  const remark = /^\/\/\/ This model contains an expression index.*\n/gm;
  if (before.some(([, content]) => content.match(remark))) return files;
  return files.map(([file, content]) => [file, content.replace(remark, "")]);
}

/** Introspection discards `//` comments, so the settings, and each block that means the same, keep their text. */
function keepUnchanged(files: SchemaFile[], before: SchemaFile[]): SchemaFile[] {
  const earlier = new Map(readBlocks(before).map((block) => [`${block.kind} ${block.name}`, block.text]));
  const meaning = (text: string): string =>
    text
      .split("\n")
      .map((line) =>
        line
          .replace(/(^|\s)\/\/.*/, "")
          .trim()
          .split(/\s+/)
          .sort()
          .join(" "),
      )
      .filter(Boolean)
      .sort()
      .join("\n");
  return editBlocks(files, ({ kind, name, text }) => {
    const old = earlier.get(`${kind} ${name}`);
    const isSettings = kind === "generator" || kind === "datasource";
    return old !== undefined && (isSettings || meaning(old) === meaning(text)) ? old : text;
  });
}

function notices(blocks: Block[]): string[] {
  return blocks.flatMap(({ name, sqlName, text, members }) => {
    if (/^\s*@@ignore/m.test(text)) return [`Table ${sqlName} is left out: Prisma needs a primary or unique key.`];
    return members.flatMap((member) => {
      const type = /^Unsupported\("(.*?)"\)/.exec(member.rest)?.[1];
      const remedy = needsFilling(member)
        ? ` It is required, so no ${name} can be created. If the database fills it, give it ${FILLED} in Prisma.`
        : "";
      return type ? [`${name}.${member.name} is left out: Prisma does not support the type ${type}.${remedy}`] : [];
    });
  });
}
