import { Client } from "@facet/db";

const RECONNECT_MS = 500;
/** A connection that only listens would never notice that the network had gone silent. */
const HEARTBEAT_MS = 3_000;
/** The triggers notify only while some listener keeps saying that it is there. A role that may not gets by on the poll. */
const LISTEN = `LISTEN facet_change; SELECT setval('facet.listened_until', date_part('epoch', now())::bigint + 30)
  WHERE has_sequence_privilege('facet.listened_until', 'UPDATE')`;

/** Keeps one connection listening for changes, and reconnects for as long as it is open. */
export class Listener {
  private client: Client | undefined;
  private timer: NodeJS.Timeout | undefined;

  /** `onWake` is also called after each connect, for what was missed meanwhile. */
  constructor(
    private readonly url: string,
    private readonly onWake: () => void,
  ) {
    this.connect();
  }

  close(): void {
    const { client } = this;
    this.client = undefined;
    clearTimeout(this.timer);
    client?.end().catch(() => undefined);
    // A silent server never answers the goodbye.
    client?.connection.stream.destroy();
  }

  private connect(): void {
    const client = new Client({
      connectionString: this.url,
      application_name: "facet listener",
      connectionTimeoutMillis: 5_000,
      query_timeout: HEARTBEAT_MS,
    });
    this.client = client;
    const retry = (): void => {
      if (this.client !== client) return;
      this.close();
      this.timer = setTimeout(() => this.connect(), RECONNECT_MS);
    };
    const listen = async (): Promise<void> => {
      await client.query(LISTEN);
      if (this.client === client) this.timer = setTimeout(() => void listen().catch(retry), HEARTBEAT_MS);
    };
    client.on("notification", this.onWake).on("error", retry).on("end", retry);
    client.connect().then(listen).then(this.onWake, retry);
  }
}
