import fc from "fast-check";

/** Random choices that fast-check makes, so that a run is fixed by its seed and a failure shrinks. */
export class Dice {
  constructor(private readonly generate: fc.GeneratorValue) {}

  below(limit: number): number {
    return this.generate(fc.nat, { max: limit - 1 });
  }

  oneIn(n: number): boolean {
    return this.below(n) === n - 1;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  times<T>(min: number, max: number, make: () => T): T[] {
    return Array.from({ length: min + this.below(max - min + 1) }, make);
  }
}

export function forAll(seed: number, numRuns: number, property: (dice: Dice) => Promise<void>) {
  const run = fc.asyncProperty(fc.gen(), (generate) => property(new Dice(generate)));
  return fc.assert(run, { seed, numRuns, unbiased: true, endOnFailure: true });
}
