import { randomInt } from "node:crypto";
import { bodyWriter } from "../compare/operations.js";
import { variablesAt } from "../compare/workloads.js";
import { addComments, type AddedComment } from "../harness/addComments.js";
import { applyLoad, quantile, type Request } from "../harness/applyLoad.js";
import type { Bench } from "../harness/Bench.js";
import { signIn } from "../harness/members.js";
import { runSql } from "../harness/runSql.js";
import { Server } from "../harness/Server.js";
import { table } from "../harness/table.js";
import { medianRatio, takeTurns } from "../harness/takeTurns.js";

export interface ContentionOptions {
  readonly rounds: number;
  readonly users: number;
}

const WRITERS = 16;
const UPDATE = "mutation($id: Int!, $name: String!) { updateComment(id: $id, data: { name: $name }) { id name } }";

/** Sixteen writers of one post's comments, beside sixteen with a post each. One member owns all the posts. */
export async function contention(bench: Bench, { rounds, users }: ContentionOptions): Promise<void> {
  const blog = await bench.blog(users);
  const { id: author, headers } = signIn(1);
  await runSql(blog.url, `UPDATE "Post" SET "userId" = ${author} WHERE id <= ${WRITERS + 1}`);
  const server = await bench.keep(Server.facet(blog));
  const body = await bodyWriter("facet", server);
  // Each writer has a comment of its own, so that only the post is shared.
  const sides = [
    await addComments(
      blog,
      Array.from({ length: WRITERS }, () => WRITERS + 1),
    ),
    await addComments(
      blog,
      Array.from({ length: WRITERS }, (_, at) => at + 1),
    ),
  ];
  const writes: Record<string, (own: AddedComment) => string> = {
    create: ({ postId }) => body("write", variablesAt("write", postId)),
    update: ({ id }) => JSON.stringify({ query: UPDATE, variables: { id, name: `Reply ${randomInt(1e9)}` } }),
  };

  const rows = [];
  for (const [name, write] of Object.entries(writes)) {
    const [one = [], many = []] = await takeTurns(sides, rounds, async (comments, seconds) => {
      const next = (writer: number): Request => ({ body: write(comments[writer] as AddedComment), headers });
      return (await applyLoad(server, next, WRITERS, seconds)).perSecond;
    });
    rows.push([name, quantile(one, 0.5), quantile(many, 0.5), medianRatio(one, many)]);
  }
  console.log(table(["Comments a second", "Under one post", "Under sixteen", "One ÷ sixteen"], rows));
}
