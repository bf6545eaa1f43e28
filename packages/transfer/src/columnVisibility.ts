import { and, onRelation, or, tenantValue, type Access, type Column, type Filter, type Relation } from "@facet/model";
import { referencedBy, revealingRelations } from "./transferableColumns.js";

/** What a caller may learn of one column, on the rows that it may read. */
export interface ColumnVisibility {
  /** The rows on which the value is not withheld. */
  readonly readable: Filter;
  /** The rows on which it is what the caller sees. On the others it leads to a hidden row, and so seems to be null. */
  readonly shown: Filter;
}

/** Among the rows that the caller may read, those on which it may learn the field's value. No middleware runs here. */
export function readableRows(field: Column | Relation, access: Access): Filter {
  return access.comparable(field) || (!field.guarded && access.readable(field));
}

/** A foreign key without a field of its own is known only through its relation, and the column that it refers to. */
export function columnVisibility(column: Column, access: Access): ColumnVisibility {
  const all = column.exposed || tenantValue(access.caller, column) !== undefined ? [] : revealingRelations(column);
  if (all.length === 0) return { readable: readableRows(column, access), shown: true };
  const relations = all.filter((relation) => access.comparable(referencedBy(column, relation)));
  const leadsToVisible = (relation: Relation): Filter => {
    const related = access.unproved(relation);
    return and(
      readableRows(relation, access),
      typeof related === "boolean" ? related : onRelation(relation, "is", related),
    );
  };
  return {
    readable: or(relations.map((relation) => readableRows(relation, access))),
    shown: or(relations.map(leadsToVisible)),
  };
}

/** Whether the caller sees the column as it is stored, on every row that it may read. */
export function isWhollyVisible(column: Column, access: Access): boolean {
  const { readable, shown } = columnVisibility(column, access);
  return readable === true && shown === true;
}
