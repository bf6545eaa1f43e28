import fs from "node:fs";
import path from "node:path";
import { buildSchema, findBreakingChanges, findDangerousChanges } from "graphql";
import ts from "typescript";
import { createProgram } from "../../apps/cli/src/program.js";
import { MIGRATIONS } from "../../packages/migrate/src/tables/migrations.js";
import { generateFixtureClient } from "../database.js";
import { FORMATS, released } from "./restoreRelease.js";
import { checksum, commandsAndFlags, compile, migrationChecksums, settingNames } from "./surface.js";

const root = process.cwd();
const lost = (before: string[], now: string[]) => before.filter((one) => !now.includes(one));

/** graphql-js calls these dangerous, but they are how an API grows, and no released operation is changed by them. */
const ADDITIONS = ["OPTIONAL_ARG_ADDED", "OPTIONAL_INPUT_FIELD_ADDED", "VALUE_ADDED_TO_ENUM"];

const projectOf = (format: number) => path.resolve(`test/release/format${format}/project`);

let compiled: ReturnType<typeof compile>;
beforeAll(async () => {
  const projects = FORMATS.map(projectOf);
  for (const project of projects) await generateFixtureClient(`${project}/prisma/schema`);
  compiled = compile(
    root,
    projects.map((project) => `${project}/facet.config.ts`),
  );
});

describe.each(FORMATS)("since the release of format %i", (format) => {
  const surface = JSON.parse(released(format, "surface.json"));

  test("the schema has no breaking or dangerous change", () => {
    const before = buildSchema(released(format, "schema.graphql"));
    const now = buildSchema(fs.readFileSync("schema.graphql", "utf8"));
    expect(findBreakingChanges(before, now)).toEqual([]);
    expect(findDangerousChanges(before, now).filter(({ type }) => !ADDITIONS.includes(type))).toEqual([]);
  });

  test("every export remains, and the released project type-checks against them", () => {
    const { program, exports } = compiled;
    expect(lost(surface.exports, exports)).toEqual([]);
    const own = program
      .getSourceFiles()
      .filter(({ fileName }) => fileName.startsWith(projectOf(format)) && !fileName.includes("generated"));
    expect(own).toHaveLength(4);
    const problems = own.flatMap((file) => program.getSemanticDiagnostics(file));
    expect(problems.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))).toEqual([]);
  });

  test("every command and flag remains", () => {
    const subcommand = (parent, word: string) => parent.commands.find((command) => command.name() === word);
    const helpOf = (words: string[]) => words.reduce(subcommand, createProgram()).helpInformation();
    expect(lost(surface.commands, commandsAndFlags(helpOf))).toEqual([]);
  });

  test("every setting remains", () => {
    expect(lost(surface.settings, settingNames(root))).toEqual([]);
  });

  test("no released migration has been edited", () => {
    expect(migrationChecksums(root)).toMatchObject(surface.prismaMigrations);
    expect(MIGRATIONS.slice(0, surface.facetMigrations.length).map(checksum)).toEqual(surface.facetMigrations);
  });
});
