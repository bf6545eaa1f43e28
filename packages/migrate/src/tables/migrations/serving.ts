/** Tells `facet migrate check` what the processes that are running need of the database. */
export const SERVING = `
CREATE TABLE facet.serving (
  process uuid PRIMARY KEY,
  needs jsonb NOT NULL,
  seen_at timestamptz NOT NULL,
  stopped boolean NOT NULL
);
-- It holds only names that the catalogue shows to everyone.
GRANT SELECT ON facet.serving TO PUBLIC;

-- Whoever may use this schema may serve. Without needs, it renews a row, and says whether there was one.
CREATE FUNCTION facet.note_serving(id uuid, needs jsonb, stopped boolean) RETURNS boolean
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  DELETE FROM facet.serving WHERE process IN (
    SELECT process FROM facet.serving WHERE seen_at < now() - interval '10 minutes' AND process <> id FOR UPDATE SKIP LOCKED);
  UPDATE facet.serving SET seen_at = now(), stopped = note_serving.stopped WHERE process = id;
  IF NOT FOUND AND needs IS NOT NULL THEN INSERT INTO facet.serving VALUES (id, needs, now(), stopped); END IF;
  RETURN FOUND;
END $$;
GRANT EXECUTE ON FUNCTION facet.note_serving TO PUBLIC;
`;
