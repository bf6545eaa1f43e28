/** Notes each recorded column's shape, so that an undo can tell a value that no longer means what it did. */
export const COLUMN_SHAPES = `
-- version is the transaction that last changed the column's row in the catalogue, and storage names its table's files.
-- labels has an enum's labels by their ids. home is this table's own id, which only a restore changes.
-- The changes up to outdated were recorded under an earlier shape.
CREATE TABLE facet.column_shape (
  model text NOT NULL,
  name text NOT NULL,
  type text NOT NULL,
  table_id oid NOT NULL,
  number smallint NOT NULL,
  version text NOT NULL,
  storage text NOT NULL,
  labels jsonb NOT NULL,
  home oid NOT NULL,
  outdated bigint NOT NULL DEFAULT 0,
  PRIMARY KEY (model, name)
);

-- Whoever may use the log may use this, so that no role needs a new grant.
DO $$
DECLARE
  statement text;
BEGIN
  FOR statement IN
    SELECT format('GRANT %s ON facet.column_shape TO %s', privilege_type, CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END)
    FROM pg_class, aclexplode(relacl) WHERE pg_class.oid = 'facet.change'::regclass AND privilege_type IN ('SELECT', 'INSERT', 'UPDATE')
  LOOP
    EXECUTE statement;
  END LOOP;
END $$;

DROP FUNCTION facet.give_positions;
`;
