import fs from "node:fs";
import path from "node:path";
import { isPlainObject, StartupError } from "@facet/model";
import { readBlocks, readSchemaFiles } from "@facet/prisma";
import { findPrismaConfig, readManifest, readPrismaConfig } from "@facet/server";
import { searchSchemas } from "./searchSchemas.js";
import { isWorkspaceRoot, upToWorkspace } from "./workspace.js";

/** A team's Prisma project. Paths are absolute. */
export interface PrismaProject {
  /** Where the team runs Prisma. */
  readonly folder: string;
  readonly schema: string;
  readonly migrations: string;
  readonly provider: string | undefined;
  readonly urlVariable: string | undefined;
  readonly directUrlVariable: string | undefined;
  /** Where Prisma looks for those variables, in its order. */
  readonly envFiles: readonly string[];
}

const DEFAULT_SCHEMAS = ["schema.prisma", "prisma/schema.prisma", "prisma/schema"];
const DIRECT = /DIRECT|UNPOOLED|NON_?POOL/;

/**
 * The Prisma project of a folder: the one that Prisma would find there, or else, with `search`, the only one in its
 * package or workspace. `schema` names it outright.
 */
export async function findPrismaProject(
  root: string,
  { schema, search }: { schema?: string; search: boolean },
): Promise<PrismaProject | undefined> {
  if (schema !== undefined) {
    const named = path.resolve(root, schema);
    if (!fs.existsSync(named)) throw new StartupError(`There is no ${named}. Nothing was written.`);
    return projectIn(packageOf(named, root), named);
  }
  const here = await projectIn(root);
  if (here || !search || !(isWorkspaceRoot(root) || fs.existsSync(path.join(root, "package.json")))) return here;

  // An app of a workspace gets its database from another package, whereas an empty package is a new project.
  const isApp = Object.keys(readManifest(root).dependencies ?? {}).some((name) => name !== "facet-graphql");
  const inside = searchSchemas(root);
  const found = new Map<string, PrismaProject>();
  for (const file of inside.length === 0 && isApp ? searchSchemas(upToWorkspace(root).at(-1) ?? root) : inside) {
    const folder = packageOf(file, root);
    const project = (await projectIn(folder)) ?? (await projectIn(folder, wholeSchema(file)));
    if (project) found.set(project.schema, project);
  }
  const [only, ...others] = found.values();
  if (others.length === 0 && (!only || only.folder === root || isWorkspaceRoot(root))) return only;
  const choices = [...found.keys()].map((file) => `  facet init --prisma-schema ${path.relative(root, file)}\n`);
  throw new StartupError(
    `Run \`facet init\` in the package whose Prisma schema you want to serve, or name the schema:\n${choices.join("")}` +
      "Nothing was written.",
  );
}

async function projectIn(folder: string, named?: string): Promise<PrismaProject | undefined> {
  const configFile = findPrismaConfig(folder);
  const config = configFile === undefined ? undefined : await readPrismaConfig(configFile, folder);
  const configured = config?.schema ?? schemaInManifest(folder);
  const schema = named ?? configured ?? defaultSchema(folder);
  if (schema === undefined) return undefined;

  const datasource = readBlocks(readSchemaFiles(schema)).find(({ kind }) => kind === "datasource");
  if (!datasource) throw new StartupError(`The Prisma schema in ${schema} has no datasource. Nothing was written.`);
  const setting = (name: string, pattern: RegExp): string | undefined =>
    pattern.exec(datasource.members.find((member) => member.name === name)?.rest ?? "")?.[1];
  const variable = (name: string): string | undefined => setting(name, /^=\s*env\(\s*"([^"]+)"/);
  // Prisma 7's one URL is that of its migrations, which behind a pooler is the direct one.
  const isDirect = DIRECT.test(config?.urlVariable ?? "");

  // Prisma has looked for a folder's migrations beside its datasource since 6.6, and before that beside the folder.
  const beside = path.join(path.dirname(datasource.file), "migrations");
  const earlier = path.join(path.dirname(schema), "migrations");
  const isConfigured = configured === undefined || configured === schema;
  return {
    folder,
    schema,
    migrations: (isConfigured && config?.migrations) || ([beside, earlier].find(fs.existsSync) ?? beside),
    provider: setting("provider", /^=\s*"([^"]+)"/),
    urlVariable: variable("url") ?? (isDirect ? undefined : config?.urlVariable),
    directUrlVariable: variable("directUrl") ?? (isDirect ? config?.urlVariable : config?.directUrlVariable),
    envFiles: [
      ...(config?.envFiles ?? []),
      ...[folder, path.dirname(datasource.file), path.join(folder, "prisma")]
        .filter(fs.existsSync)
        .map((place) => path.join(place, ".env")),
    ],
  };
}

function schemaInManifest(folder: string): string | undefined {
  const { prisma } = readManifest(folder);
  return isPlainObject(prisma) && typeof prisma.schema === "string" ? path.resolve(folder, prisma.schema) : undefined;
}

function defaultSchema(folder: string): string | undefined {
  const schema = DEFAULT_SCHEMAS.map((name) => path.join(folder, name)).find(fs.existsSync);
  return schema?.endsWith(".prisma") && path.dirname(schema) !== folder ? wholeSchema(schema) : schema;
}

/** A datasource's file that has no model is one part of a schema folder. */
function wholeSchema(file: string): string {
  const blocks = (schema: string): string[] => readBlocks(readSchemaFiles(schema)).map(({ kind }) => kind);
  if (blocks(file).includes("model")) return file;
  const inFolder = blocks(path.dirname(file));
  const isOneSchema = inFolder.includes("model") && inFolder.filter((kind) => kind === "datasource").length === 1;
  return isOneSchema ? path.dirname(file) : file;
}

function packageOf(file: string, root: string): string {
  const folder = path.dirname(file);
  if (folder === file) return root;
  return folder === root || fs.existsSync(path.join(folder, "package.json")) ? folder : packageOf(folder, root);
}
