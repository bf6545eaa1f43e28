import { createClient } from "graphql-ws";
import { useEffect, useEffectEvent } from "react";
import type { Model } from "../model/Model.js";
import { credential } from "./credential.js";
import { CLIENT_NAME, serverUrl } from "./send.js";

/** A WebSocket, because browsers allow only six event streams to a host over HTTP/1.1, across all tabs. */
const client = createClient({
  url: serverUrl("graphql").href.replace(/^http/, "ws"),
  connectionParams: () => ({ ...CLIENT_NAME, authorization: `Bearer ${credential.read()}` }),
  lazyCloseTimeout: 5000,
});

/** Calls back for each change of a model that has history. */
export function useChanges(model: Model, onChange: () => void): void {
  const changed = useEffectEvent(onChange);
  const name = model.operations.changed;
  useEffect(() => {
    if (!name) return;
    let stop: () => void;
    const listen = (): void => {
      stop = client.subscribe(
        { query: `subscription { ${name} { kind } }` },
        { next: ({ errors }) => ended(errors), error: ended, complete() {} },
      );
    };
    // A large import ends the stream with CONFLICT. After any other failure the list still works, without the notice.
    function ended(errors: unknown): void {
      const imported = Array.isArray(errors) && errors[0]?.extensions?.code === "CONFLICT";
      if (imported) listen();
      if (imported || errors === undefined) changed();
    }
    listen();
    return () => stop();
  }, [name]);
}
