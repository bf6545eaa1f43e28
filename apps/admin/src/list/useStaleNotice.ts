import { useQueryClient } from "@tanstack/react-query";
import { useDebouncedEvent } from "ra-core";
import { useEffect, useRef, useState } from "react";
import { useChanges } from "../api/useChanges.js";
import type { Model } from "../model/Model.js";

/** How long after the user's own write its events are still expected. */
const ECHO_MS = 1500;

/** Whether the model has changed since its rows were last read. The user's own writes are shown without asking. */
export function useStaleNotice(model: Model, fetching: boolean, refresh: () => void): boolean {
  const mutations = useQueryClient().getMutationCache();
  const [stale, setStale] = useState(false);
  const wroteAt = useRef(0);
  const refreshSoon = useDebouncedEvent(refresh, 300);

  useEffect(() => mutations.subscribe(({ type }) => type === "updated" && (wroteAt.current = Date.now())), [mutations]);
  useEffect(() => void (fetching && setStale(false)), [fetching]);
  useChanges(model, () => (Date.now() - wroteAt.current < ECHO_MS ? refreshSoon() : setStale(true)));
  return stale;
}
