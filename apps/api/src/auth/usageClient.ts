import { isAnonymous, type Caller } from "@facet/model";
import { clientNamed, DASHBOARD, UNNAMED, type Client } from "@facet/usage";
import type { Origin } from "../operation/Origin.js";
import { keyOf } from "./Authenticator.js";

const CLIENT_CLAIMS = ["azp", "client_id", "cid"];

const vouched = new WeakMap<Caller, Client | null>();

function vouchedFor(caller: Caller): Client | null {
  const key = keyOf(caller);
  if (key) return clientNamed("key", key.name) ?? clientNamed("key", key.id) ?? null;
  return CLIENT_CLAIMS.map((claim) => clientNamed("token", caller.claims?.[claim])).find(Boolean) ?? null;
}

/** The program that a request's usage is counted under. It is never the caller's subject or address. */
export function usageClient({ caller, clientName }: Origin): Client {
  // The dashboard follows the schema by itself, so what it reads must not pass for a need of the key that signed in.
  if (clientName === DASHBOARD.client && !isAnonymous(caller)) return DASHBOARD;
  let client = vouched.get(caller);
  if (client === undefined) vouched.set(caller, (client = vouchedFor(caller)));
  return client ?? clientNamed("header", clientName) ?? UNNAMED;
}
