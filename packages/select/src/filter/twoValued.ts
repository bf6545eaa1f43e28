import { and, asList, FacetError, isPlainObject, not, or } from "@facet/model";
import type { Column, Filter, ModelDescription, Relation, Where } from "@facet/model";
import { AnyNull, DbNull } from "@prisma/client/runtime/client";

/**
 * A filter that holds for the same rows, but is never NULL in SQL. Each comparison that meets a NULL is settled
 * the way that keeps the row out: false where it stands plain, and true (`unknownAs`) where it stands under NOT.
 */
export function twoValued(model: ModelDescription, filter: Filter, unknownAs = false): Filter {
  if (typeof filter === "boolean") return filter;
  const parts = Object.entries(filter).map(([property, value]): Filter => {
    const each = (as: boolean): Filter[] => asList(value).map((part) => twoValued(model, part as Where, as));
    if (property === "AND") return and(...each(unknownAs));
    if (property === "OR") return or(each(unknownAs));
    if (property === "NOT") return and(...each(!unknownAs).map(not));
    const field = model.properties.get(property);
    if (field?.kind === "column") return settleColumn(field, value, unknownAs);
    return field && !field.list ? settleRelation(field, value, unknownAs) : { [property]: value };
  });
  return and(...parts);
}

function settleRelation(relation: Relation, value: unknown, unknownAs: boolean): Filter {
  if (!isPlainObject(value)) return { [relation.property]: value };
  const words = "is" in value || "isNot" in value ? value : { is: value };
  const parts = Object.entries(words).map(([word, inner]): Filter => {
    if (inner === null) return { [relation.property]: { [word]: null } };
    const settled = twoValued(relation.target, inner as Where, word === "is" ? unknownAs : !unknownAs);
    if (settled === false) return word === "isNot";
    return { [relation.property]: { [word]: settled === true ? {} : settled } };
  });
  return and(...parts);
}

function settleColumn(column: Column, value: unknown, unknownAs: boolean): Filter {
  const { property } = column;
  if (value === null || (column.required && !column.list && column.type !== "Json")) return { [property]: value };
  const { path, mode, ...operators }: Where = isPlainObject(value) ? value : { equals: value };
  const shared = { ...(path !== undefined && { path }), ...(mode !== undefined && { mode }) };
  const missing = { [property]: column.type === "Json" ? { path, equals: DbNull } : { equals: null } };
  const parts = Object.entries(operators).map(([operator, operand]): Filter => {
    const test = { [property]: { ...shared, [operator]: operand } };
    if (operand === null || operand === DbNull || operand === AnyNull) return test;
    if (column.type === "Json" && operator !== "equals" && operator !== "not") {
      // Under NOT, Prisma passes a JSON value of the wrong type, and no filter can test for the type.
      const reason = `its rule uses ${operator} on JSON, which could not be kept from telling of hidden rows`;
      throw new FacetError("FORBIDDEN", `You may not filter by a related ${column.model.name}, because ${reason}.`);
    }
    if (operator === "not" && isPlainObject(operand) && column.type !== "Json") {
      return not(settleColumn(column, { ...shared, ...operand }, !unknownAs));
    }
    return unknownAs ? or([test, missing]) : and(test, not(missing));
  });
  return and(...parts);
}
