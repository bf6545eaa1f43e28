import { badInput, isPlainObject, tenantValue, type Access, type ModelDescription, type Row } from "@facet/model";
import { operand, secureWhere } from "@facet/select";
import type { Sought } from "./Write.js";

/** Splits Prisma's unique `where`. Without a whole key it would match any row, so that is refused. */
export function soughtRow(model: ModelDescription, where: Row, access: Access): Sought {
  for (const { prismaName, columns } of model.uniqueKeys) {
    const { [prismaName]: given, ...rest } = where;
    const source = columns.length > 1 ? given : where;
    if (!isPlainObject(source)) continue;
    const inputs = columns.map(
      (column) => source[column.property] ?? (columns.length > 1 ? tenantValue(access.caller, column) : null) ?? null,
    );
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
