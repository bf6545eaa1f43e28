import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { prismaCli } from "@facet/prisma";
import { Command } from "commander";
import { StartupError } from "@facet/model";
import { findOwnProject, generateProjectClient, withDatabase } from "@facet/server";

/** The commands that use the database. Only `migrate` and `db` also use Prisma's native engine. */
const USES_DATABASE = ["migrate", "db", "studio"];

export function prismaCommand(): Command {
  return new Command("prisma")
    .description("Run the stock Prisma CLI on this project's database")
    .argument("[args...]")
    .helpOption(false)
    .allowUnknownOption()
    .passThroughOptions()
    .action(async (args: string[]) => {
      const project = findOwnProject();
      const [verb = ""] = args;
      if (args.join() === "generate") return console.error(`The client is in ${await generateProjectClient(project)}`);

      const { adoption } = project;
      const cwd = path.resolve(project.root, adoption?.prismaRoot ?? "");
      const { script, env } = adoption ? teamsCli(cwd) : prismaCli();
      // Prisma downloads its engine before every command, needed or not, unless this names an executable.
      if (verb !== "migrate" && verb !== "db") env.PRISMA_SCHEMA_ENGINE_BINARY ??= process.execPath;
      const run = async (urls: object): Promise<void> => {
        const options = { cwd, env: { ...env, ...urls }, stdio: "inherit" } as const;
        const [code] = (await once(spawn(process.execPath, [script, ...args], options), "exit")) as [number | null];
        process.exitCode = code ?? 1;
      };
      if (!USES_DATABASE.includes(verb)) return run({});
      await withDatabase(project, ({ url, directUrl }) =>
        run({
          DATABASE_URL: url,
          DATABASE_DIRECT_URL: directUrl,
          ...(adoption?.urlVariable && { [adoption.urlVariable]: url }),
          ...(adoption?.directUrlVariable && { [adoption.directUrlVariable]: directUrl }),
        }),
      );
    });
}

/** An adopted schema is written for the version of Prisma that the team has installed. */
function teamsCli(folder: string): ReturnType<typeof prismaCli> {
  try {
    return prismaCli(path.join(folder, "package.json"));
  } catch (cause) {
    throw new StartupError(`This project runs its own Prisma, which is not installed in ${folder}.`, { cause });
  }
}
