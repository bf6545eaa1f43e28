/** A database with the blog's tables filled. */
export interface Blog {
  readonly url: string;
  /** An editor's API key. */
  readonly key: string;
  readonly users: number;
}

/** Each user has ten posts in a row of ids, and each post ten comments. As a replica's session, it fires no triggers. */
export function blogRows(users: number): string {
  return `
    SET session_replication_role = replica;
    INSERT INTO "User" (name, email) SELECT 'User ' || n, 'user' || n || '@example.com' FROM generate_series(1, ${users}) n;
    INSERT INTO "Post" ("userId", title, body, published)
      SELECT (n - 1) / 10 + 1, md5(n::text), repeat(md5(n::text), 12), (n - 1) % 10 <> ((n - 1) / 10 + 1) % 7
      FROM generate_series(1, ${users * 10}) n;
    INSERT INTO "Comment" ("postId", name, email, body)
      SELECT (n - 1) / 10 + 1, 'Comment ' || n, 'reader@example.com', repeat(md5(n::text), 4) FROM generate_series(1, ${users * 100}) n`;
}

/** The id of one of a user's posts, whose places run from 0 to 9. */
export function postOf(user: number, place: number): number {
  return (user - 1) * 10 + 1 + place;
}

export function authorOf(post: number): number {
  return Math.ceil(post / 10);
}

/** A user's one unpublished post. Its place varies, so that the rules change which posts come first. */
export function draftOf(user: number): number {
  return postOf(user, user % 7);
}

export function publishedOf(user: number): number {
  return postOf(user, 9);
}
