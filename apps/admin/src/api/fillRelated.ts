import type { Field, Model, Values } from "../model/Model.js";
import { HIDDEN_ROW, pendingMark } from "../model/relatedFields.js";
import { readRelated, referencesOf, referredKey } from "./readRelated.js";

/**
 * Reads the related rows that `selectionOf` left out, at any depth, and puts them into `found`. A row that the caller may
 * not read gets just its key. Of the `fields` that were selected, only those of related rows need be given.
 */
export async function fillRelated(
  model: Model,
  found: readonly Values[],
  fields: readonly Field[] = [],
  signal?: AbortSignal,
): Promise<void> {
  if (found.length === 0) return;
  async function fill(link: Field, target: Model): Promise<void> {
    const inner = [...model.labelling, ...fields].flatMap(({ via }) => (via?.link === link ? via.inner : []));
    const pending = found.filter((row) => pendingMark(link) in row);
    const related: Values[] =
      pending.length > 0
        ? await lookUp(link, target, pending, inner, signal)
        : found.map((row) => row[link.name] as Values).filter(Boolean);
    await fillRelated(target, related, inner, signal);
  }
  await Promise.all(model.fields.flatMap((field) => (field.target && !field.list ? fill(field, field.target) : [])));
}

/** Gives each of the rows its related row, and answers with those that could be read. */
async function lookUp(
  link: Field,
  target: Model,
  pending: readonly Values[],
  inner: readonly Field[],
  signal?: AbortSignal,
): Promise<Values[]> {
  const related = await readRelated(link, pending, inner, signal);
  const refersToKey = target.key.every((part) => referencesOf(link).includes(part));
  for (const [at, row] of pending.entries()) {
    const key = refersToKey ? referredKey(link, row) : undefined;
    delete row[pendingMark(link)];
    row[link.name] = related[at] ?? (key && { ...key, [HIDDEN_ROW]: true });
  }
  return [...new Set(related)].filter((row) => row !== undefined);
}
