import { createRequire } from "node:module";
import { ADMIN_KEY } from "./startFacet.js";
import { until } from "./until.js";

const require = createRequire(new URL("../apps/api/package.json", import.meta.url));

/** Subscribes with the real graphql-ws or graphql-sse client, and collects what arrives. */
export function subscriber(transport: "ws" | "sse", url: string, query: string, key: string | null, variables = {}) {
  const headers = key ? { authorization: `Bearer ${key}` } : {};
  const client =
    transport === "ws"
      ? require("graphql-ws").createClient({
          url: `${url.replace("http", "ws")}/graphql`,
          webSocketImpl: require("ws"),
          connectionParams: headers,
          retryAttempts: 0,
        })
      : require("graphql-sse").createClient({ url: `${url}/graphql`, headers, retryAttempts: 0 });
  const stream = { events: [], errors: [], ended: false, client, close: async () => (stop(), client.dispose()) };
  const stop = client.subscribe(
    { query, variables },
    {
      next({ data, errors = [] }) {
        stream.errors.push(...JSON.parse(JSON.stringify(errors)));
        if (data) stream.events.push(JSON.parse(JSON.stringify(Object.values(data)[0])));
      },
      error(error) {
        stream.errors.push(...[error].flat());
        stream.ended = true;
      },
      complete: () => (stream.ended = true),
    },
  );
  return stream;
}

/** Waits until the server at `url` has this many subscriptions open. */
export function subscriptionsOpen(url: string, count: number) {
  return until(
    async () =>
      (await (await fetch(`${url}/metrics`, { headers: { authorization: `Bearer ${ADMIN_KEY}` } })).text()).includes(
        `\nfacet_subscriptions ${count}\n`,
      ),
    `${count} subscriptions`,
  );
}
