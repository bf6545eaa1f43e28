import module from "node:module";
import { format } from "node:util";
import { jest } from "@jest/globals";
import { createProgram, runProgram } from "../apps/cli/src/program.js";

interface Outcome {
  stdout: string;
  stderr: string;
  code: typeof process.exitCode;
}

let running = false;

/**
 * Runs a command from source, and lends it this process's folder, environment and output until it ends.
 * A process runs each facet.config.ts once, and jest takes no module hooks, so the only classes that the command may
 * load are the example's. Spawn it for any other project's, for standard input and for signals.
 */
export async function runInProcess(cwd: string, env: NodeJS.ProcessEnv, args: string[]): Promise<Outcome> {
  if (running) throw new Error("Only one command at a time can run in this process.");
  running = true;
  const before = { cwd: process.cwd(), env: process.env, exitCode: process.exitCode };
  const output = { stdout: "", stderr: "" };
  let exited: Outcome | undefined;
  const spies = [
    ...capture(process.stdout, "log", (text) => (output.stdout += text)),
    ...capture(process.stderr, "error", (text) => (output.stderr += text)),
    // Commander exits after its help and its own refusals. Whatever follows that is no part of the outcome.
    jest.spyOn(process, "exit").mockImplementation((code) => {
      exited ??= { ...output, code };
      throw new Error("The command has exited.");
    }),
    ...["register", "registerHooks"].filter((name) => name in module).map(withoutHooks),
  ];
  try {
    process.chdir(cwd);
    Object.assign(process, { env, exitCode: 0 });
    await runProgram(createProgram(), args);
    return exited ?? { ...output, code: process.exitCode };
  } finally {
    for (const spy of spies) spy.mockRestore();
    process.chdir(before.cwd);
    Object.assign(process, { env: before.env, exitCode: before.exitCode });
    running = false;
  }
}

function capture(stream: NodeJS.WriteStream, method: "log" | "error", add: (text: string) => void) {
  return [
    jest.spyOn(console, method).mockImplementation((...values) => add(`${format(...values)}\n`)),
    jest.spyOn(stream, "write").mockImplementation((chunk, ...rest) => {
      add(typeof chunk === "string" ? chunk : Buffer.from(chunk).toString());
      rest.find((argument) => typeof argument === "function")?.();
      return true;
    }),
  ];
}

/** The example needs no hooks, since jest runs its TypeScript. Another project does not find its imports. */
function withoutHooks(register: string) {
  return jest.spyOn(module as any, register).mockImplementation(() => undefined);
}
