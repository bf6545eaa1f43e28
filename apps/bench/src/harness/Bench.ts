import { execFileSync } from "node:child_process";
import { chmodSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createKey, EmbeddedPostgres, withClient } from "@facet/db";
import { installPeers } from "./installPeers.js";
import { FACET, ROOT } from "./paths.js";
import type { Server } from "./Server.js";

/** A database with the blog's tables filled, and an editor's key for it. */
export interface Blog {
  readonly url: string;
  readonly key: string;
  /** Each user has ten posts, and each post ten comments. */
  readonly users: number;
}

/** As a replica's session, it fires no triggers, so these rows are not in history. */
function fill(users: number): string {
  return `
    SET session_replication_role = replica;
    INSERT INTO "User" (name, email) SELECT 'User ' || n, 'user' || n || '@example.com' FROM generate_series(1, ${users}) n;
    INSERT INTO "Post" ("userId", title, body, published)
      SELECT (n - 1) / 10 + 1, md5(n::text), repeat(md5(n::text), 12), n % 10 > 0 FROM generate_series(1, ${users * 10}) n;
    INSERT INTO "Comment" ("postId", name, email, body)
      SELECT (n - 1) / 10 + 1, 'Comment ' || n, 'reader@example.com', repeat(md5(n::text), 4) FROM generate_series(1, ${users * 100}) n`;
}

/** The peers write in a replica's session, to stay out of history, and must pay for foreign keys as Facet does. */
const ALWAYS_CHECK_KEYS = `DO $$ BEGIN
  EXECUTE (SELECT string_agg(format('ALTER TABLE %s ENABLE ALWAYS TRIGGER %I', tgrelid::regclass, tgname), '; ')
           FROM pg_trigger WHERE tgconstraint <> 0);
END $$`;

/** A throwaway PostgreSQL with its default settings, durability included, and whatever is started against it. */
export class Bench {
  private readonly servers: Server[] = [];
  private databases = 0;

  private constructor(
    readonly folder: string,
    private readonly postgres: EmbeddedPostgres,
  ) {}

  static async run(work: (bench: Bench) => Promise<void>): Promise<void> {
    installPeers();
    const folder = mkdtempSync(join(tmpdir(), "facet-bench-"));
    chmodSync(folder, 0o755);
    const bench = new Bench(folder, await EmbeddedPostgres.acquire(join(folder, "data")));
    const interrupted = new Promise((resolve) => process.once("SIGINT", resolve));
    try {
      await Promise.race([work(bench), interrupted]);
    } finally {
      await Promise.all(bench.servers.map((server) => server.stop()));
      await bench.postgres.release();
      rmSync(folder, { recursive: true, force: true });
    }
  }

  async database(): Promise<string> {
    const name = `bench_${++this.databases}`;
    await withClient(this.postgres.url, (client) => client.query(`CREATE DATABASE ${name}`));
    return new URL(name, this.postgres.url).href;
  }

  async blog(users = 10_000): Promise<Blog> {
    console.error(`Filling a database with ${users * 100} comments...`);
    const url = await this.database();
    execFileSync(process.execPath, [FACET, "migrate", "deploy"], {
      cwd: ROOT,
      env: { ...process.env, DATABASE_URL: url },
      stdio: "pipe",
    });
    return withClient(url, async (client) => {
      for (const statement of [fill(users), ALWAYS_CHECK_KEYS, "VACUUM ANALYZE", "CHECKPOINT"])
        await client.query(statement);
      return { url, users, key: (await createKey(client, { roles: ["editor"] })).secret };
    });
  }

  /** The server is stopped when the run ends. */
  async keep(starting: Promise<Server>): Promise<Server> {
    const server = await starting;
    this.servers.push(server);
    return server;
  }
}
