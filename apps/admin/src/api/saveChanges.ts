import { printJson } from "../model/exactJson.js";
import { selectionOf } from "../model/fieldSets.js";
import { guardOf } from "../model/guardOf.js";
import type { Field, Model, Values } from "../model/Model.js";
import { idOf } from "../model/rowIdentity.js";
import { ApiError } from "./ApiError.js";
import { mutate, type Written } from "./mutate.js";
import { rows } from "./rows.js";
import { dataOf, writes, type Changes } from "./writes.js";

export interface Clash {
  /** What the user is asked about: a field of one row, or one row of many. */
  label: string;
  field: Field;
  theirs: unknown;
  yours: unknown;
}

export type Saved = Pick<Written, "results" | "undo">;

export type Outcome = { saved: Saved } | { clashes: Clash[]; current: Values };

export function isSame({ target }: Field, a: unknown, b: unknown): boolean {
  const text = (value: unknown): string => (target && value ? idOf(target, value as Values) : printJson(value));
  return text(a) === text(b);
}

/** Someone else has changed the field, and not to what the user wants too. */
export function isClash({ field, theirs, yours }: Clash, seen: Values): boolean {
  return !isSame(field, theirs, seen[field.name]) && !isSame(field, theirs, yours);
}

/** Writes the changes, unless one of their fields no longer has the value that the user saw. */
export async function saveChanges(model: Model, seen: Values, changes: Changes): Promise<Outcome> {
  const fields = [...changes.keys()];

  async function compare(): Promise<{ clashes: Clash[]; current: Values }> {
    const current = await rows.read(model, seen, selectionOf(model, fields));
    if (!current) throw new Error("This row has been deleted, or you may no longer see it. Nothing was saved.");
    const clashes = fields
      .map((field) => ({ label: field.label, field, theirs: current[field.name], yours: changes.get(field) }))
      .filter((clash) => isClash(clash, seen));
    return { clashes, current };
  }

  // Reading first covers the fields that no filter can test; the guard covers the moment between reading and writing.
  const before = await compare();
  if (before.clashes.length > 0) return before;
  const guard = guardOf(fields, before.current);
  try {
    return { saved: await mutate([writes.update(model, seen, dataOf(changes), guard)]) };
  } catch (error) {
    if (!(error instanceof ApiError) || error.details.code !== "CONFLICT" || error.details.fields) throw error;
    const after = await compare();
    if (after.clashes.length > 0) return after;
    // A stored value need not equal the API's spelling of it.
    return { saved: await mutate([writes.update(model, seen, dataOf(changes))]) };
  }
}
