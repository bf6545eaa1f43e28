import { once } from "node:events";
import { setImmediate } from "node:timers/promises";

/** A case that failed, as the numbers that were rolled for it. */
export interface Failure {
  rolls: number[];
  error: unknown;
}

/**
 * The simplest failure that can be reached from `first` within `ms`: that with the fewest rolls, and then the lowest.
 * `attempt` gives nothing for rolls that do not fail. One that is still running when the time is up is left behind.
 */
export async function shrink(first: Failure, attempt: (rolls: number[]) => Promise<Failure | undefined>, ms: number) {
  let smallest = first;
  const signal = AbortSignal.timeout(ms);
  const timeUp = once(signal, "abort").then(() => undefined);

  async function improves(rolls: number[]): Promise<boolean> {
    // The time could not run out between attempts that never wait.
    await setImmediate();
    if (signal.aborted || !isSimpler(rolls, smallest.rolls)) return false;
    const failure = await Promise.race([attempt(rolls), timeUp]);
    if (!failure || !isSimpler(failure.rolls, smallest.rolls)) return false;
    smallest = failure;
    return true;
  }

  for (let before; before !== smallest && !signal.aborted;) {
    before = smallest;
    for (const size of spanSizes(smallest.rolls.length)) {
      for (let at = 0; at < smallest.rolls.length && !signal.aborted; at += size > SHORT_SPAN ? size : 1) {
        while (await someInTurn(withSimplerSpan(smallest.rolls, at, size), improves));
      }
    }
  }
  return { smallest, timedOut: signal.aborted };
}

/** A span up to this size may be one item of a list, so it is tried at every place. */
const SHORT_SPAN = 4;

/** Long spans first, since each attempt may take a trip to the database. */
function* spanSizes(length: number): Generator<number> {
  for (let size = length; size > 0; size = size > SHORT_SPAN ? Math.max(size >> 1, SHORT_SPAN) : size - 1) yield size;
}

function* withSimplerSpan(rolls: number[], at: number, size: number): Generator<number[]> {
  const span = rolls.slice(at, at + size);
  if (span.length === 0) return;
  const without = rolls.toSpliced(at, size);
  yield without;
  // The roll before a list's first item is its length.
  if (at > 0 && rolls[at - 1] > 0) yield without.with(at - 1, rolls[at - 1] - 1);
  yield rolls.toSpliced(at, size, ...span.fill(0));
  if (size > 1) return;
  for (let step = Math.floor(rolls[at] / 2); step > 0; step = Math.floor(step / 2)) {
    yield rolls.with(at, rolls[at] - step);
  }
}

async function someInTurn<T>(items: Iterable<T>, passes: (item: T) => Promise<boolean>): Promise<boolean> {
  for (const item of items) if (await passes(item)) return true;
  return false;
}

function isSimpler(rolls: number[], than: number[]): boolean {
  if (rolls.length !== than.length) return rolls.length < than.length;
  const at = rolls.findIndex((roll, index) => roll !== than[index]);
  return at >= 0 && rolls[at] < than[at];
}
