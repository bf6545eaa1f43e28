import { exactValue } from "../model/exactValue.js";
import { fieldNamed } from "../model/fieldSets.js";
import type { Field, Model, Values } from "../model/Model.js";
import { anyOf, idOf, keyFilter, labelOf } from "../model/rowIdentity.js";
import { shapeOf } from "../model/shapeOf.js";
import { mutate, type Written } from "./mutate.js";
import { rows } from "./rows.js";
import { isClash, type Clash } from "./saveChanges.js";
import { writes, type Changes } from "./writes.js";

/** The changes that one row is to get, and the row as the user has seen it. */
export interface RowEdit {
  seen: Values;
  changes: Changes;
}

export type RowClash = Clash & { edit: RowEdit };

/** `missed` counts the rows that were deleted, or that changed in the moment between reading and writing. */
export type BulkOutcome = (Pick<Written, "count" | "undo"> & { missed: number }) | { clashes: RowClash[] };

/** Below the server's default limit on the conditions of one filter. */
const MOST_CONDITIONS = 1800;

/** The input of a bulk write, where a relation goes by its foreign key. */
export function bulkData(changes: Changes): Values {
  const columns = [...changes].flatMap(([field, value]): [string, unknown][] => {
    const { name, relation, target } = field;
    if (!relation) return [[name, exactValue(field, value)]];
    return relation.foreignKey.map((column, index) => {
      const referenced = relation.references[index] as string;
      return [column, value && exactValue(fieldNamed(target, referenced), (value as Values)[referenced])];
    });
  });
  return Object.fromEntries(columns);
}

/** Writes the edits as one operation, unless one of their fields no longer has the value that the user saw. */
export async function saveInBulk(model: Model, edits: readonly RowEdit[]): Promise<BulkOutcome> {
  if (edits.length === 0) return { count: 0, missed: 0 };
  const fields = [...new Set(edits.flatMap(({ changes }) => [...changes.keys()]))];
  const where = anyOf(
    model,
    edits.map(({ seen }) => seen),
  );
  const stored = new Map((await rows.list(model, where, fields, edits.length)).map((row) => [idOf(model, row), row]));
  const present = edits.flatMap((edit) => {
    const current = stored.get(idOf(model, edit.seen));
    return current ? [{ edit, current }] : [];
  });
  const clashes = present.flatMap(({ edit, current }) =>
    [...edit.changes]
      .map(([field, yours]): RowClash => {
        const label = labelOf(model, edit.seen) + (fields.length > 1 ? `: ${field.label}` : "");
        return { label, field, theirs: current[field.name], yours, edit };
      })
      .filter((clash) => isClash(clash, edit.seen)),
  );
  if (clashes.length > 0) return { clashes };
  if (present.length === 0) return { count: 0, missed: edits.length };

  // Rows differ in their changes only where the user has let another's value stay.
  const groups = Map.groupBy(present, ({ edit }) => [...edit.changes.keys()].map(({ name }) => name).join());
  const { count, undo } = await mutate(
    [...groups.values()].map((group) => {
      const changes = group[0]?.edit.changes as Changes;
      const filter = whileUnchanged(
        model,
        [...changes.keys()],
        group.map(({ current }) => current),
      );
      return writes.updateMany(model, filter, bulkData(changes));
    }),
  );
  return { count, undo, missed: edits.length - count };
}

/**
 * Matches these rows while the fields keep their values. The comparison before the write has to do for JSON, where a
 * long number cannot be sent in a filter, and for more rows and fields than one filter may test.
 */
function whileUnchanged(model: Model, fields: readonly Field[], stored: readonly Values[]): Values {
  const guards = stored.map((values) => {
    const known = fields.filter((field) => shapeOf(field) !== "json" && values[field.name] !== undefined);
    const columns = Object.entries(bulkData(new Map(known.map((field) => [field, values[field.name]]))));
    const tests = columns
      .filter(([name]) => fieldNamed(model, name)?.filters.includes("equals"))
      .map(([name, equals]) => [name, { equals }] as const);
    return { ...Object.fromEntries(tests), ...keyFilter(model, values) };
  });
  const conditions = guards.reduce((sum, guard) => sum + 1 + Object.keys(guard).length, 0);
  return conditions <= MOST_CONDITIONS ? { OR: guards } : anyOf(model, stored);
}
