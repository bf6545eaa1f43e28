/** Lets a deploy tell an older release of the project from a new one, and a script keep its rows out of history. */
export const RELEASES = `
-- fingerprint stands for what a release asks of triggers, indexes and the queue, and migration is the last in its folder.
-- The latest row is the newest release. One that was already an older one when it first deployed is at -infinity.
CREATE TABLE facet.release (
  fingerprint text NOT NULL,
  migration text NOT NULL,
  deployed_at timestamptz NOT NULL,
  PRIMARY KEY (fingerprint, migration, deployed_at)
);
GRANT SELECT ON facet.release TO PUBLIC;

-- Gives the model this transaction's summary, unless a handler must hear of each row. Any writer can make the setting,
-- so it counts only for one who could write the entry itself.
CREATE FUNCTION facet.summarize(model_name text) RETURNS boolean LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  IF NOT has_table_privilege(session_user, 'facet.change', 'INSERT')
     OR EXISTS (SELECT FROM facet.handler WHERE model = model_name) THEN RETURN false; END IF;
  INSERT INTO facet.change (actor, model, kind, summary)
  SELECT 'database user ' || session_user, model_name, 'IMPORTED', current_setting('facet.summary')
  WHERE NOT EXISTS (
    SELECT FROM facet.change
    WHERE operation = current_setting('facet.operation', true) AND model = model_name AND kind = 'IMPORTED');
  PERFORM pg_notify('facet_change', '');
  RETURN true;
END $$;

-- A trigger's condition is made ready at a statement's first row, so a model that is not written gets no summary.
-- It runs under the writer's search path, so everything in it is named with its schema.
CREATE OR REPLACE FUNCTION facet.records_rows(model_name text) RETURNS boolean LANGUAGE plpgsql IMMUTABLE SECURITY DEFINER AS $$
BEGIN
  IF pg_catalog.current_setting('facet.summarized', true) OPERATOR(pg_catalog.<>) '' THEN
    IF pg_catalog.current_setting('facet.summary', true) OPERATOR(pg_catalog.<>) '' THEN
      RETURN NOT facet.summarize(model_name);
    END IF;
    RETURN NOT EXISTS (
      SELECT FROM (SELECT xmin, model FROM facet.change WHERE pg_catalog.jsonb_hash_extended(key, 0) IS NULL OFFSET 0) AS summary
      WHERE model OPERATOR(pg_catalog.=) model_name
        AND summary.xmin OPERATOR(pg_catalog.=) pg_catalog.pg_current_xact_id()::pg_catalog.xid);
  END IF;
  RETURN true;
END $$;
`;
