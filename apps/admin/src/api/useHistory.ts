import { useInfiniteQuery, type InfiniteData, type UseInfiniteQueryResult } from "@tanstack/react-query";
import type { Values } from "../model/Model.js";
import { ask } from "./ask.js";

export const KINDS = { CREATED: "Created", UPDATED: "Updated", DELETED: "Deleted", IMPORTED: "Imported" };

export interface Entry {
  id: string;
  at: string;
  actor: string;
  model: string;
  kind: keyof typeof KINDS;
  key: Values | null;
  before: Values | null;
  after: Values | null;
  summary: string | null;
}

interface HistoryPage {
  entries: Entry[];
  next: string | null;
}

const QUERY = `query DashboardHistory($model: String, $key: JSON, $first: Int!, $after: ID) {
  facetHistory(model: $model, key: $key, first: $first, after: $after) {
    entries { id at actor model kind key before after summary }
    next
  }
}`;

export function useHistory(of: {
  first: number;
  model?: string;
  key?: Values;
}): UseInfiniteQueryResult<InfiniteData<HistoryPage>> {
  return useInfiniteQuery({
    queryKey: ["-history", of],
    queryFn: async ({ pageParam }) =>
      (await ask<{ facetHistory: HistoryPage }>(QUERY, { ...of, after: pageParam })).facetHistory,
    initialPageParam: null as string | null,
    getNextPageParam: ({ next }) => next,
  });
}
