import { randomInt } from "node:crypto";
import { Contender } from "../compare/Contender.js";
import { randomRequest } from "../compare/traffic.js";
import { isWrite, REPEATABLE, type Repeatable } from "../compare/workloads.js";
import { applyLoad, type Request } from "../harness/applyLoad.js";
import type { Bench } from "../harness/Bench.js";
import { signIn, signInMany } from "../harness/members.js";
import { table, tableRow } from "../harness/table.js";

const POST_FIELDS = ["userId", "title", "body", "published", "excerpt", "commentsCount", "author { name }"];

/** Its text is new, and so is its selection, so that neither a document nor a plan can be used again. */
function newOperation(n: number, posts: number): string {
  const fields = POST_FIELDS.filter(() => randomInt(2) === 0).join(" ");
  const comments = `c${n}: comments(take: ${randomInt(1, 1e4)}) { id }`;
  return JSON.stringify({ query: `{ post(id: ${randomInt(1, posts)}) { ${fields} ${comments} } }` });
}

/** Every repeatable workload at once. One request in ten has a token never seen before, and one in twenty such an operation. */
export async function soak(bench: Bench, minutes: number): Promise<void> {
  const blog = await bench.blog();
  const facet = await Contender.start(bench, "facet", blog);
  const members = signInMany(blog.users);
  const made = { callers: 0, operations: 0 };

  function nextRequest(): Request {
    const workload = REPEATABLE[randomInt(REPEATABLE.length)] as Repeatable;
    let callers = members;
    if (randomInt(10) === 0) {
      made.callers++;
      // Only a user has posts to write to, while a reader can be anyone.
      callers = [signIn(isWrite(workload) ? randomInt(1, blog.users) : blog.users + made.callers)];
    }
    const request = randomRequest(facet, workload, callers);
    return randomInt(20) > 0 ? request : { ...request, body: newOperation(++made.operations, blog.users * 10) };
  }

  process.stdout.write(
    table(["Minute", "Requests a second", "New callers", "New operations", "Memory, MB", "Peak, MB"], []),
  );
  for (let minute = 0; minute < minutes; minute++) {
    const { perSecond } = await applyLoad(facet.server, nextRequest, 16, 60 * Math.min(1, minutes - minute));
    const memory = [facet.server.memory("VmRSS"), facet.server.memory("VmHWM")];
    process.stdout.write(tableRow([minute + 1, perSecond, made.callers, made.operations, ...memory]));
  }
}
