import type { ModelDescription } from "./description.js";

export function quoteName(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** A model without `@@schema` is found through the connection's search path. */
export function tableName(model: ModelDescription): string {
  return (model.schema === undefined ? "" : `${quoteName(model.schema)}.`) + quoteName(model.table);
}

/** The model's property on Prisma Client. */
export function delegateName({ prismaName }: ModelDescription): string {
  return prismaName.charAt(0).toLowerCase() + prismaName.slice(1);
}
