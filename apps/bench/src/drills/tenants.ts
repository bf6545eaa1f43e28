import { randomInt } from "node:crypto";
import { isWrite, variablesAt, type Repeatable } from "../compare/workloads.js";
import type { Request } from "../harness/applyLoad.js";
import type { Bench } from "../harness/Bench.js";
import { postOf } from "../harness/blogRows.js";
import { MEMBERS, signIn, type Member } from "../harness/members.js";
import type { BlogServer, BlogVariant } from "../harness/serveBlog.js";
import { table } from "../harness/table.js";
import { twoBlogs, type TwoBlogsOptions } from "../harness/twoBlogs.js";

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
export async function tenants(bench: Bench, options: TwoBlogsOptions): Promise<void> {
  const confined = { ...BLOG, config: 'tenant: { column: "orgId", claim: "org" }' };
  const rows = await twoBlogs(bench, [BLOG, confined], options, (workload) => {
    const members = Array.from({ length: MEMBERS }, (_, at) => signIn(at + 1, { org: Math.floor(at / USERS_EACH) }));
    return (side) => requestOf(side, workload, members);
  });
  console.log(table(["", "Requests a second without `tenant`", "With ÷ without"], rows));
}

/** A read starts early enough among the organisation's own rows to find as many with `tenant` as without. */
function requestOf({ body }: BlogServer, workload: Repeatable, members: readonly Member[]): Request {
  const { id, headers } = members[randomInt(members.length)] as Member;
  const colleague = id - ((id - 1) % USERS_EACH) + randomInt(USERS_EACH - 25);
  const post = postOf(isWrite(workload) ? id : colleague, randomInt(10));
  return { body: body(workload, variablesAt(workload, post)), headers };
}
