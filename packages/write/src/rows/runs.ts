import type { StatementResult } from "@facet/model";
import { NO_STEP, type Step } from "../sql/Step.js";
import type { WriteScope } from "../WriteScope.js";

/** The rows that share their statements are held in memory together, as values and again as text. */
export const RUN_BYTES = 4 * 1024 * 1024;
export const RUN_ROWS = 10_000;

export interface Weight {
  readonly hooked: boolean;
  readonly bytes: number;
}

/**
 * Writes the items in their order, as few runs. An item with hooks is a run by itself. `writeRun` says how many of a run
 * it has written: it stops short of one that depends on those before it, and is then offered twice as many as it took.
 */
export async function inRuns<T>(
  items: readonly T[],
  weigh: (item: T) => Weight,
  writeRun: (run: readonly T[], next: T | undefined) => Promise<number>,
): Promise<void> {
  for (let start = 0, most = RUN_ROWS; start < items.length;) {
    let end = start;
    for (let bytes = 0; end < items.length && end - start < most && bytes < RUN_BYTES; end++) {
      const weight = weigh(items[end] as T);
      if (weight.hooked && end > start) break;
      bytes += weight.hooked ? RUN_BYTES : weight.bytes;
    }
    const written = await writeRun(items.slice(start, end), items[end]);
    most = Math.min(RUN_ROWS, written < end - start ? 2 * written : 2 * most);
    start += written;
  }
}

export function* inChunks<T>(length: number, itemAt: (at: number) => T): Generator<T[]> {
  for (let start = 0; start < length; start += RUN_ROWS)
    yield Array.from({ length: Math.min(RUN_ROWS, length - start) }, (_, at) => itemAt(start + at));
}

/**
 * A read for the next row, sent in the round trip of the row before. It is made again if anything has used the
 * transaction since, as a hook may.
 */
export class ReadAhead<T> {
  private answer: { readonly results: readonly StatementResult[]; readonly uses: number } | undefined;

  constructor(
    private readonly scope: WriteScope,
    private readonly step: Step<T>,
  ) {}

  /** To go last in the round trip that is about to be sent. */
  static stepOf(ahead: ReadAhead<unknown> | undefined): Step<undefined> {
    if (ahead === undefined) return NO_STEP;
    const uses = ahead.scope.transaction.uses() + 1;
    return { statements: ahead.step.statements, read: (results) => void (ahead.answer = { results, uses }) };
  }

  async take(): Promise<T> {
    const { answer, scope, step } = this;
    return answer?.uses === scope.transaction.uses() ? step.read(answer.results) : scope.send(step);
  }
}
