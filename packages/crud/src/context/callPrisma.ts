import { asSent, delegateName, ExactDate, isExactInstant, isPlainObject, withMicroseconds } from "@facet/model";
import type { Column, ModelDescription, PrismaHandle, Row, Transaction } from "@facet/model";

// Facet learns its models at run time, so it reaches Prisma's methods by name. Every cast that this takes is here.

export function callPrisma<T>(prisma: PrismaHandle, model: ModelDescription, method: string, args: Row): Promise<T> {
  const delegate = (prisma as Record<string, Record<string, (args: Row) => Promise<T>>>)[delegateName(model)];
  return delegate?.[method]?.(args) as Promise<T>;
}

/** The same in a transaction, where an instant that identifies a row keeps its microseconds, in and out. */
export function callExactly<T>(
  transaction: Transaction,
  model: ModelDescription,
  method: string,
  args: Row,
): Promise<T> {
  if (!touchesExactInstants(model, args)) return callPrisma(transaction.prisma, model, method, args);
  return transaction.withExactClient(async ({ prisma, standIn, standsFor }) => {
    const send = (column: Column, value: unknown): unknown => {
      const sent =
        typeof value === "string" ? withMicroseconds(new Date(value), value) : value instanceof Date && asSent(value);
      return isExactInstant(column) && sent instanceof ExactDate && sent.microseconds > 0 ? standIn(sent) : value;
    };
    const receive = (column: Column, value: unknown): unknown => {
      if (!(value instanceof Date)) return value;
      const instant = standsFor(value) ?? new ExactDate(value.getTime(), 0);
      return isExactInstant(column) ? instant : new Date(instant.getTime());
    };
    const result = await callPrisma(
      prisma,
      model,
      method,
      mapValues(args, (value) => mapInstants(model, value, send)),
    );
    return mapInstants(model, result, receive) as T;
  });
}

const reach = new WeakMap<ModelDescription, boolean>();

/** Whether the call is on a model with such an instant, or names a relation on the way to one. */
export function touchesExactInstants(model: ModelDescription, args: Row): boolean {
  const visit = (of: ModelDescription, value: unknown): boolean =>
    of.columns.some(isExactInstant) ||
    ((Array.isArray(value) || isPlainObject(value)) &&
      Object.entries(value).some(([name, inner]) => {
        const field = of.properties.get(name);
        return visit(field?.kind === "relation" ? field.target : of, inner);
      }));
  if (!reach.has(model)) {
    // A set's iterator also reaches what is added to it meanwhile.
    const related = new Set([model]);
    for (const { relations } of related) for (const { target } of relations) related.add(target);
    reach.set(
      model,
      [...related].some(({ columns }) => columns.some(isExactInstant)),
    );
  }
  return reach.get(model) === true && visit(model, args);
}

/** Replaces each value of a DateTime column, however deep in Prisma's arguments or results. JSON is left alone. */
function mapInstants(
  model: ModelDescription,
  value: unknown,
  replace: (column: Column, value: unknown) => unknown,
  column?: Column,
): unknown {
  if (Array.isArray(value)) return value.map((item) => mapInstants(model, item, replace, column));
  if (!isPlainObject(value)) return column ? replace(column, value) : value;
  return mapValues(value, (inner, name) => {
    const field = column ?? model.properties.get(name);
    if (field?.kind === "relation") return mapInstants(field.target, inner, replace);
    return field?.type === "Json"
      ? inner
      : mapInstants(model, inner, replace, field?.type === "DateTime" ? field : undefined);
  });
}

function mapValues(object: Row, map: (value: unknown, name: string) => unknown): Row {
  return Object.fromEntries(Object.entries(object).map(([name, value]) => [name, map(value, name)]));
}
