import { Client } from "undici";
import type { RequestHeaders } from "./members.js";
import type { Server } from "./Server.js";

export interface Sample {
  readonly perSecond: number;
  readonly p99: number;
}

export interface Request {
  readonly body: string;
  /** The server's own by default. */
  readonly headers?: RequestHeaders;
}

export function quantile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))] ?? NaN;
}

/** Keeps each connection busy with one request at a time. Any answer with an error ends the run. */
export async function applyLoad(
  server: Server,
  nextRequest: (connection: number) => Request,
  connections: number,
  seconds: number,
): Promise<Sample> {
  const { origin, pathname: path } = new URL(server.url);
  const clients = Array.from({ length: connections }, () => new Client(origin));
  const send = (client: Client, connection: number): Promise<void> =>
    new Promise((resolve, reject) => {
      const chunks: Buffer[] = [];
      client.dispatch(
        { path, method: "POST", headers: server.headers, ...nextRequest(connection) },
        {
          onRequestStart: () => undefined,
          onResponseData: (_, chunk) => void chunks.push(chunk),
          onResponseError: (_, error) => reject(error),
          onResponseEnd() {
            const body = chunks.length === 1 ? (chunks[0] as Buffer) : Buffer.concat(chunks);
            if (body.includes('"data":') && !body.includes('"errors":')) resolve();
            else reject(new Error(`${server.url} answered: ${body.toString().slice(0, 500)}`));
          },
        },
      );
    });

  const latencies: number[] = [];
  await Promise.all(clients.map(send));
  const start = performance.now();
  const keepBusy = async (client: Client, connection: number): Promise<void> => {
    for (let sent = start; sent - start < seconds * 1000;) {
      await send(client, connection);
      const now = performance.now();
      latencies.push(now - sent);
      sent = now;
    }
  };
  await Promise.all(clients.map(keepBusy));
  const elapsed = (performance.now() - start) / 1000;
  await Promise.all(clients.map((client) => client.close()));
  return { perSecond: latencies.length / elapsed, p99: quantile(latencies, 0.99) };
}
