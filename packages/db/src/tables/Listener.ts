import pg from "pg";

const RECONNECT_MS = 500;

/** Keeps one connection listening for changes, and reconnects for as long as it is open. */
export class Listener {
  private client: pg.Client | undefined;
  private timer: NodeJS.Timeout | undefined;

  /** `onWake` is also called after each connect, for what was missed meanwhile. */
  constructor(
    private readonly url: string,
    private readonly onWake: () => void,
  ) {
    this.connect();
  }

  async close(): Promise<void> {
    const { client } = this;
    this.client = undefined;
    clearTimeout(this.timer);
    await client?.end().catch(() => undefined);
  }

  private connect(): void {
    const client = new pg.Client({
      connectionString: this.url,
      application_name: "facet listener",
      connectionTimeoutMillis: 5_000,
      keepAlive: true,
    });
    this.client = client;
    const retry = (): void => {
      if (this.client !== client) return;
      void this.close();
      this.timer = setTimeout(() => this.connect(), RECONNECT_MS);
    };
    client.on("notification", this.onWake).on("error", retry).on("end", retry);
    client
      .connect()
      .then(() => client.query("LISTEN facet_change"))
      .then(this.onWake, retry);
  }
}
