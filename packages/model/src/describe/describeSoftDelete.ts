import { columnsNamedBy } from "../access/rules.js";
import type { ModelDescription } from "../description.js";
import { unknownProperty } from "./resolvePath.js";

/** Notes the column that marks a row as deleted, and returns what is wrong. */
export function describeSoftDelete(model: ModelDescription, property: string | undefined): string[] {
  if (property === undefined) return [];
  if (model.view) return ["Nothing is deleted from a view. Remove `softDelete`, and leave such rows out of its query."];
  const column = model.properties.get(property);
  if (column === undefined) return [`softDelete: ${unknownProperty(model, property)}`];
  if (column.kind !== "column" || column.type !== "DateTime" || column.required || column.list || column.sql)
    return [`softDelete needs an optional DateTime column, which ${property} is not.`];
  if (column.hasDefault || column.updatedAt || column.preset)
    return [
      `A row whose ${property} is set counts as deleted, so that column takes no default, @updatedAt or @Preset.`,
    ];
  if (columnsNamedBy(model, [...model.rules.read, ...model.rules.delete]).includes(property))
    return [`softDelete hides the deleted rows. Take ${property} out of the rules, or nobody could restore one.`];
  model.softDelete = column;
  return [];
}
