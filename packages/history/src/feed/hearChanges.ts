import type { Runtime } from "@facet/crud";
import type { Access, Change, ChangeBatch, ModelDescription } from "@facet/model";
import { EventFilter, type EventStatement } from "@facet/select";

/** What one subscriber asks for. */
export interface Listener {
  readonly model: ModelDescription;
  readonly access: Access;
  /** Tests a change against the caller's rule and `where`. */
  readonly statement: EventStatement;
  /** The same test of what an update found, for a subscriber who wants to hear of the rows that leave. */
  readonly earlier: EventStatement | undefined;
  readonly kinds: readonly string[] | undefined;
}

export interface Heard {
  readonly change: Change;
  /** The change took the row out of what the subscriber may or wants to hear of. */
  readonly left: boolean;
}

const filters = new WeakMap<ChangeBatch, Map<ModelDescription, EventFilter>>();

/** The changes of a batch that a subscriber may hear. All subscribers at one position share the batch's statements. */
export async function hearChanges(runtime: Runtime, batch: ChangeBatch, listener: Listener): Promise<Heard[]> {
  const { model, access, statement, earlier, kinds } = listener;
  if (access.rows(model, "read") === false) return [];
  const all = batch.changes.filter((change) => change.model === model);
  const own = all.filter(({ kind }) => kind === "IMPORTED" || (kinds?.includes(kind) ?? true));
  const byModel = filters.get(batch) ?? new Map<ModelDescription, EventFilter>();
  const filter = byModel.get(model) ?? new EventFilter(runtime.primary, all);
  filters.set(batch, byModel.set(model, filter));
  const passing = async (changes: Change[], test: EventStatement): Promise<Set<Change>> => {
    const heard = changes.some(({ kind }) => kind !== "IMPORTED") && (await filter.admitted(test));
    return new Set(changes.filter(({ id, kind }) => kind === "IMPORTED" || (heard && heard.has(id))));
  };
  const matching = await passing(own, statement);
  const missed = own.filter((change) => change.kind === "UPDATED" && !matching.has(change));
  const left = earlier && (await passing(missed, earlier));
  return own
    .filter((change) => matching.has(change) || left?.has(change))
    .map((change) => ({ change, left: !matching.has(change) }));
}
