// What a checkout offers its users, read in the same way from the release and from this one.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";

export const checksum = (text: string) => createHash("sha256").update(text).digest("hex");

/** The files under a folder, by their paths within it. */
export function filesIn(folder: string): Record<string, string> {
  const names = fs.readdirSync(folder, { recursive: true, encoding: "utf8" }).sort();
  const files = names.filter((name) => !name.includes("generated") && fs.statSync(path.join(folder, name)).isFile());
  return Object.fromEntries(files.map((name) => [name, fs.readFileSync(path.join(folder, name), "utf8")]));
}

export function migrationChecksums(root: string): Record<string, string> {
  const scripts = Object.entries(filesIn(`${root}/prisma/migrations`)).filter(([name]) => name.endsWith(".sql"));
  return Object.fromEntries(scripts.map(([name, text]) => [name, checksum(text)]));
}

/** The source of each of the package's entry points, by what follows its name in an import. */
const ENTRIES = {
  "": "packages/public/src/index.ts",
  "/select": "packages/select/src/standalone/index.ts",
  "/server": "apps/server/src/server.ts",
  "/testing": "apps/server/src/testing.cts",
};

/** A program of `facet-graphql`'s source and these files, with the options that `facet init` gives a project. */
export function compile(root: string, files: string[] = []) {
  const entries = Object.entries(ENTRIES)
    .map(([subpath, file]) => ({ subpath, file: `${root}/${file}` }))
    .filter(({ file }) => fs.existsSync(file));
  const template = fs.readFileSync(`${root}/apps/cli/templates/project/tsconfig.json.template`, "utf8");
  const { options } = ts.convertCompilerOptionsFromJson(JSON.parse(template).compilerOptions, root);
  const program = ts.createProgram([...entries.map(({ file }) => file), ...files], {
    ...options,
    customConditions: ["facet-source"],
  });
  const checker = program.getTypeChecker();
  const exports = entries.flatMap(({ subpath, file }) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))).map((symbol) => {
      const { flags } = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      const isValue = flags & ts.SymbolFlags.Value && !symbol.declarations.some(ts.isTypeOnlyExportDeclaration);
      return `${isValue ? "value" : "type"} ${symbol.name}${subpath && ` of ${subpath}`}`;
    }),
  );
  return { program, exports: exports.sort() };
}

/** What `--help` prints in a checkout's build. */
export function helpOfBuild(root: string) {
  return (words: string[]) =>
    execFileSync(process.execPath, [`${root}/apps/cli/dist/main.js`, ...words, "--help"], { encoding: "utf8" });
}

/** Each command, and each with each of its flags, as `--help` lists them. */
export function commandsAndFlags(helpOf: (words: string[]) => string, words: string[] = []): string[] {
  // What follows `prisma` is Prisma's own.
  if (words[0] === "prisma") return ["facet prisma"];
  const help = helpOf(words);
  const name = ["facet", ...words].join(" ");
  const flags = [...help.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)/gm)].map(([, flag]) => flag);
  const commands = [...(help.split("\nCommands:\n")[1] ?? "").matchAll(/^ {2}(\w+)/gm)].map(([, word]) => word);
  return [
    name,
    ...flags.filter((flag) => flag !== "--help").map((flag) => `${name} ${flag}`),
    ...commands.filter((word) => word !== "help").flatMap((word) => commandsAndFlags(helpOf, [...words, word])),
  ];
}

/** The environment variables that both the docs and the source name. */
export function settingNames(root: string): string[] {
  const folders = ["apps/api", "apps/cli", "apps/server", "packages/model", "packages/domain"]
    .map((folder) => `${root}/${folder}/src`)
    .filter((folder) => fs.existsSync(folder));
  const sources = folders.flatMap((folder) => Object.entries(filesIn(folder)));
  const text = sources.flatMap(([name, source]) => (name.endsWith(".test.ts") ? [] : [source])).join("\n");
  const documented = Object.entries(filesIn(`${root}/docs`)).flatMap(([name, page]) =>
    name.endsWith(".md")
      ? [...page.matchAll(/`((?:FACET|DATABASE)_[A-Z_]+|PORT|HOST|NODE_ENV)`/g)].map(([, one]) => one)
      : [],
  );
  return [...new Set(documented)].filter((name) => new RegExp(`\\b${name}\\b`).test(text)).sort();
}
