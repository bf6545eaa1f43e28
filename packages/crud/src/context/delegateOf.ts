import type { ModelDescription, Row } from "@facet/model";

/** The methods of a Prisma model, for code that learns its models at run time. Every cast that this takes is here. */
export interface Delegate {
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
