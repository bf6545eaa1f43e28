import { randomInt } from "node:crypto";
import { isWrite, variablesAt } from "../compare/workloads.js";
import type { Bench } from "../harness/Bench.js";
import { postOf } from "../harness/blogRows.js";
import { MEMBERS, signIn, type Member } from "../harness/members.js";
import { table } from "../harness/table.js";
import { twoBlogs, type TwoBlogsOptions } from "../harness/twoBlogs.js";

const CLIENTS = 20;

/** The members' workloads from twenty clients, with usage counted and without. */
export async function usage(bench: Bench, options: TwoBlogsOptions): Promise<void> {
  const uncounted = { users: MEMBERS, env: { FACET_USAGE_DAYS: "0" } };
  const rows = await twoBlogs(bench, [uncounted, { users: MEMBERS }], options, (workload) => {
    const members = Array.from({ length: MEMBERS }, (_, at) => signIn(at + 1, { azp: `client-${at % CLIENTS}` }));
    return ({ body }) => {
      const { id, headers } = members[randomInt(MEMBERS)] as Member;
      const post = postOf(isWrite(workload) ? id : randomInt(1, MEMBERS - 25), randomInt(10));
      return { body: body(workload, variablesAt(workload, post)), headers };
    };
  });
  console.log(table(["", "Requests a second without counting", "With ÷ without"], rows));
}
