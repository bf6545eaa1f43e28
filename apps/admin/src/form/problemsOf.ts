import { ApiError } from "../api/ApiError.js";
import { fieldNamed, linkOver } from "../model/fieldSets.js";
import type { Field, Model } from "../model/Model.js";

/** Puts each part of a refusal at its field. What fits no field of the form is left as `rest`. */
export function problemsOf(
  model: Model,
  shown: readonly Field[],
  error: Error | null,
): { at: Map<Field, string>; rest: Error | null } {
  const given = Object.entries((error instanceof ApiError && error.details.fields) || {});
  const at = new Map<Field, string>();
  let placed = 0;
  for (const [path, message] of given) {
    const named = fieldNamed(model, /^data\.(\w+)/.exec(path)?.[1]);
    const field = named && (linkOver(model, named) ?? named);
    if (!field || !shown.includes(field)) continue;
    at.set(field, message.startsWith(`${field.name} `) ? field.label + message.slice(field.name.length) : message);
    placed++;
  }
  return { at, rest: placed > 0 && placed === given.length ? null : error };
}
