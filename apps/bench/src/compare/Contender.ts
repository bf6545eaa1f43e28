import { readFileSync } from "node:fs";
import { join } from "node:path";
import { withClient } from "@facet/db";
import type { Bench } from "../harness/Bench.js";
import type { Blog } from "../harness/blogRows.js";
import { JWT_SECRET } from "../harness/members.js";
import { PEERS, ROOT } from "../harness/paths.js";
import { Server } from "../harness/Server.js";
import { bodyWriter, type BodyWriter, type ServerName } from "./operations.js";
import { isWrite, type Workload } from "./workloads.js";

/** A running server, and how to ask it for each workload. */
export class Contender {
  private constructor(
    readonly name: ServerName,
    readonly server: Server,
    readonly body: BodyWriter,
    readonly blog: Blog,
  ) {}

  static async start(bench: Bench, name: ServerName, blog: Blog): Promise<Contender> {
    if (name === "postgraphile") await run(blog, readFileSync(join(PEERS, "rowSecurity.sql"), "utf8"));
    const peer = ["--import", join(ROOT, "scripts/runSource.js"), join(PEERS, `${name}.ts`)];
    const env = { DATABASE_URL: blog.url, FACET_JWT_SECRET: JWT_SECRET };
    const server = await bench.keep(name === "facet" ? Server.facet(blog) : Server.start(peer, env));
    return new Contender(name, server, await bodyWriter(name, server), blog);
  }

  /** Facet's history triggers are on the shared tables, and a peer must not pay for them. */
  async takeTurn<T>(workload: Workload, work: () => Promise<T>): Promise<T> {
    if (this.name === "facet" || !isWrite(workload)) return work();
    const triggers = (verb: string): Promise<void> =>
      run(this.blog, `ALTER TABLE "Post" ${verb} TRIGGER USER; ALTER TABLE "Comment" ${verb} TRIGGER USER`);
    await triggers("DISABLE");
    return work().finally(() => triggers("ENABLE"));
  }
}

async function run({ url }: Blog, script: string): Promise<void> {
  await withClient(url, (client) => client.query(script));
}
