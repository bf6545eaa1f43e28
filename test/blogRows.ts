/** SQL for a regular blog: user n has posts in a row of ids, and so has each post its comments. */
export function blogRows({ users = 3, postsEach = 2, commentsEach = 2 } = {}) {
  const [posts, comments] = [users * postsEach, users * postsEach * commentsEach];
  return `
    INSERT INTO "User" (name, email) SELECT 'User ' || n, 'user' || n || '@example.com' FROM generate_series(1, ${users}) n;
    INSERT INTO "Post" ("userId", title, body)
      SELECT (n - 1) / ${postsEach} + 1, 'Post ' || n, 'Body ' || n FROM generate_series(1, ${posts}) n;
    INSERT INTO "Comment" ("postId", name, email, body)
      SELECT (n - 1) / ${commentsEach || 1} + 1, 'Comment ' || n, 'reader@example.com', 'Text ' || n FROM generate_series(1, ${comments}) n`;
}

export const EMPTY_BLOG = `TRUNCATE "User", "Post", "Comment" RESTART IDENTITY`;
