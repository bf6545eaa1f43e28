import type { ModelDescription, PrismaHandle, Row } from "@facet/model";

/** The methods of a Prisma model, for code that learns its models at run time. Every cast that this takes is here. */
export interface Delegate {
  findMany(args: object): Promise<Row[]>;
  count(args: object): Promise<number>;
  aggregate(args: object): Promise<Row>;
  groupBy(args: object): Promise<Row[]>;
  /** Null when a trigger has dropped the row. */
  create(args: object): Promise<Row | null>;
  createMany(args: object): Promise<{ count: number }>;
  createManyAndReturn(args: object): Promise<Row[]>;
  update(args: object): Promise<Row>;
  updateMany(args: object): Promise<{ count: number }>;
  updateManyAndReturn(args: object): Promise<Row[]>;
  deleteMany(args: object): Promise<{ count: number }>;
}

export function delegateName({ prismaName }: ModelDescription): string {
  return prismaName.charAt(0).toLowerCase() + prismaName.slice(1);
}

export function delegateOf(prisma: unknown, model: ModelDescription): Delegate {
  return (prisma as Record<string, Delegate>)[delegateName(model)] as Delegate;
}

/**
 * `findMany`, with the rows taken out of Prisma's own array. Its promise has a getter, which V8 puts straight into the
 * old generation, and which would keep them alive until the next full collection.
 */
export function findRows(prisma: PrismaHandle, model: ModelDescription, args: object): Promise<Row[]> {
  return delegateOf(prisma, model)
    .findMany(args)
    .then((rows) => rows.splice(0));
}

export function queryRaw<R>(prisma: PrismaHandle, text: string, ...values: unknown[]): Promise<R[]> {
  return (prisma as { $queryRawUnsafe(...args: unknown[]): Promise<R[]> }).$queryRawUnsafe(text, ...values);
}
