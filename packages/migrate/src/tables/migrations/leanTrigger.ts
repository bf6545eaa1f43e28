/**
 * The same record of changes for less work. PL/pgSQL prepares each expression that it reaches anew in each transaction,
 * and PostgreSQL each expression of a statement on each run. So a usual row reaches few, and the INSERTs hold none.
 *
 * A trigger for each statement would be cheaper for many rows. But it runs after a table's own row triggers, so a change
 * that one of those makes to a new row would be recorded before that row's creation.
 */
export const LEAN_TRIGGER = String.raw`
-- It runs as its owner under the writer's search path, which spares each statement a change of path. Every function,
-- operator, type and table in it must therefore be named with its schema.
CREATE OR REPLACE FUNCTION facet.records_rows(model_name text) RETURNS boolean LANGUAGE plpgsql IMMUTABLE SECURITY DEFINER AS $$
BEGIN
  IF pg_catalog.current_setting('facet.summarized', true) OPERATOR(pg_catalog.<>) '' THEN
    RETURN NOT EXISTS (
      SELECT FROM (SELECT xmin, model FROM facet.change WHERE pg_catalog.jsonb_hash_extended(key, 0) IS NULL OFFSET 0) AS summary
      WHERE model OPERATOR(pg_catalog.=) model_name
        AND summary.xmin OPERATOR(pg_catalog.=) pg_catalog.pg_current_xact_id()::pg_catalog.xid);
  END IF;
  RETURN true;
END $$;

-- Arguments: the model, its key's columns and the columns to record; then, where a table has either, the further
-- columns to record and the virtual ones among all these. The writer's settings do not change the record.
-- The search path stays fixed here, because to_jsonb runs the casts of a project's own types.
CREATE OR REPLACE FUNCTION facet.record_change() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path = pg_catalog, pg_temp SET TimeZone = 'UTC' SET bytea_output = 'hex' SET extra_float_digits = 1 AS $$
DECLARE
  who text := coalesce(nullif(current_setting('facet.actor', true), ''), 'database user ' || session_user);
  model_name text := TG_ARGV[0];
  keys text[] := TG_ARGV[1];
  names text[] := TG_ARGV[2];
  virtual text[];
  installed text[];
  old_row jsonb;
  new_row jsonb;
  row_key jsonb;
  others jsonb;
  other_names text[];
  lacking jsonb;
BEGIN
  IF TG_NARGS > 3 THEN
    names := names || TG_ARGV[3]::text[];
    virtual := nullif(TG_ARGV[4], '{}');
  END IF;

  -- Nothing is written in a row's blocks that catch errors, so they take no transaction id.
  IF TG_OP = 'INSERT' THEN
    BEGIN
      new_row := to_jsonb(NEW);
    EXCEPTION WHEN data_exception OR program_limit_exceeded OR feature_not_supported THEN
      new_row := facet.column_values(NEW, TG_RELID, keys || names);
    END;
    IF virtual IS NOT NULL THEN new_row := new_row - virtual || facet.column_values(NEW, TG_RELID, virtual); END IF;
    row_key := CASE WHEN keys[2] IS NULL THEN jsonb_build_object(keys[1], new_row -> keys[1]) ELSE facet.pick(new_row, keys) END;
    IF new_row - names <> '{}' THEN
      -- A column that has been renamed since the last deploy is among the others, so only a row with others is asked.
      IF NOT new_row ?& (keys || names) THEN
        installed := keys || names;
        keys := facet.present_names(model_name, installed, keys);
        names := facet.present_names(model_name, installed, names);
        new_row := new_row || facet.column_values(NEW, TG_RELID, facet.present_names(model_name, installed, virtual));
        row_key := CASE WHEN keys[2] IS NULL THEN jsonb_build_object(keys[1], new_row -> keys[1]) ELSE facet.pick(new_row, keys) END;
      END IF;
      new_row := new_row - ARRAY(SELECT jsonb_object_keys(new_row - names));
    END IF;
    INSERT INTO facet.change (actor, model, kind, key, after) VALUES (who, model_name, 'CREATED', row_key, new_row);

  ELSIF TG_OP <> 'TRUNCATE' THEN
    BEGIN
      old_row := to_jsonb(OLD);
      new_row := to_jsonb(NEW);
      IF old_row = new_row THEN RETURN NULL; END IF;
    EXCEPTION WHEN data_exception OR program_limit_exceeded OR feature_not_supported THEN
      IF TG_OP = 'UPDATE' AND OLD::text = NEW::text THEN RETURN NULL; END IF;
      lacking := '{"": true}';
      old_row := facet.column_values(OLD, TG_RELID, keys || names);
      IF TG_OP = 'UPDATE' THEN new_row := facet.column_values(NEW, TG_RELID, keys || names); END IF;
    END;
    IF virtual IS NOT NULL THEN
      old_row := old_row - virtual || facet.column_values(OLD, TG_RELID, virtual);
      IF TG_OP = 'UPDATE' THEN new_row := new_row - virtual || facet.column_values(NEW, TG_RELID, virtual); END IF;
    END IF;
    row_key := CASE WHEN keys[2] IS NULL THEN jsonb_build_object(keys[1], old_row -> keys[1]) ELSE facet.pick(old_row, keys) END;
    others := old_row - names;
    IF others <> '{}' THEN
      IF NOT old_row ?& (keys || names) THEN
        installed := keys || names;
        keys := facet.present_names(model_name, installed, keys);
        names := facet.present_names(model_name, installed, names);
        virtual := facet.present_names(model_name, installed, virtual);
        old_row := old_row || facet.column_values(OLD, TG_RELID, virtual);
        new_row := new_row || facet.column_values(NEW, TG_RELID, virtual);
        row_key := CASE WHEN keys[2] IS NULL THEN jsonb_build_object(keys[1], old_row -> keys[1]) ELSE facet.pick(old_row, keys) END;
        others := old_row - names;
      END IF;
      IF new_row @> row_key THEN
        IF new_row - names <> others THEN lacking := coalesce(lacking, facet.lacks(others, new_row)); END IF;
        other_names := ARRAY(SELECT jsonb_object_keys(others));
      ELSE
        SELECT coalesce(array_agg(key), '{}'), coalesce(lacking, jsonb_object_agg(key, value <> 'null')) INTO other_names, lacking
        FROM jsonb_each(others);
      END IF;
      old_row := old_row - other_names;
    END IF;
    IF strpos(OLD::text, 'null') > 0 THEN
      IF OLD::text ~ '[(,]null[,)]' THEN
        lacking := nullif(coalesce(lacking, '{}') || facet.json_nulls(OLD, TG_RELID, names, new_row @> row_key IS NOT TRUE), '{}');
      END IF;
    END IF;
    IF new_row IS NULL THEN
      INSERT INTO facet.change (actor, model, kind, key, before, lacks) VALUES (who, model_name, 'DELETED', row_key, old_row, lacking);
    ELSE
      DECLARE
        new_key jsonb := CASE WHEN keys[2] IS NULL THEN jsonb_build_object(keys[1], new_row -> keys[1]) ELSE facet.pick(new_row, keys) END;
      BEGIN
        IF other_names IS NOT NULL THEN new_row := new_row - other_names; END IF;
        IF new_key = row_key THEN
          INSERT INTO facet.change (actor, model, kind, key, before, after, lacks)
          VALUES (who, model_name, 'UPDATED', new_key, old_row, new_row, lacking);
        ELSE
          -- A row whose key changes is, to everyone who knew it by that key, one row gone and another come.
          INSERT INTO facet.change (actor, model, kind, key, before, after, lacks)
          VALUES (who, model_name, 'DELETED', row_key, old_row, NULL, lacking), (who, model_name, 'CREATED', new_key, NULL, new_row, NULL);
        END IF;
      END;
    END IF;

  ELSE
    DECLARE
      -- Each partition or child table records its own rows. The model's table stands in for those without a trigger yet.
      statement text := 'INSERT INTO facet.change (actor, model, kind, key, before, lacks)
        SELECT $1, $2, ''DELETED'', facet.pick(whole, $3), facet.pick(whole, $4),
          coalesce($8, nullif(coalesce(facet.lacks(whole - $4, NULL), ''{}'') || nulls, ''{}'')) FROM (
          SELECT %s AS whole,
            CASE WHEN $8 IS NULL AND t.*::text ~ ''[(,]null[,)]'' THEN facet.json_nulls(t.*, $5, $4, true) ELSE ''{}'' END AS nulls
          FROM %s AS t
          WHERE t.tableoid = $5 OR $6 AND t.tableoid NOT IN (SELECT tgrelid FROM pg_trigger WHERE tgname = $7)
          OFFSET 0) AS gone';
      stands_in boolean := TG_NAME = 'facet_history_truncate';
      below text := 'facet_history_truncate_' || left(encode(sha256(convert_to(model_name, 'UTF8')), 'hex'), 16);
    BEGIN
      IF EXISTS (SELECT unnest(keys || names) EXCEPT SELECT attname FROM pg_attribute WHERE attrelid = TG_RELID) THEN
        installed := keys || names;
        keys := facet.present_names(model_name, installed, keys);
        names := facet.present_names(model_name, installed, names);
      END IF;
      EXECUTE format(statement, 'to_jsonb(t.*)', TG_RELID::regclass)
      USING who, model_name, keys, names, TG_RELID, stands_in, below, lacking;
    EXCEPTION WHEN data_exception OR program_limit_exceeded OR feature_not_supported THEN
      EXECUTE format(statement, (
        SELECT format('facet.column_values(ROW(%s)::%s, $5, $3 || $4)',
          string_agg(CASE attgenerated WHEN 'v' THEN 'NULL' ELSE format('t.%I', attname) END, ', ' ORDER BY attnum),
          TG_RELID::regclass)
        FROM pg_attribute WHERE attrelid = TG_RELID AND attnum > 0 AND NOT attisdropped), TG_RELID::regclass)
      USING who, model_name, keys, names, TG_RELID, stands_in, below, jsonb '{"": true}';
    END;
  END IF;

  IF pg_sequence_last_value('facet.listened_until') > date_part('epoch', now()) THEN
    -- A transaction that has notified cannot be prepared. Where another application's might be, the poll finds it.
    IF current_setting('facet.actor', true) <> '' OR current_setting('max_prepared_transactions') = '0' THEN
      -- PERFORM would start a query, which an assignment does not.
      who := pg_notify('facet_change', '');
    END IF;
  END IF;
  RETURN NULL;
END $$;
`;
