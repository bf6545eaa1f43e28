import { once } from "node:events";
import { createServer } from "node:http";
import { StartupError } from "@facet/model";
import type { Settings } from "../settings/settings.js";
import type { Metrics } from "./Metrics.js";
import { originOf } from "./originOf.js";

export interface MetricsListener {
  readonly url: string;
  close(): Promise<void>;
}

/** Serves the metrics, and nothing else, to anyone who can reach FACET_METRICS_PORT. Without that, there is no listener. */
export async function listenForMetrics(
  { host, metricsPort }: Settings,
  metrics: Metrics,
): Promise<MetricsListener | undefined> {
  if (metricsPort === undefined) return undefined;
  const server = createServer(({ url = "" }, response) => {
    if (url.split("?")[0] !== "/metrics") return void response.writeHead(404).end("This port serves only /metrics.\n");
    metrics.text().then(
      (text) => response.writeHead(200, { "content-type": metrics.registry.contentType }).end(text),
      () => response.writeHead(500).end(),
    );
  });
  await once(server.listen(metricsPort, host), "listening").catch((cause: NodeJS.ErrnoException) => {
    if (cause.code !== "EADDRINUSE") throw cause;
    const advice = "Stop what is listening there, or set FACET_METRICS_PORT to another.";
    throw new StartupError(`Port ${metricsPort} is in use. ${advice}`, { cause });
  });
  return {
    url: `${originOf(server, host)}/metrics`,
    async close() {
      const closed = once(server.close(), "close");
      server.closeAllConnections();
      await closed;
    },
  };
}
