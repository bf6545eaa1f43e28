import { randomInt } from "node:crypto";
import { isWrite, variablesAt, REPEATABLE, type Repeatable } from "../compare/workloads.js";
import { applyLoad, quantile, type Request } from "../harness/applyLoad.js";
import type { Bench } from "../harness/Bench.js";
import { postOf } from "../harness/blogRows.js";
import { MEMBERS, signIn, type Member } from "../harness/members.js";
import { serveBlog, type BlogServer, type BlogVariant } from "../harness/serveBlog.js";
import { table } from "../harness/table.js";
import { medianRatio, takeTurns } from "../harness/takeTurns.js";

export interface TenantOptions {
  readonly starts: number;
}

const ROUNDS = 12;
const USERS_EACH = 200;
const ORG_OF_USER = `(id - 1) / ${USERS_EACH}`;
const COLUMN = ["orgId Int @default(0)", "@@index([orgId, id])"];

/** The blog's own indexes stay, and those that lists go by are repeated with the tenant first, as docs/how-to/tenants.md advises. */
const BLOG: BlogVariant = {
  users: MEMBERS,
  lines: { User: COLUMN, Post: [...COLUMN, "@@index([orgId, title, id, userId, published])"], Comment: COLUMN },
  afterwards: `UPDATE "User" SET "orgId" = ${ORG_OF_USER};
    UPDATE "Post" SET "orgId" = ${ORG_OF_USER} / 10; UPDATE "Comment" SET "orgId" = ${ORG_OF_USER} / 100`,
};

/** The members' workloads on a blog of ten organisations, with `tenant` and without. */
export async function tenants(bench: Bench, { starts }: TenantOptions): Promise<void> {
  const sides = [
    await serveBlog(bench, BLOG),
    await serveBlog(bench, { ...BLOG, config: 'tenant: { column: "orgId", claim: "org" }' }),
  ];
  const figures = new Map(REPEATABLE.map((workload) => [workload, sides.map((): number[] => [])]));
  // Two processes of the same code can differ by several percent for as long as they live.
  for (let start = 1; start <= starts; start++) {
    console.error(`Measuring start ${start} of ${starts}...`);
    for (const [workload, own] of figures) {
      const members = Array.from({ length: MEMBERS }, (_, at) => signIn(at + 1, { org: Math.floor(at / USERS_EACH) }));
      const load = async (side: BlogServer, seconds: number): Promise<number> =>
        (await applyLoad(side.server, () => requestOf(side, workload, members), 16, seconds)).perSecond;
      for (const [at, rates] of (await takeTurns(sides, ROUNDS, load)).entries()) own[at]?.push(...rates);
    }
    for (const [at, side] of sides.entries()) sides[at] = await side.restart();
  }
  const rows = [...figures].map(([workload, [plain = [], confined = []]]) => [
    workload,
    quantile(plain, 0.5),
    medianRatio(confined, plain),
  ]);
  console.log(table(["", "Requests a second without `tenant`", "With ÷ without"], rows));
}

/** A read starts early enough among the organisation's own rows to find as many with `tenant` as without. */
function requestOf({ body }: BlogServer, workload: Repeatable, members: readonly Member[]): Request {
  const { id, headers } = members[randomInt(members.length)] as Member;
  const colleague = id - ((id - 1) % USERS_EACH) + randomInt(USERS_EACH - 25);
  const post = postOf(isWrite(workload) ? id : colleague, randomInt(10));
  return { body: body(workload, variablesAt(workload, post)), headers };
}
