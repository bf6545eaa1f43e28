import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { withClient } from "@facet/db";
import { bodyWriter, type BodyWriter } from "../compare/operations.js";
import type { Bench } from "./Bench.js";
import { blogRows } from "./blogRows.js";
import { ROOT } from "./paths.js";
import { Project } from "./Project.js";
import type { Server } from "./Server.js";

const MODELS = ["User", "Post", "Comment"] as const;

export interface BlogVariant {
  readonly users: number;
  /** Lines to add to each Prisma model. */
  readonly lines?: Readonly<Record<(typeof MODELS)[number], readonly string[]>>;
  /** Members to add to the module and to the configuration, as code. `facet` is the package. */
  readonly module?: string;
  readonly config?: string;
  /** SQL to run on the rows. It fires no triggers. */
  readonly afterwards?: string;
  readonly flags?: readonly string[];
  readonly env?: Readonly<Record<string, string>>;
}

export interface BlogServer {
  /** Its own caller is an admin. */
  readonly server: Server;
  readonly body: BodyWriter;
  readonly url: string;
  restart(): Promise<BlogServer>;
}

/** Serves a project that `facet init` makes, with the example's blog in it, on a database of its own. */
export async function serveBlog(bench: Bench, variant: BlogVariant): Promise<BlogServer> {
  const { users, afterwards = "", flags = [], env } = variant;
  const project = await Project.make(bench, (cwd) => writeProject(cwd, variant));
  const { url } = project;
  await withClient(url, async (client) => {
    for (const statement of [blogRows(users), afterwards, "VACUUM FULL", "VACUUM ANALYZE", "CHECKPOINT"])
      await client.query(statement);
  });
  async function start(): Promise<BlogServer> {
    const server = await project.serve({ flags, env });
    return { server, body: await bodyWriter("facet", server), url, restart: () => server.stop().then(start) };
  }
  return start();
}

function writeProject(cwd: string, { lines, module = "", config = "" }: BlogVariant): void {
  const models = readFileSync(join(ROOT, "prisma/schema/blog.prisma"), "utf8").replace(
    /^(model (\w+) \{.*?)^\}/gms,
    (_, body: string, name: (typeof MODELS)[number]) => `${body}${(lines?.[name] ?? []).join("\n")}\n}`,
  );
  writeFileSync(join(cwd, "prisma/schema/blog.prisma"), models);
  const folder = "packages/domain/src/blog";
  const classes = [...MODELS, "BlogResolver"];
  for (const name of classes) cpSync(join(ROOT, folder, `${name}.ts`), join(cwd, folder, `${name}.ts`));
  const source = [
    'import * as facet from "facet-graphql";',
    'import { PrismaClient } from "./prisma/generated/client.js";',
    ...classes.map((name) => `import { ${name} } from "./${folder}/${name}.js";`),
    `const modules = [{ name: "blog", models: [${MODELS.join(", ")}], resolvers: [BlogResolver], ${module} }];`,
    `export default facet.defineConfig({ prisma: PrismaClient, modules, ${config} });`,
  ];
  writeFileSync(join(cwd, "facet.config.ts"), source.join("\n"));
}
