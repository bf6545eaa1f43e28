/** Records a few columns of a model without history, so that a rule can still be tested once its rows have gone or moved. */
export const DECIDING = `
-- Arguments: the name in the log, the key's columns, and the columns to record, which include those.
-- Nobody is notified, since such an entry is no event.
CREATE FUNCTION facet.record_deciding() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path = pg_catalog, pg_temp SET TimeZone = 'UTC' SET bytea_output = 'hex' SET extra_float_digits = 1 AS $$
DECLARE
  keys text[] := TG_ARGV[1];
  names text[] := TG_ARGV[2];
  old_row jsonb;
  new_row jsonb;
BEGIN
  IF TG_OP = 'TRUNCATE' THEN
    IF EXISTS (SELECT unnest(names) EXCEPT SELECT attname FROM pg_attribute WHERE attrelid = TG_RELID) THEN
      keys := facet.present_names(TG_ARGV[0], names, keys);
      names := facet.present_names(TG_ARGV[0], names, names);
    END IF;
    EXECUTE format(
      'INSERT INTO facet.change (actor, model, kind, key, before)
       SELECT '''', $1, ''DELETED'', facet.pick(part, $2), part FROM (SELECT to_jsonb(t.*) FROM (SELECT %s FROM %s) t) gone (part)',
      (SELECT string_agg(quote_ident(attname), ', ') FROM pg_attribute WHERE attrelid = TG_RELID AND attname = ANY (names)),
      TG_RELID::regclass) USING TG_ARGV[0], keys;
    RETURN NULL;
  END IF;
  BEGIN
    old_row := facet.pick(to_jsonb(OLD), names);
    -- A column has been renamed since the last deploy.
    IF NOT old_row ?& names THEN
      keys := facet.present_names(TG_ARGV[0], names, keys);
      names := facet.present_names(TG_ARGV[0], names, names);
      old_row := facet.pick(to_jsonb(OLD), names);
    END IF;
    new_row := facet.pick(to_jsonb(NEW), names);
  EXCEPTION WHEN data_exception OR program_limit_exceeded OR feature_not_supported THEN
    old_row := facet.column_values(OLD, TG_RELID, names);
    IF TG_OP = 'UPDATE' THEN new_row := facet.column_values(NEW, TG_RELID, names); END IF;
  END;
  IF old_row = new_row THEN RETURN NULL; END IF;
  -- A row whose key changes has gone, to whoever knew it by that key.
  IF facet.pick(old_row, keys) <> facet.pick(new_row, keys) THEN new_row := NULL; END IF;
  INSERT INTO facet.change (actor, model, kind, key, before, after)
  VALUES ('', TG_ARGV[0], CASE WHEN new_row IS NULL THEN 'DELETED' ELSE 'UPDATED' END, facet.pick(old_row, keys), old_row, new_row);
  RETURN NULL;
END $$;
`;
