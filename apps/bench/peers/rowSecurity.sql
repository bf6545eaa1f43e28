-- The blog's row rules, for PostGraphile. The other servers connect as the owner, to whom none of this applies.
-- A call in a sub-select is made once for the statement, and not once for each row.
CREATE ROLE member;
GRANT SELECT, INSERT, UPDATE ON "User", "Post", "Comment" TO member;
GRANT DELETE ON "Comment" TO member;
GRANT USAGE ON ALL SEQUENCES IN SCHEMA public TO member;

CREATE SCHEMA caller;
GRANT USAGE ON SCHEMA caller TO member;
CREATE FUNCTION caller.id() RETURNS integer LANGUAGE sql STABLE
  RETURN current_setting('jwt.claims.sub')::integer;
CREATE FUNCTION caller.has_role(VARIADIC roles text[]) RETURNS boolean LANGUAGE sql STABLE
  RETURN string_to_array(current_setting('jwt.claims.roles'), ',') && roles;

ALTER TABLE "User" ENABLE ROW LEVEL SECURITY;
CREATE POLICY reading ON "User" FOR SELECT USING (true);

ALTER TABLE "Post" ENABLE ROW LEVEL SECURITY;
CREATE POLICY reading ON "Post" FOR SELECT
  USING (published OR "userId" = (SELECT caller.id()) OR (SELECT caller.has_role('viewer', 'editor')));
CREATE POLICY updating ON "Post" FOR UPDATE
  USING ("userId" = (SELECT caller.id()) OR (SELECT caller.has_role('editor')));

-- The post's own policy applies inside these. EXISTS would let the planner hash every post for one page of comments.
ALTER TABLE "Comment" ENABLE ROW LEVEL SECURITY;
CREATE POLICY reading ON "Comment" FOR SELECT
  USING ((SELECT true FROM "Post" WHERE id = "postId"));
CREATE POLICY creating ON "Comment" FOR INSERT
  WITH CHECK ((SELECT "userId" FROM "Post" WHERE id = "postId") = (SELECT caller.id()) OR (SELECT caller.has_role('editor')));
CREATE POLICY deleting ON "Comment" FOR DELETE
  USING ((SELECT "userId" FROM "Post" WHERE id = "postId") = (SELECT caller.id()) OR (SELECT caller.has_role('editor')));
