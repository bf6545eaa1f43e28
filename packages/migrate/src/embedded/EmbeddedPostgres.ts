import fs from "node:fs";
import path from "node:path";
import { withFileLock } from "@facet/prisma";
import type pg from "pg";
import { Cluster } from "./Cluster.js";

const LEASE = 0xface7;

/**
 * One process's hold on the embedded server of a data folder. The first holder starts the server and the last one
 * stops it. A hold is a shared advisory lock, so PostgreSQL itself forgets a holder that was killed.
 */
export class EmbeddedPostgres {
  private lease: pg.Client | undefined;
  private released = false;

  private constructor(
    private readonly dataDir: string,
    private readonly cluster: Cluster,
  ) {}

  /** With `durable: false`, nothing is flushed to disk: for data that will be thrown away. */
  static async acquire(dataDir: string, { durable = true } = {}): Promise<EmbeddedPostgres> {
    const folder = path.resolve(dataDir);
    fs.mkdirSync(folder, { recursive: true });
    const embedded = new EmbeddedPostgres(folder, new Cluster(folder, durable));
    await embedded.hold();
    return embedded;
  }

  /** Stops the folder's server if it is running and no process holds it. */
  static async stopIfAbandoned(dataDir: string): Promise<void> {
    if (fs.existsSync(dataDir)) await new EmbeddedPostgres(dataDir, new Cluster(dataDir, true)).release();
  }

  get url(): string {
    return this.cluster.url("facet");
  }

  async release(): Promise<void> {
    if (this.released) return;
    this.released = true;
    await this.locked(async () => {
      const client = this.lease ?? (await this.cluster.connect());
      if (!client) return;
      const { rows } = await client.query<{ last: boolean }>("SELECT pg_try_advisory_lock($1) AS last", [LEASE]);
      await client.query("SELECT pg_advisory_unlock_all()");
      await client.end();
      if (rows[0]?.last) await this.cluster.stop();
    });
  }

  private async hold(): Promise<void> {
    await this.locked(async () => {
      if (this.released) return;
      const client = await this.cluster.open();
      await client.query("SELECT pg_advisory_lock_shared($1)", [LEASE]);
      this.lease = client;
      client.once("end", () => {
        this.lease = undefined;
        // The server crashed or was stopped from outside. If it cannot come back, the next query says so.
        if (!this.released && fs.existsSync(this.dataDir)) this.hold().catch(() => undefined);
      });
    });
  }

  private locked(work: () => Promise<void>): Promise<void> {
    return withFileLock(path.join(this.dataDir, "postgres"), work);
  }
}
