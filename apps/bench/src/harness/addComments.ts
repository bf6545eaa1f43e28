import { withClient } from "@facet/db";
import type { Blog } from "./blogRows.js";

export interface AddedComment {
  readonly id: number;
  readonly postId: number;
}

/** Adds a comment for each of these ids of posts. History does not record it. */
export function addComments({ url }: Blog, posts: readonly number[]): Promise<AddedComment[]> {
  return withClient(url, async (client) => {
    await client.query("SET session_replication_role = replica");
    const { rows } = await client.query<AddedComment>(
      `INSERT INTO "Comment" ("postId", name, email, body)
       SELECT post, 'A reply', 'reader@example.com', repeat(md5(post::text), 4) FROM unnest($1::int[]) AS post
       RETURNING id, "postId"`,
      [posts],
    );
    return rows;
  });
}

export function countComments({ url }: Blog, ids: readonly number[]): Promise<number> {
  return withClient(url, async (client) => {
    const { rowCount } = await client.query(`SELECT FROM "Comment" WHERE id = ANY ($1)`, [ids]);
    return rowCount ?? 0;
  });
}
