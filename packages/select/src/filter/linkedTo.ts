import { and, type Column, type Filter, type Relation, type Row } from "@facet/model";
import { equals } from "./compare.js";
import { keyFilter } from "./keys.js";
import { through } from "./relationFilter.js";

/** The rows of a relation's target that are linked to `row`, which holds its own end's columns. */
export function linkedTo(relation: Relation, row: Row): Filter {
  const { foreignKey, references, opposite, model } = relation;
  if (foreignKey.length > 0) return matching(references, foreignKey, row);
  if (opposite.foreignKey.length > 0) return matching(opposite.foreignKey, opposite.references, row);
  return through(opposite, keyFilter(model.key, row));
}

function matching(theirs: readonly Column[], ours: readonly Column[], row: Row): Filter {
  const values = ours.map(({ property }) => row[property] ?? null);
  return !values.includes(null) && and(...theirs.map((column, index) => equals(column, values[index])));
}
