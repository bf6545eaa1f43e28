import type { ModelDescription } from "@facet/model";
import { getNamedType, Kind, type GraphQLObjectType, type GraphQLResolveInfo, type SelectionNode } from "graphql";

/** Whatever PostgreSQL returns for a column of these, they can show. */
const SURE_SCALARS = ["Int", "String", "Boolean", "ID", "BigInt", "Decimal", "UUID"];

/**
 * Whether this field is the operation's only one, and selects only what cannot fail once the row is written. Nothing
 * could then call for a rollback, so its INSERT may be a transaction by itself, which saves two round trips.
 */
export function isSoleInsert(
  model: ModelDescription,
  { operation, fieldNodes: [node], returnType }: GraphQLResolveInfo,
): boolean {
  const { selections } = operation.selectionSet;
  const fields = (getNamedType(returnType) as GraphQLObjectType).getFields();
  const isSure = (selection: SelectionNode): boolean => {
    if (selection.kind !== Kind.FIELD || selection.directives?.length) return false;
    const { value: name } = selection.name;
    const column = model.fields.get(name);
    if (column?.kind !== "column" || fields[name]?.resolve) return name === "__typename";
    return !column.list && column.nativeType !== "Oid" && SURE_SCALARS.includes(column.scalar ?? "");
  };
  return selections.length === 1 && selections[0] === node && (node?.selectionSet?.selections.every(isSure) ?? false);
}
