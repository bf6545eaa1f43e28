import "reflect-metadata";
import { Command } from "commander";
import { initCommand } from "./commands/initCommand.js";
import { keyCommand } from "./commands/keyCommand.js";
import { migrateCommand } from "./commands/migrateCommand.js";
import { prismaCommand } from "./commands/prismaCommand.js";
import { pullCommand } from "./commands/pullCommand.js";
import { queryCommand } from "./commands/queryCommand.js";
import { scaffoldCommand } from "./commands/scaffoldCommand.js";
import { schemaCommand } from "./commands/schemaCommand.js";
import { seedCommand } from "./commands/seedCommand.js";
import { serveCommand } from "./commands/serveCommand.js";
import { exportCommand, importCommand } from "./commands/transferCommands.js";
import { usageCommand } from "./commands/usageCommand.js";
import { workCommand } from "./commands/workCommand.js";
import { describeFailure } from "./describeFailure.js";
import { installation } from "@facet/server";

/** The `facet` command, with all its subcommands. */
export function createProgram(): Command {
  const program = new Command("facet")
    .description("Serve Prisma models and TypeGraphQL classes as a GraphQL API.")
    .version(installation.version)
    .enablePositionalOptions();

  for (const command of [
    serveCommand(),
    workCommand(),
    queryCommand(),
    importCommand(),
    exportCommand(),
    initCommand(),
    pullCommand(),
    scaffoldCommand(),
    migrateCommand(),
    seedCommand(),
    schemaCommand(),
    usageCommand(),
    keyCommand(),
    prismaCommand(),
  ]) {
    program.addCommand(command);
  }
  return program;
}

/** Runs a command line to its end. A failure is printed, and sets the exit code. */
export async function runProgram(program: Command, args: readonly string[]): Promise<void> {
  try {
    await program.parseAsync(args, { from: "user" });
  } catch (error) {
    console.error(describeFailure(error));
    process.exitCode = 1;
  }
}
