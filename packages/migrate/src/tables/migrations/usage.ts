/**
 * Which client has used which part of the GraphQL schema. A client or an operation without a name has an empty one.
 * No index holds what a use changes, and pages keep room, so that most updates stay on their page.
 */
export const USAGE = `
CREATE TABLE facet.usage (
  coordinate text COLLATE "C" NOT NULL,
  client_kind text COLLATE "C" NOT NULL,
  client text COLLATE "C" NOT NULL,
  operation text COLLATE "C" NOT NULL,
  type text NOT NULL,
  field text COLLATE "C",
  role text NOT NULL,
  count bigint NOT NULL,
  last_used_at timestamptz NOT NULL,
  PRIMARY KEY (coordinate, client_kind, client, operation)
) WITH (fillfactor = 70);

-- Whoever may use the log may use this, so that no role needs a new grant.
DO $$
DECLARE
  given record;
BEGIN
  FOR given IN
    SELECT privilege_type, CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END AS holder
    FROM pg_class, aclexplode(relacl)
    WHERE pg_class.oid = 'facet.change'::regclass AND privilege_type IN ('SELECT', 'INSERT', 'UPDATE', 'DELETE')
  LOOP
    EXECUTE format('GRANT %s ON facet.usage TO %s', given.privilege_type, given.holder);
  END LOOP;
END $$;
`;
