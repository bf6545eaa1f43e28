import { REPEATABLE, type Repeatable } from "../compare/workloads.js";
import { applyLoad, quantile, type Request } from "./applyLoad.js";
import type { Bench } from "./Bench.js";
import { serveBlog, type BlogServer, type BlogVariant } from "./serveBlog.js";
import { medianRatio, takeTurns } from "./takeTurns.js";

export interface TwoBlogsOptions {
  readonly starts: number;
}

const ROUNDS = 12;

/**
 * For each workload, the first blog's requests a second, and the second's as a share of that. `traffic` is called
 * before each workload of each start.
 */
export async function twoBlogs(
  bench: Bench,
  [first, second]: readonly [BlogVariant, BlogVariant],
  { starts }: TwoBlogsOptions,
  traffic: (workload: Repeatable) => (side: BlogServer) => Request,
): Promise<(string | number)[][]> {
  const sides = [await serveBlog(bench, first), await serveBlog(bench, second)];
  const figures = new Map(REPEATABLE.map((workload) => [workload, sides.map((): number[] => [])]));
  // Two processes of the same code can differ by several percent for as long as they live.
  for (let start = 1; start <= starts; start++) {
    console.error(`Measuring start ${start} of ${starts}...`);
    for (const [workload, own] of figures) {
      const requestOf = traffic(workload);
      const load = async (side: BlogServer, seconds: number): Promise<number> =>
        (await applyLoad(side.server, () => requestOf(side), 16, seconds)).perSecond;
      for (const [at, rates] of (await takeTurns(sides, ROUNDS, load)).entries()) own[at]?.push(...rates);
    }
    for (const [at, side] of sides.entries()) sides[at] = await side.restart();
  }
  return [...figures].map(([workload, [plain = [], other = []]]) => [
    workload,
    quantile(plain, 0.5),
    medianRatio(other, plain),
  ]);
}
