import { badInput, type FacetError, type Relation, type Row } from "@facet/model";

/** The values that make the relation's foreign key refer to the target. */
export function linkedTo({ model, foreignKey, references }: Relation, target: Row, path: string): Row {
  const unset = references.find(({ property }) => target[property] === null);
  if (unset) {
    const what = unset.exposed ? unset.name : "key";
    throw badInput({ [path]: `That ${unset.model.name} has no ${what}, by which ${model.name} rows refer to it.` });
  }
  return Object.fromEntries(
    foreignKey.map(({ property }, index) => [property, target[references[index]?.property ?? ""]]),
  );
}

export function unlinked({ foreignKey }: Relation): Row {
  return Object.fromEntries(foreignKey.filter(({ required }) => !required).map(({ property }) => [property, null]));
}

export function noSuchTarget({ target }: Relation, path: string): FacetError {
  return badInput({ [path]: `There is no such ${target.name}.` });
}
