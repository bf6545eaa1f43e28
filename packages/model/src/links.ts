import type { Column, Description, ModelDescription, Relation } from "./description.js";
import { quoteName } from "./sqlNames.js";

/** An implicit many-to-many relation, seen from an end that keeps history if either does. */
export interface Link {
  readonly relation: Relation;
  /** Its name in the change log, which is the first that its table had. No model's name starts with an underscore. */
  readonly name: string;
  readonly table: string;
  /** The columns for the relation's own model, and for its target. */
  readonly near: string;
  readonly far: string;
}

/** The columns of a relation's own model, and those of its target that hold the same values. */
export function sidesOf({ foreignKey, references, opposite }: Relation): [readonly Column[], readonly Column[]] {
  return foreignKey.length > 0 ? [foreignKey, references] : [opposite.references, opposite.foreignKey];
}

/** Prisma gives both ends of an implicit many-to-many relation a primary key of one column. */
export function idOf({ uniqueKeys }: ModelDescription): Column {
  return uniqueKeys[0]?.columns[0] as Column;
}

/** Prisma's own table for such a relation. Column A is for the side whose model, or else whose field, sorts first. */
export function linkTable(relation: Relation): Link {
  const { model, target, opposite, property, pairName } = relation;
  const first = model === target ? property < opposite.property : model.prismaName < target.prismaName;
  const { schema = "public" } = first ? model : target;
  const name = `_${pairName}`;
  const table = `${quoteName(schema)}.${quoteName(name)}`;
  return { relation, name: relation.recording?.name ?? name, table, near: first ? "A" : "B", far: first ? "B" : "A" };
}

export function linksOf({ stored }: Description): Link[] {
  return [...stored.values()]
    .flatMap(({ relations }) => relations.filter(({ list, opposite }) => list && opposite.list).map(linkTable))
    .filter(({ relation: { model, target }, near }) =>
      model.history === target.history ? near === "A" : model.history,
    );
}
