import { bodyWriter } from "../compare/operations.js";
import { randomVariables, type Variables, type Repeatable } from "../compare/workloads.js";
import { applyLoad, quantile } from "../harness/applyLoad.js";
import type { Bench } from "../harness/Bench.js";
import { Server } from "../harness/Server.js";
import { table } from "../harness/table.js";

type Load = (seconds: number) => Promise<number>;

/** The medians of two loads that take turns. */
async function sideBySide(label: string, a: Load, b: Load): Promise<(string | number)[]> {
  for (const load of [a, b]) await load(4);
  const rates: [number[], number[]] = [[], []];
  for (let round = 0; round < 5; round++)
    for (const [index, load] of [a, b].entries()) rates[index]?.push(await load(1.5));
  const [first, second] = [quantile(rates[0], 0.5), quantile(rates[1], 0.5)];
  return [label, first, second, `${Math.round((second / first) * 100)}%`];
}

/** Facet on the benchmark's rows and on ten times as many, and on the first and last pages of the larger. */
export async function growth(bench: Bench): Promise<void> {
  const prepare = async (users: number): Promise<(workload: Repeatable, variables?: () => Variables) => Load> => {
    const server = await bench.keep(Server.facet(await bench.blog(users)));
    const body = await bodyWriter("facet", server);
    return (workload, variables = () => randomVariables(workload, users)) =>
      async (seconds) =>
        (await applyLoad(server, () => ({ body: body(workload, variables()) }), 16, seconds)).perSecond;
  };
  const [small, large] = [await prepare(10_000), await prepare(100_000)];
  const rows = [];
  for (const workload of ["by-key", "list", "nested", "page"] as const)
    rows.push(await sideBySide(workload, small(workload), large(workload)));
  console.log(table(["Requests a second", "1,000,000 comments", "10,000,000 comments", "Kept"], rows));
  const page = (after: number): Load => large("page", () => ({ after }));
  console.log(
    table(["", "First page", "Last page", "Kept"], [await sideBySide("Of 10,000,000", page(0), page(10_000_000 - 20))]),
  );
}
