import { badInput, callerIdentity, callerLabel, isConfined, type Caller, type Description } from "@facet/model";
import type { IdempotentRequest } from "./idempotency.js";

const LONGEST_KEY = 255;

/** A caller's claim on a key. `content` is all that must be the same when the request is sent again. */
export function idempotentRequest(
  caller: Caller,
  { tenancy }: Description,
  key: string,
  content: readonly unknown[],
): IdempotentRequest {
  if (key === "" || key.length > LONGEST_KEY) {
    throw badInput({ "Idempotency-Key": `Must be 1 to ${LONGEST_KEY} characters. A UUID will do.` });
  }
  return {
    caller: callerIdentity(caller),
    callerWithoutClaims: JSON.stringify([callerLabel(caller), caller.sub, caller.roles.toSorted(), caller.claims?.iss]),
    confined: caller.claims !== undefined && isConfined(caller, tenancy),
    key,
    content: JSON.stringify(content),
  };
}
