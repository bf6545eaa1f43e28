import { once } from "node:events";
import { createRequire } from "node:module";
import { closedAfterTest } from "./closedAfterTest.js";
import { ADMIN_KEY } from "./startFacet.js";
import { until } from "./until.js";

const WebSocket = createRequire(new URL("../apps/api/package.json", import.meta.url))("ws");

/** An admin's graphql-ws connection, for messages that the real client would not send. A text is sent as it is. */
export async function rawSocket(url: string, { search = "", headers = {}, params = {} } = {}) {
  const socket = new WebSocket(`${url.replace("http", "ws")}/graphql${search}`, "graphql-transport-ws", { headers });
  closedAfterTest({ close: () => socket.terminate() });
  const connection = {
    received: [],
    /** The same messages, as they were written. */
    texts: [] as string[],
    closedWith: undefined as number | undefined,
    send: (message: object | string) => socket.send(typeof message === "string" ? message : JSON.stringify(message)),
    /** Sends the operation "1", and gives its answer as HTTP would. */
    async ask(payload: object | string, beside = "") {
      connection.received.length = 0;
      const text = typeof payload === "string" ? payload : JSON.stringify(payload);
      connection.send(`{"id":"1","type":"subscribe",${beside}"payload":${text}}`);
      await until(() => connection.closedWith ?? connection.received.some(({ type }) => type !== "next"));
      const [first] = connection.received;
      return first?.type === "error" ? { errors: first.payload } : first?.payload;
    },
  };
  socket.on("message", (data) => connection.received.push(JSON.parse(String(data))));
  socket.on("message", (data) => connection.texts.push(String(data)));
  socket.on("close", (code) => (connection.closedWith = code));
  await once(socket, "open");
  connection.send({ type: "connection_init", payload: { authorization: `Bearer ${ADMIN_KEY}`, ...params } });
  await once(socket, "message");
  connection.received.length = 0;
  return connection;
}
