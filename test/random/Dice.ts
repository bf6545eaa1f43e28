import { inspect } from "node:util";
import fc from "fast-check";
import { type Failure, shrink } from "./shrink.js";

/** Random choices. A run is fixed by the numbers that it rolled, and lower numbers make simpler choices. */
export class Dice {
  readonly rolls: number[] = [];

  constructor(private readonly roll: (limit: number) => number) {}

  below(limit: number): number {
    const rolled = this.roll(limit);
    this.rolls.push(rolled);
    return rolled;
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

type Property = (dice: Dice) => Promise<void>;

/** Tries a property on `numRuns` random cases. A failure is shrunk for at most `shrinkMs`, and then reported. */
export async function forAll(seed: number, numRuns: number, property: Property, { shrinkMs = 20_000 } = {}) {
  let dice: Dice;
  const run = fc.asyncProperty(fc.gen(), (generate) => {
    dice = new Dice((limit) => generate(fc.nat, { max: limit - 1 }));
    return property(dice);
  });
  // fast-check only lowers a roll of `gen`, and draws the later ones anew, so it cannot take a part out of a case.
  const outcome = await fc.check(run, { seed, numRuns, unbiased: true, endOnFailure: true });
  if (!outcome.failed) return;

  const first = { rolls: [...dice.rolls], error: outcome.errorInstance };
  const { smallest, timedOut } = await shrink(first, (rolls) => replay(property, rolls, first), shrinkMs);
  const report = [
    `The property failed in run ${outcome.numRuns} of seed ${seed}.`,
    `Shrunk from ${first.rolls.length} rolls to ${smallest.rolls.length}${timedOut ? ", when the time ran out" : ""}:`,
    `[${smallest.rolls.join(", ")}]\n`,
    smallest.error instanceof Error ? smallest.error.message : inspect(smallest.error),
  ];
  throw new Error(report.join("\n"), { cause: smallest.error });
}

/** Runs the property on given rolls, and then on zeros. Only the first failure's like counts: another is another bug. */
async function replay(property: Property, rolls: number[], first: Failure): Promise<Failure | undefined> {
  const dice: Dice = new Dice((limit) => {
    // A property that rolls until it gets something new would never end on zeros.
    if (dice.rolls.length >= first.rolls.length) throw new Error("This case is longer than the one to be shrunk.");
    return Math.min(rolls[dice.rolls.length] ?? 0, limit - 1);
  });
  try {
    await property(dice);
    return undefined;
  } catch (error) {
    return thrownAt(error) === thrownAt(first.error) ? { rolls: [...dice.rolls], error } : undefined;
  }
}

function thrownAt(error: unknown): string | undefined {
  const lines = (error as Error | undefined)?.stack?.split("\n");
  return lines?.find((line) => /^\s+at .*:\d+:\d+\)?$/.test(line) && !/node_modules|node:/.test(line));
}
