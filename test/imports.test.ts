import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";

/** The text of each file, by its path from the root of the repository. */
type Sources = Readonly<Record<string, string>>;

/** Names the part that a path belongs to, if it belongs to any. */
type PartOf = (file: string) => string | undefined;

const root = fileURLToPath(new URL("..", import.meta.url));

const packageOf: PartOf = (file) => /^(?:apps|packages)\/[^/]+/.exec(file)?.[0];

/** A file that lies directly in `src` is a part by itself. */
const apiFolderOf: PartOf = (file) => /^apps\/api\/src\/([^/.]+)/.exec(file)?.[1];

const folders = ["apps", "packages"]
  .flatMap((group) => fs.readdirSync(path.join(root, group)).map((name) => `${group}/${name}`))
  .filter((folder) => fs.existsSync(path.join(root, folder, "package.json")));

/** Tests are left out, since they may start the whole server from any folder. */
function readSources(): Sources {
  const files = folders
    .flatMap((folder) =>
      fs
        .readdirSync(path.join(root, folder, "src"), { recursive: true, encoding: "utf8" })
        .map((name) => `${folder}/src/${name.replaceAll(path.sep, "/")}`),
    )
    .filter((file) => /(?<!\.test)\.[cm]?tsx?$/.test(file));
  return Object.fromEntries(files.map((file) => [file, fs.readFileSync(path.join(root, file), "utf8")]));
}

/** The path that an import leads to. For a package of the workspace, that is its folder. */
function targetOf(file: string, specifier: string): string | undefined {
  if (specifier.startsWith(".")) return path.posix.join(path.posix.dirname(file), specifier);
  const name = specifier === "facet-graphql" ? "public" : /^@facet\/([^/]+)/.exec(specifier)?.[1];
  return folders.find((folder) => path.posix.basename(folder) === name);
}

/** The imports that make up one cycle between parts, or none. Those of types count too. */
function findCycle(sources: Sources, partOf: PartOf): string[] {
  const imports = new Map<string, Map<string, string>>();
  for (const [file, text] of Object.entries(sources)) {
    const from = partOf(file);
    if (from === undefined) continue;
    const own = imports.get(from) ?? new Map<string, string>();
    imports.set(from, own);
    for (const { fileName: specifier } of ts.preProcessFile(text, true, true).importedFiles) {
      const to = partOf(targetOf(file, specifier) ?? "");
      if (to !== undefined && to !== from) own.set(to, `${file} imports ${specifier}`);
    }
  }

  const cleared = new Set<string>();
  function visit(part: string, parts: string[], steps: string[]): string[] | undefined {
    if (parts.includes(part)) return steps.slice(parts.indexOf(part));
    if (cleared.has(part)) return undefined;
    for (const [next, step] of imports.get(part) ?? []) {
      const cycle = visit(next, [...parts, part], [...steps, step]);
      if (cycle) return cycle;
    }
    cleared.add(part);
    return undefined;
  }
  return [...imports.keys()].map((part) => visit(part, [], [])).find(Boolean) ?? [];
}

const sources = readSources();

test("imports between the folders of apps/api point one way", () => {
  expect(findCycle(sources, apiFolderOf)).toEqual([]);
});

test("imports between packages point one way", () => {
  expect(findCycle(sources, packageOf)).toEqual([]);
});

test("nothing that serves a request imports what migrates or scaffolds", () => {
  const reached = new Set(["apps/api"]);
  for (const folder of reached) {
    for (const [file, text] of Object.entries(sources).filter(([name]) => packageOf(name) === folder)) {
      for (const { fileName } of ts.preProcessFile(text, true, true).importedFiles)
        reached.add(packageOf(targetOf(file, fileName) ?? "") ?? folder);
    }
  }
  expect([...reached]).toContain("packages/catalogue");
  expect(["packages/migrate", "packages/prisma", "apps/cli"].filter((folder) => reached.has(folder))).toEqual([]);
});

test.each([
  'import { Router } from "../http/Router.js";',
  'import type { Router } from "../http/Router.js";',
  'export * from "../http/Router.js";',
  'const { Router } = await import("../http/Router.js");',
  'type Router = import("../http/Router.js").Router;',
])("a folder that imports backwards is found: %s", (text) => {
  expect(findCycle({ ...sources, "apps/api/src/limits/wrong.ts": text }, apiFolderOf)).toContain(
    "apps/api/src/limits/wrong.ts imports ../http/Router.js",
  );
});

test.each(["@facet/crud", "facet-graphql", "../../crud/src/index.js"])(
  "a package that imports backwards is found: %s",
  (specifier) => {
    const wrong = { "packages/model/src/wrong.ts": `import type { Wrong } from "${specifier}";` };
    expect(findCycle({ ...sources, ...wrong }, packageOf)).toContain(
      `packages/model/src/wrong.ts imports ${specifier}`,
    );
  },
);
