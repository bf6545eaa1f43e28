import { createHash } from "node:crypto";
import { callerIdentity, FacetError, type Caller, type Sql } from "@facet/model";
import type { Logger } from "pino";
import type { ApiKey } from "../keys/apiKeys.js";
import type { Settings } from "../settings/settings.js";
import { RequestCounter } from "./RequestCounter.js";

/** A subject has one allowance whatever its other claims, since some providers let users edit those. */
function nameOf(caller: Caller): string {
  return createHash("sha256")
    .update(caller.sub ?? callerIdentity(caller))
    .digest("base64url");
}

/** Holds an API key to its own rate, and any other signed-in caller to the default, where there is one. */
export class SignedInLimit {
  private readonly counter: RequestCounter;
  private readonly fallback: number | undefined;

  constructor(settings: Settings, sql: Sql, log: Logger) {
    this.counter = new RequestCounter(sql, log);
    this.fallback = settings.signedInRequests;
  }

  count(caller: Caller, key: ApiKey | undefined, requests: number): Promise<void> | undefined {
    const rate = key?.rate ?? this.fallback;
    if (rate === undefined) return undefined;
    return this.counter.add(key?.id ?? nameOf(caller), rate, requests).then((waitMs) => {
      if (waitMs === undefined) return;
      const limit = key?.rate ? "the key's rate" : "FACET_MAX_SIGNED_IN_REQUESTS";
      const retryAfter = Math.max(1, Math.ceil(waitMs / 1000));
      const advice = requests > 1 ? " Each operation of a batch counts as a request." : "";
      throw new FacetError(
        "LIMIT_EXCEEDED",
        `Too many requests came from this caller in one minute (${limit} is ${rate}). Wait ${retryAfter} s.${advice}`,
        { limit: key?.rate ? "key rate" : limit, value: rate, retryAfter },
      );
    });
  }
}
