import { isPromise } from "node:util/types";
import type { Caller } from "./caller.js";

/** What a function gives for a caller that Facet has made up. It may count on claims that real ones have, so a failure says nothing. */
export function tryRule(rule: (caller: Caller) => unknown, caller: Caller): unknown {
  try {
    const outcome = rule(caller);
    return isPromise(outcome) ? void outcome.catch(() => undefined) : outcome;
  } catch {
    return undefined;
  }
}
