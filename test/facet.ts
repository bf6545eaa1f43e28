import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { afterAll } from "@jest/globals";
import { until } from "./until.js";

export interface Place {
  cwd: string;
  env?: Record<string, string>;
  /** The program and its first arguments. By default, this checkout's build, which `npm test` keeps fresh. */
  command?: string[];
  /** Has `facet`, `refusal` and `query` run the command in this process, which saves a second. See runInProcess.ts. */
  inProcess?: boolean;
}

export interface Run {
  child: ChildProcess;
  stdout: string;
  stderr: string;
  code?: number | null;
  finished: Promise<Run>;
}

export const FACET = [process.execPath, path.resolve("apps/cli/dist/main.js")];

const runs: Run[] = [];
afterAll(async () => {
  for (const { child } of runs) child.kill();
  await Promise.all(runs.map(({ finished }) => finished));
});

/** As a user would have it, with none of this process's settings. */
function environmentOf({ env }: Place) {
  const inherited = Object.entries(process.env).filter(([name]) => !/^(DATABASE_|FACET_|HOST$|NODE_ENV$)/.test(name));
  return { ...Object.fromEntries(inherited), PORT: "0", ...env };
}

/** Starts the command in a process of its own. */
export function launch(place: Place, ...args: string[]): Run {
  const { cwd, command = FACET } = place;
  const child = spawn(command[0]!, [...command.slice(1), ...args], {
    cwd,
    env: environmentOf(place),
    stdio: ["ignore", "pipe", "pipe"],
  });
  const finished = once(child, "close").then(([code]) => Object.assign(run, { code }));
  const run: Run = { child, stdout: "", stderr: "", finished };
  child.stdout.on("data", (chunk) => (run.stdout += chunk));
  child.stderr.on("data", (chunk) => (run.stderr += chunk));
  runs.push(run);
  return run;
}

async function outcomeOf(place: Place, args: string[]) {
  if (!place.inProcess) return launch(place, ...args).finished;
  const { runInProcess } = await import("./runInProcess.js");
  return runInProcess(place.cwd, environmentOf(place), args);
}

/** The standard output of a command that must succeed. */
export async function facet(place: Place, ...args: string[]): Promise<string> {
  const { code, stdout, stderr } = await outcomeOf(place, args);
  if (code !== 0) throw new Error(`${args.join(" ")} ended with ${code}:\n${stdout}${stderr}`);
  return stdout;
}

/** The standard error of a command that must fail. */
export async function refusal(place: Place, ...args: string[]): Promise<string> {
  const { code, stdout, stderr } = await outcomeOf(place, args);
  if (code !== 1) throw new Error(`${args.join(" ")} ended with ${code}:\n${stdout}${stderr}`);
  return stderr;
}

export async function query(place: Place, operation: string): Promise<any> {
  return JSON.parse(await facet(place, "query", operation)).data;
}

/** Runs `facet serve` until it has said how to get a key, which is the last thing that it prints. */
export async function startServer(place: Place, ...flags: string[]) {
  const run = launch(place, "serve", ...flags);
  await until(() => run.code !== undefined || /admin key.*\n/i.test(run.stdout));
  if (run.code !== undefined) throw new Error(`serve ended with ${run.code}:\n${run.stderr}`);
  const key = /#key=(\S+)/.exec(run.stdout)?.[1];
  const url = () => [...run.stdout.matchAll(/GraphQL +(\S+)/g)].at(-1)![1]!;
  return {
    run,
    key,
    url,
    async post(operation: string, bearer = key): Promise<any> {
      const response = await fetch(url(), {
        method: "POST",
        headers: { "content-type": "application/json", ...(bearer && { authorization: `Bearer ${bearer}` }) },
        body: JSON.stringify({ query: operation }),
      });
      return JSON.parse(await response.text());
    },
    stop(signal: NodeJS.Signals = "SIGINT"): Promise<Run> {
      run.child.kill(signal);
      return run.finished;
    },
  };
}
