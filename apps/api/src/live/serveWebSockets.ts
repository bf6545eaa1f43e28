import { randomUUID } from "node:crypto";
import type { IncomingMessage, Server } from "node:http";
import type { Duplex } from "node:stream";
import { ANONYMOUS, hasCode, limitExceeded } from "@facet/model";
import { GraphQLError, locatedError, type ExecutionArgs } from "graphql";
import { CloseCode, type Context, type SubscribePayload } from "graphql-ws";
import { useServer } from "graphql-ws/use/ws";
import { WebSocketServer } from "ws";
import type { Gate } from "../auth/Gate.js";
import type { Facet } from "../Facet.js";
import { pathOf, toHeaders } from "../http/Exchange.js";
import type { Visit, Yoga } from "../routes/createYoga.js";
import { dropIfStalled } from "./dropIfStalled.js";

type Socket = Context<Record<string, unknown> | undefined, { request: IncomingMessage }>;
type Enveloped = ReturnType<Yoga["getEnveloped"]>;

/** A browser cannot set headers on a WebSocket, so the credential may come in `connectionParams` instead. */
function visitOf({ extra: { request }, connectionParams = {} }: Socket): Visit {
  const nested = connectionParams.headers;
  const given = Object.entries({ ...connectionParams, ...(typeof nested === "object" && nested) });
  const sent = given.find(([name]) => name.toLowerCase() === "authorization")?.[1];
  const authorization = sent === undefined ? request.headers.authorization : typeof sent === "string" ? sent : "";
  const headers = toHeaders(request.headers);
  if (authorization !== undefined && /^[ -~]*$/.test(authorization)) headers.set("authorization", authorization);
  return { caller: ANONYMOUS, requestId: randomUUID(), authorization, headers };
}

/** Serves graphql-ws on the API's path, through the same plugins, checks and formatting as HTTP. */
export function serveWebSockets(server: Server, facet: Facet, yoga: Yoga, gate: Gate): { close(): Promise<void> } {
  const { limits, presenter, settings } = facet;
  const sockets = new WebSocketServer({ noServer: true, maxPayload: limits.bodyBytes });
  const pipelines = new WeakMap<ExecutionArgs, Enveloped>();
  const visits = new WeakMap<SubscribePayload, Visit>();
  const contextOf = (socket: Socket, payload: SubscribePayload): ReturnType<Facet["context"]> =>
    facet.context(visits.get(payload) ?? visitOf(socket));

  server.on("upgrade", (request: IncomingMessage, socket: Duplex, head: Buffer) => {
    socket.on("error", () => socket.destroy());
    if (!["/graphql", "/sandbox"].includes(pathOf(request, settings.basePath))) {
      return void socket.end("HTTP/1.1 404 Not Found\r\nConnection: close\r\n\r\n");
    }
    sockets.handleUpgrade(request, socket, head, (client) => {
      dropIfStalled(socket, limits.subscriberStallMs);
      // graphql-ws takes a send that fails because the client has gone for a fault of the server's, and prints it.
      const send = client.send.bind(client);
      client.send = (data: string, done?: unknown): void => send(data, () => (done as (() => void) | undefined)?.());
      sockets.emit("connection", client, request);
    });
  });

  async function onSubscribe(
    socket: Socket,
    _id: string,
    payload: SubscribePayload,
  ): Promise<ExecutionArgs | readonly GraphQLError[]> {
    const visit = visitOf(socket);
    visits.set(payload, visit);
    try {
      if (Object.keys(socket.subscriptions).length > limits.subscriptions) {
        throw limitExceeded(
          limits,
          "subscriptions",
          "This connection has too many subscriptions",
          "End some, or open another connection.",
        );
      }
      visit.caller = await gate.admit(socket.extra.request, visit);
      const enveloped = yoga.getEnveloped({ visit, params: payload });
      const document = enveloped.parse(payload.query) as ExecutionArgs["document"];
      const errors = enveloped.validate(facet.schema, document) as readonly GraphQLError[];
      if (errors.length > 0) return errors;
      const { operationName, variables: variableValues } = payload;
      const args = {
        schema: facet.schema,
        document,
        operationName,
        variableValues,
        contextValue: await enveloped.contextFactory(),
      };
      pipelines.set(args, enveloped);
      return args;
    } catch (error) {
      return [error instanceof GraphQLError ? error : locatedError(error, undefined)];
    }
  }

  const running = useServer(
    {
      async onConnect(socket) {
        try {
          await gate.admit(socket.extra.request, visitOf(socket));
          return true;
        } catch (error) {
          const refused = hasCode(error, "UNAUTHENTICATED", "FORBIDDEN");
          const { message } = presenter.format(error, facet.context(visitOf(socket)));
          // 1013 is "try again later". A reason has room for 123 bytes.
          socket.extra.socket.close(
            refused ? CloseCode.Forbidden : 1013,
            message.replace(/[^ -~]/g, "?").slice(0, 123),
          );
          return false;
        }
      },
      onSubscribe,
      execute: (args) => pipelines.get(args)?.execute(args) as never,
      subscribe: (args) => pipelines.get(args)?.subscribe(args) as never,
      onNext: (socket, _id, payload, _args, result) => presenter.present(result as never, contextOf(socket, payload)),
      onError: (socket, _id, payload, errors) =>
        errors.map((error) => presenter.format(error, contextOf(socket, payload))),
    },
    sockets,
  );
  return { close: async () => void (await running.dispose()) };
}
