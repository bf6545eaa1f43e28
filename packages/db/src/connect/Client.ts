import { StartupError } from "@facet/model";
import pg from "pg";
import { connectionRemedy } from "./connectionRemedy.js";
import { connectionSettings } from "./connectionSettings.js";
import { DatabaseUrl } from "./DatabaseUrl.js";
import { requireChannelBinding } from "./requireChannelBinding.js";
import { sharesSessions } from "./sharesSessions.js";

/** What `pg` has but does not declare. */
interface ClientInternals {
  readonly processID: number;
  readonly secretKey: number;
  readonly sslNegotiation: string;
}
interface CancelConnection extends pg.Connection {
  connect(portOrPath: number | string, host?: string): void;
  requestSsl(): void;
  cancel(processID: number, secretKey: number): void;
}

type Connected = (error: Error | null, client?: pg.Client) => void;

const { INT8, NUMERIC, JSON: JSON_TYPE, JSONB, TIMESTAMPTZ } = pg.types.builtins;

/** Every copy of `pg` in a process shares one table of parsers, and projects often change these for their own queries. */
const PARSERS: readonly [oid: number, parse: (text: string) => unknown][] = [
  [INT8, String],
  [NUMERIC, String],
  [JSON_TYPE, JSON.parse],
  [JSONB, JSON.parse],
  [TIMESTAMPTZ, (text) => new Date(text)],
];

/** The client for every connection to a URL. Each reads the URL's files anew, and so follows a renewed certificate. */
export class Client extends pg.Client {
  readonly #url: DatabaseUrl;
  readonly #config: pg.ClientConfig;

  constructor(config: pg.ClientConfig = {}) {
    const url = new DatabaseUrl(config.connectionString ?? "");
    const settings = connectionSettings(url);
    super({ ...config, ...settings });
    this.#url = url;
    this.#config = config;
    for (const [oid, parse] of PARSERS) this.setTypeParser(oid, parse);
    // A lost connection also rejects the query in flight, which is where it is reported.
    this.on("error", () => undefined);
    if (settings.enableChannelBinding) requireChannelBinding(this.connection);
  }

  get place(): string {
    return `${this.host}:${this.port}/${this.database}`;
  }

  /** Another client for the same database, not yet connected. */
  sibling(): Client {
    return new Client(this.#config);
  }

  /** Whether its session may be another for each transaction. `backendPid` is what PostgreSQL itself says. */
  sharesSessions(backendPid: number | undefined): boolean {
    return sharesSessions(this.#url, this.host, backendPid === (this as unknown as ClientInternals).processID);
  }

  /** Fails with the cause and its remedy. A pool passes a callback. */
  override connect(): Promise<pg.Client>;
  override connect(callback: unknown): void;
  override connect(callback?: unknown): Promise<pg.Client> | void {
    const connecting = super.connect().catch((cause: NodeJS.ErrnoException) => {
      const reason = (cause.message || String(cause.code)).replace(/[.:\s]+$/, "");
      const remedy = connectionRemedy(cause, this.#url, Boolean(this.ssl));
      throw new StartupError(`Cannot connect to PostgreSQL at ${this.place}: ${reason}. ${remedy}`, { cause });
    });
    if (callback === undefined) return connecting;
    connecting.then((client) => (callback as Connected)(null, client), callback as Connected);
  }

  /**
   * Asks the server, on a connection of its own, to stop the statement under way. That is encrypted as this one is:
   * it carries a secret, and a host's proxy finds the server by the name in the handshake.
   */
  requestCancel(): pg.Connection {
    const { host, port, ssl } = this;
    const { processID, secretKey, sslNegotiation } = this as unknown as ClientInternals;
    const side = new pg.Connection({ ssl, sslNegotiation } as pg.ConnectionConfig) as CancelConnection;
    side.on("error", () => undefined).on(ssl ? "sslconnect" : "connect", () => side.cancel(processID, secretKey));
    if (ssl && sslNegotiation !== "direct") side.on("connect", () => side.requestSsl());
    if (host.startsWith("/")) side.connect(`${host}/.s.PGSQL.${port}`);
    else side.connect(port, host);
    return side;
  }
}
