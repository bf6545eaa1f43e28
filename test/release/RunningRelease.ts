import { execFileSync, spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";
import { until } from "../until.js";
import { clientOf, JWT_SECRET } from "./send.js";

/** A built checkout of a release, at work on a copy of a project. */
export class RunningRelease {
  private readonly cwd = fs.mkdtempSync(path.join(os.tmpdir(), "facet-release-"));
  private readonly main: string;
  private readonly env: NodeJS.ProcessEnv;
  private server: ChildProcess | undefined;

  constructor(
    checkout: string,
    project: string,
    readonly databaseUrl: string,
  ) {
    this.main = `${checkout}/apps/cli/dist/main.js`;
    this.env = {
      PATH: process.env.PATH,
      DATABASE_URL: databaseUrl,
      FACET_JWT_SECRET: JWT_SECRET,
      PORT: "0",
      FACET_LOG_LEVEL: "error",
    };
    fs.cpSync(project, this.cwd, { recursive: true, filter: (name) => !name.includes("generated") });
    fs.writeFileSync(`${this.cwd}/package.json`, '{ "type": "module" }');
  }

  /** The output of a command, whose arguments hold no spaces. */
  readonly facet = (args: string, input?: string): string => {
    const { main, cwd, env } = this;
    return execFileSync(process.execPath, [main, ...args.split(" ")], { cwd, env, input, encoding: "utf8" }).trim();
  };

  /** Starts a server in place of the one that runs. */
  async serve(flags: string[] = [], settings: object = {}) {
    await this.stop();
    this.server = spawn(process.execPath, [this.main, "serve", ...flags], {
      cwd: this.cwd,
      env: { ...this.env, ...settings },
      stdio: ["ignore", "pipe", "inherit"],
    });
    let origin: string;
    createInterface(this.server.stdout).on("line", (line) => (origin ??= /GraphQL +(\S+)\/graphql/.exec(line)?.[1]));
    return clientOf(await until(() => origin));
  }

  async close(): Promise<void> {
    await this.stop();
    fs.rmSync(this.cwd, { recursive: true });
  }

  private async stop(): Promise<void> {
    if (this.server?.kill()) await once(this.server, "exit");
  }
}
