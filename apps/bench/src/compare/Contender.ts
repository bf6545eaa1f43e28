import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Bench } from "../harness/Bench.js";
import type { Blog } from "../harness/blogRows.js";
import { PEERS } from "../harness/paths.js";
import { runSql, withoutTriggers } from "../harness/runSql.js";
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
    if (name === "postgraphile") await runSql(blog.url, readFileSync(join(PEERS, "rowSecurity.sql"), "utf8"));
    const server = await bench.keep(name === "facet" ? Server.facet(blog) : Server.peer(name, blog.url));
    return new Contender(name, server, await bodyWriter(name, server), blog);
  }

  /** Facet's history triggers are on the shared tables, and a peer must not pay for them. */
  async takeTurn<T>(workload: Workload, work: () => Promise<T>): Promise<T> {
    if (this.name === "facet" || !isWrite(workload)) return work();
    return withoutTriggers(this.blog.url, ["Post", "Comment"], work);
  }
}
