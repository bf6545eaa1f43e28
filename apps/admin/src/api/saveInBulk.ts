import { exactValue } from "../model/exactValue.js";
import { fieldNamed } from "../model/fieldSets.js";
import { guardOf } from "../model/guardOf.js";
import type { Field, Model, Values } from "../model/Model.js";
import { anyOf, idOf, keyFilter, labelOf } from "../model/rowIdentity.js";
import { shapeOf } from "../model/shapeOf.js";
import { rows } from "./rows.js";
import { isClash, type Clash } from "./saveChanges.js";

export type RowClash = Clash & { current: Values };

/** `missed` counts the rows that were deleted, or that changed in the moment between reading and writing. */
export type BulkOutcome = { count: number; missed: number } | { clashes: RowClash[] };

/** One value for one field, as the input of a bulk write, where a relation goes by its foreign key. */
export function bulkData(field: Field, value: unknown): Values {
  const { name, relation, target } = field;
  if (!relation) return { [name]: exactValue(field, value) };
  const related = (index: number): unknown => {
    const referenced = relation.references[index] as string;
    return value && exactValue(fieldNamed(target, referenced), (value as Values)[referenced]);
  };
  return Object.fromEntries(relation.foreignKey.map((column, index) => [column, related(index)]));
}

/** Sets a field on these rows, unless on one of them it no longer has the value that the user saw. */
export async function saveInBulk(model: Model, seen: Values[], field: Field, yours: unknown): Promise<BulkOutcome> {
  if (seen.length === 0) return { count: 0, missed: 0 };
  const seenById = new Map(seen.map((values) => [idOf(model, values), values]));
  const stored = await rows.list(model, anyOf(model, seen), [field], seen.length);
  const clashes = stored.flatMap((current): RowClash[] => {
    const before = seenById.get(idOf(model, current)) as Values;
    const clash = { label: labelOf(model, before), field, theirs: current[field.name], yours, current };
    return isClash(clash, before) ? [clash] : [];
  });
  if (clashes.length > 0) return { clashes };
  if (stored.length === 0) return { count: 0, missed: seen.length };

  // A long number inside JSON does not equal its own reading, so there the comparison above has to do.
  const guarded = shapeOf(field) === "json" ? [] : [field];
  const where = { OR: stored.map((current) => ({ ...keyFilter(model, current), ...guardOf(guarded, current) })) };
  const { count } = await rows.updateMany(model, where, bulkData(field, yours));
  return { count, missed: seen.length - count };
}
