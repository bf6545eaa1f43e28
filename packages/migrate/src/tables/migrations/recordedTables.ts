/** Keeps track of each table through renames, so that the log can be read in the present names without being rewritten. */
export const RECORDED_TABLES = `
-- name is the table's in the log, and list_name its name in saved views. Neither ever changes, or passes to another table.
-- layout is the table as it was last noted, when its newest entry was seen. eras says what earlier names stand for in that.
-- home is this table's own id, which only a restore changes.
CREATE TABLE facet.recorded_table (
  name text PRIMARY KEY,
  list_name text,
  place text,
  layout jsonb NOT NULL,
  seen bigint NOT NULL,
  eras jsonb NOT NULL,
  home oid NOT NULL
);

-- Whoever may use the log may use this, so that no role needs a new grant.
DO $$
DECLARE
  given record;
BEGIN
  FOR given IN
    SELECT privilege_type, CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END AS holder
    FROM pg_class, aclexplode(relacl) WHERE pg_class.oid = 'facet.change'::regclass AND privilege_type IN ('SELECT', 'INSERT', 'UPDATE')
  LOOP
    EXECUTE format('GRANT %s ON facet.recorded_table TO %s', given.privilege_type, given.holder);
  END LOOP;
END $$;

DROP TABLE facet.column_shape;

-- A recorded row under other names. The spelling has them as columns, and as labels for each enum's column.
CREATE FUNCTION facet.respell(recorded jsonb, spelling jsonb) RETURNS jsonb LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
BEGIN
  RETURN (
    SELECT coalesce(jsonb_object_agg(coalesce(spelling -> 'columns' ->> key, key), CASE
      WHEN labels IS NULL THEN value
      WHEN jsonb_typeof(value) = 'string' THEN coalesce(labels -> (value #>> '{}'), value)
      WHEN jsonb_typeof(value) = 'array' THEN (
        SELECT coalesce(jsonb_agg(coalesce(labels -> (item #>> '{}'), item) ORDER BY n), '[]')
        FROM jsonb_array_elements(value) WITH ORDINALITY AS items (item, n))
      ELSE value END), '{}')
    FROM jsonb_each(recorded), LATERAL (SELECT spelling -> 'labels' -> key) AS own (labels));
END $$;

-- Whether a recorded value can be read as the type of sample. It is null for a value that was not recorded.
CREATE FUNCTION facet.fits(value jsonb, sample anyelement) RETURNS boolean LANGUAGE plpgsql STABLE AS $$
BEGIN
  IF value IS NULL THEN RETURN NULL; END IF;
  EXECUTE format('SELECT given FROM jsonb_to_record($1) AS one (given %s)', pg_typeof(sample))
  USING jsonb_build_object('given', value);
  RETURN true;
EXCEPTION WHEN data_exception OR integrity_constraint_violation THEN
  RETURN false;
END $$;

-- What a trigger's columns are called now. It asks only when one of them is missing, which is so from a rename to the
-- next deploy. installed are all the names that it has, which tell of which time they are.
CREATE FUNCTION facet.present_names(log_name text, installed text[], names text[]) RETURNS text[] LANGUAGE plpgsql STABLE STRICT AS $$
DECLARE
  noted facet.recorded_table;
  numbers jsonb;
  former jsonb;
BEGIN
  SELECT * INTO noted FROM facet.recorded_table
  WHERE name = regexp_replace(log_name, '^_deciding ', '') AND home = 'facet.recorded_table'::regclass;
  IF NOT FOUND THEN RETURN names; END IF;
  SELECT jsonb_object_agg(one ->> 'name', one -> 'number') INTO numbers FROM jsonb_array_elements(noted.layout -> 'columns') AS one;
  IF NOT numbers ?& installed THEN
    SELECT era -> 'columns' INTO former FROM jsonb_array_elements(noted.eras) WITH ORDINALITY AS eras (era, n)
    WHERE era -> 'mixed' = 'false' AND era -> 'columns' ?& installed ORDER BY n DESC LIMIT 1;
  END IF;
  RETURN ARRAY(
    SELECT coalesce(attname::text, given) FROM unnest(names) WITH ORDINALITY AS wanted (given, n)
    LEFT JOIN pg_attribute ON attrelid = (noted.layout ->> 'id')::oid AND NOT attisdropped
      AND attnum = (numbers ->> coalesce(former ->> given, given))::int
    ORDER BY n);
END $$;
GRANT EXECUTE ON FUNCTION facet.respell, facet.fits TO PUBLIC;
`;
