import { and, badInput, isPlainObject } from "@facet/model";
import type { Access, Column, Filter, ModelDescription, Row } from "@facet/model";
import { keyFilter, operand, secureWhere } from "@facet/select";

export interface UniqueTarget {
  readonly key: readonly Column[];
  readonly values: Row;
  /** Whatever else the `where` asks. */
  readonly rest: Filter;
}

/** Splits Prisma's unique `where`. Without a whole key it would match any row, so that is refused. */
export function uniqueTarget(model: ModelDescription, where: Row, access: Access): UniqueTarget {
  for (const { prismaName, columns } of model.uniqueKeys) {
    const { [prismaName]: given, ...rest } = where;
    const source = columns.length > 1 ? given : where;
    if (!isPlainObject(source)) continue;
    const inputs = columns.map(({ property }) => source[property] ?? null);
    if (inputs.some((input) => input === null || isPlainObject(input))) continue;
    const values: Row = {};
    columns.forEach((column, index) => {
      access.assertComparable(column, "look up by");
      values[column.property] = operand(column, inputs[index], column.name);
    });
    return { key: columns, values, rest: secureWhere(model, rest, access) };
  }
  throw badInput({ where: `Give a whole unique key of ${model.name}.` });
}

export function uniqueFilter(model: ModelDescription, where: Row, access: Access): Filter {
  const { key, values, rest } = uniqueTarget(model, where, access);
  return and(keyFilter(key, values), rest);
}
