import { once } from "node:events";
import { createServer, type ServerResponse } from "node:http";
import type { Socket } from "node:net";
import type { Facet } from "./Facet.js";
import type { MetricsReport } from "./http/Metrics.js";
import { originOf } from "./http/originOf.js";
import { DRAIN_MS, mount, type MountOptions } from "./mount.js";

export interface RunningServer {
  readonly url: string;
  readonly metricsUrl: string | undefined;
  metrics(): Promise<MetricsReport>;
  /** Stops taking requests, and resolves when those under way have been answered. */
  close(): Promise<void>;
}

/** Longer than load balancers keep an idle connection, or one would reuse it just as it is closed. */
const KEEP_ALIVE_MS = 65_000;

/** Mounts the project on an HTTP server of its own. */
export async function serve(facet: Facet, options: Omit<MountOptions, "hosted"> = {}): Promise<RunningServer> {
  const { host, port, basePath } = facet.settings;
  const mounted = await mount(facet, options);
  let closing: Promise<void> | undefined;

  // By connection, because a set that gains and loses a member on each request keeps dead ones from being collected.
  const latest = new Map<Socket, ServerResponse>();
  // The default of five minutes for a request is too short for a large upload.
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS, requestTimeout: 3_600_000 }, (request, response) => {
    if (closing) response.setHeader("connection", "close");
    latest.set(request.socket, response);
    mounted.handler(request, response);
  });
  server.on("connection", (socket) => socket.on("close", () => latest.delete(socket)));
  mounted.attach(server);
  await once(server.listen(port, host), "listening").catch(async (error: unknown) => {
    await mounted.close();
    throw error;
  });

  async function drain(): Promise<void> {
    const closed = once(server.close(), "close");
    for (const response of latest.values()) if (!response.headersSent) response.setHeader("connection", "close");
    const sweep = setInterval(() => server.closeIdleConnections(), 100);
    const deadline = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
    await mounted.close(closed);
    clearInterval(sweep);
    clearTimeout(deadline);
  }

  return {
    url: originOf(server, host) + basePath,
    metricsUrl: mounted.metricsUrl,
    metrics: () => mounted.metrics(),
    close: () => (closing ??= drain()),
  };
}
