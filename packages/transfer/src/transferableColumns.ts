import type { Column, ModelDescription, Relation } from "@facet/model";

/** The exposed relations that a column is part of the foreign key of. */
export function relationsOver(column: Column): Relation[] {
  return column.model.relations.filter((relation) => relation.exposed && relation.foreignKey.includes(column));
}

/** The exposed columns, and the foreign keys that an exposed relation lets a caller read and write anyway. */
export function transferableColumns(model: ModelDescription): Column[] {
  return model.columns.filter(
    (column) =>
      column.exposed ||
      relationsOver(column).some(({ foreignKey, references }) => references[foreignKey.indexOf(column)]?.exposed),
  );
}
