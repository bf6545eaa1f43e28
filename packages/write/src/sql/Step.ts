import type { CompiledStatement, StatementResult } from "@facet/model";

/** Statements that go in one round trip, perhaps with others, and the reader of their results. */
export interface Step<T> {
  readonly statements: readonly CompiledStatement[];
  read(results: readonly StatementResult[]): T;
}

export const NO_STEP: Step<undefined> = { statements: [], read: () => undefined };

/** A step whose outcome is that of its last statement. Any before it only take locks. */
export function step<T>(statements: readonly CompiledStatement[], read: (result: StatementResult) => T): Step<T> {
  return { statements, read: (results) => read(results.at(-1) as StatementResult) };
}

/** The steps one after another. They are read in their order, so the first to throw wins. */
export function together<T extends readonly unknown[]>(...steps: { readonly [K in keyof T]: Step<T[K]> }): Step<T> {
  const all: readonly Step<unknown>[] = steps;
  return {
    statements: all.flatMap(({ statements }) => statements),
    read(results) {
      let end = 0;
      return all.map((one) => one.read(results.slice(end, (end += one.statements.length)))) as unknown as T;
    },
  };
}

export function mapStep<T, R>({ statements, read }: Step<T>, map: (outcome: T) => R): Step<R> {
  return { statements, read: (results) => map(read(results)) };
}
