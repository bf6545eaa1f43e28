SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

CREATE SCHEMA facet;

CREATE TYPE facet.job_state AS ENUM (
    'created',
    'retry',
    'active',
    'completed',
    'cancelled',
    'failed'
);

CREATE FUNCTION facet.advance_feed(most integer, OUT head bigint, OUT pruned bigint, OUT given integer, OUT secret bytea, OUT unsigned_cursors boolean) RETURNS record
    LANGUAGE plpgsql
    AS $$
DECLARE
  highest bigint;
BEGIN
  given := 0;
  IF EXISTS (SELECT FROM facet.change WHERE position IS NULL)
     OR NOT EXISTS (SELECT FROM facet.feed WHERE feed.head >= (SELECT coalesce(max(position), 0) FROM facet.change)) THEN
    IF NOT EXISTS (SELECT FROM facet.feed) THEN
      INSERT INTO facet.feed (head, pruned, unsigned_cursors) VALUES (0, 0, false) ON CONFLICT DO NOTHING;
    END IF;
    SELECT feed.head INTO head FROM facet.feed FOR UPDATE;
    SELECT max(position) INTO highest FROM facet.change;
    -- A restore has brought another log's changes without its row. A new secret voids the cursors of this one.
    IF highest > head THEN
      head := highest;
      UPDATE facet.feed SET head = highest, secret = DEFAULT;
    END IF;
    UPDATE facet.change SET position = head + next.n
    FROM (SELECT id, row_number() OVER (ORDER BY id) AS n
          FROM (SELECT id FROM facet.change WHERE position IS NULL ORDER BY position, id LIMIT most) AS oldest) AS next
    WHERE change.id = next.id;
    GET DIAGNOSTICS given = ROW_COUNT;
    UPDATE facet.feed SET head = feed.head + given;
  END IF;
  SELECT feed.head, feed.pruned, feed.secret, feed.unsigned_cursors INTO head, pruned, secret, unsigned_cursors
  FROM facet.feed;
END $$;

CREATE FUNCTION facet.column_values(whole anyelement, relation oid, names text[]) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
  picked jsonb := '{}';
  name text;
  expression text;
  source text;
BEGIN
  FOR name, expression IN
    SELECT attname, CASE attgenerated
      WHEN 'v' THEN format('(%s)::%s', pg_get_expr(adbin, adrelid), format_type(atttypid, atttypmod))
      ELSE quote_ident(attname) END
    FROM pg_attribute LEFT JOIN pg_attrdef ON adrelid = attrelid AND adnum = attnum
    WHERE attrelid = relation AND attname = ANY (names) AND attnum > 0
  LOOP
    BEGIN
      EXECUTE format('SELECT to_json(%s)::text FROM (SELECT ($1).*, $2 AS tableoid) AS t', expression)
      INTO source USING whole, relation;
      -- Escaped backslashes are respelt first, so that each one left starts an escape.
      picked := picked || jsonb_build_object(name, regexp_replace(replace(source, E'\\\\', E'\\u005c'),
        E'\\\\u0000|\\\\ud[89ab]..(?!\\\\ud[c-f])|(?<!\\\\ud[89ab]..)\\\\ud[c-f]..', E'\\\\ufffd', 'gi')::jsonb);
    EXCEPTION WHEN data_exception OR program_limit_exceeded OR feature_not_supported THEN
      -- Left out: a number or a size beyond jsonb's limits, or an expression that fails on this row.
      NULL;
    END;
  END LOOP;
  RETURN picked;
END $_$;

CREATE FUNCTION facet.create_queue(queue_name text, options json) RETURNS void
    LANGUAGE plpgsql
    AS $_$
    DECLARE
      table_name varchar := 'j' || encode(sha224(queue_name::bytea), 'hex');
      queue_created_on timestamptz;
    BEGIN

      WITH q as (
      INSERT INTO facet.queue (
        name,
        policy,
        retry_limit,
        retry_delay,
        retry_backoff,
        expire_seconds,
        retention_minutes,
        dead_letter,
        partition_name
      )
      VALUES (
        queue_name,
        options->>'policy',
        (options->>'retryLimit')::int,
        (options->>'retryDelay')::int,
        (options->>'retryBackoff')::bool,
        (options->>'expireInSeconds')::int,
        (options->>'retentionMinutes')::int,
        options->>'deadLetter',
        table_name
      )
      ON CONFLICT DO NOTHING
      RETURNING created_on
      )
      SELECT created_on into queue_created_on from q;

      IF queue_created_on IS NULL THEN
        RETURN;
      END IF;

      EXECUTE format('CREATE TABLE facet.%I (LIKE facet.job INCLUDING DEFAULTS)', table_name);

      EXECUTE format('ALTER TABLE facet.%1$I ADD PRIMARY KEY (name, id)', table_name);
      EXECUTE format('ALTER TABLE facet.%1$I ADD CONSTRAINT q_fkey FOREIGN KEY (name) REFERENCES facet.queue (name) ON DELETE RESTRICT DEFERRABLE INITIALLY DEFERRED', table_name);
      EXECUTE format('ALTER TABLE facet.%1$I ADD CONSTRAINT dlq_fkey FOREIGN KEY (dead_letter) REFERENCES facet.queue (name) ON DELETE RESTRICT DEFERRABLE INITIALLY DEFERRED', table_name);
      EXECUTE format('CREATE UNIQUE INDEX %1$s_i1 ON facet.%1$I (name, COALESCE(singleton_key, '''')) WHERE state = ''created'' AND policy = ''short''', table_name);
      EXECUTE format('CREATE UNIQUE INDEX %1$s_i2 ON facet.%1$I (name, COALESCE(singleton_key, '''')) WHERE state = ''active'' AND policy = ''singleton''', table_name);
      EXECUTE format('CREATE UNIQUE INDEX %1$s_i3 ON facet.%1$I (name, state, COALESCE(singleton_key, '''')) WHERE state <= ''active'' AND policy = ''stately''', table_name);
      EXECUTE format('CREATE UNIQUE INDEX %1$s_i4 ON facet.%1$I (name, singleton_on, COALESCE(singleton_key, '''')) WHERE state <> ''cancelled'' AND singleton_on IS NOT NULL', table_name);
      EXECUTE format('CREATE INDEX %1$s_i5 ON facet.%1$I (name, start_after) INCLUDE (priority, created_on, id) WHERE state < ''active''', table_name);

      EXECUTE format('ALTER TABLE facet.%I ADD CONSTRAINT cjc CHECK (name=%L)', table_name, queue_name);
      EXECUTE format('ALTER TABLE facet.job ATTACH PARTITION facet.%I FOR VALUES IN (%L)', table_name, queue_name);
    END;
    $_$;

CREATE FUNCTION facet.delete_queue(queue_name text) RETURNS void
    LANGUAGE plpgsql
    AS $$
    DECLARE
      table_name varchar;
    BEGIN
      WITH deleted as (
        DELETE FROM facet.queue
        WHERE name = queue_name
        RETURNING partition_name
      )
      SELECT partition_name from deleted INTO table_name;

      EXECUTE format('DROP TABLE IF EXISTS facet.%I', table_name);
    END;
    $$;

CREATE FUNCTION facet.first_unrecorded(model_name text) RETURNS boolean
    LANGUAGE sql
    RETURN CASE WHEN (COALESCE(current_setting('facet.unrecorded'::text, true), ''::text) <> ''::text) THEN false ELSE ((set_config('facet.unrecorded'::text, model_name, true) = model_name) AND (current_setting('facet.operation'::text, true) <> ''::text)) END;

CREATE FUNCTION facet.give_positions(most integer, OUT head bigint, OUT pruned bigint, OUT given integer) RETURNS record
    LANGUAGE plpgsql
    AS $$
DECLARE
  noted boolean;
BEGIN
  SELECT feed.head, feed.pruned, feed.given, feed.unsigned_cursors INTO head, pruned, given, noted
  FROM facet.advance_feed(most) AS feed;
  IF NOT noted THEN UPDATE facet.feed SET unsigned_cursors = true; END IF;
END $$;

CREATE FUNCTION facet.json_nulls(whole anyelement, relation oid, names text[], deleted boolean) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
  found_in jsonb := '{}';
  name text;
  holds boolean;
BEGIN
  FOR name IN
    SELECT attname FROM pg_attribute WHERE attrelid = relation AND atttypid IN ('json'::regtype, 'jsonb'::regtype)
      AND NOT attnotnull AND attgenerated = '' AND (deleted OR attname = ANY (names))
  LOOP
    EXECUTE format('SELECT ($1).%I::text = ''null''', name) INTO holds USING whole;
    IF holds THEN found_in := found_in || jsonb_build_object(name, nullif(name <> ALL (names), false)); END IF;
  END LOOP;
  RETURN found_in;
END $_$;

CREATE FUNCTION facet.lacks(unrecorded jsonb, new_row jsonb) RETURNS jsonb
    LANGUAGE plpgsql IMMUTABLE
    AS $$
BEGIN
  RETURN (SELECT jsonb_object_agg(key, new_row IS NOT NULL OR value <> 'null') FROM jsonb_each(unrecorded)
          WHERE value IS DISTINCT FROM new_row -> key);
END $$;

CREATE FUNCTION facet.note_unrecorded() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
BEGIN
  UPDATE facet.change SET unrecorded = TG_ARGV[0] WHERE id = (
    SELECT id FROM facet.change WHERE operation = current_setting('facet.operation') AND position IS NULL LIMIT 1);
  RETURN NULL;
END $$;

CREATE FUNCTION facet.pick(whole jsonb, names text[]) RETURNS jsonb
    LANGUAGE plpgsql IMMUTABLE STRICT
    AS $$
DECLARE
  picked jsonb := '{}';
  name text;
BEGIN
  IF whole - names = picked THEN RETURN whole; END IF;
  FOREACH name IN ARRAY names LOOP
    IF whole ? name THEN picked := picked || pg_catalog.jsonb_build_object(name, whole -> name); END IF;
  END LOOP;
  RETURN picked;
END $$;

CREATE FUNCTION facet.policies_allow(relation regclass, recorded jsonb) RETURNS boolean
    LANGUAGE plpgsql STABLE
    AS $_$
DECLARE
  policy record;
  permissive text[] := '{false}';
  restrictive text[] := '{true}';
  needed text[] := '{}';
  condition text;
  source text;
  allowed boolean;
BEGIN
  IF NOT row_security_active(relation) THEN RETURN true; END IF;
  FOR policy IN
    SELECT polpermissive, pg_get_expr(polqual, polrelid) AS qual, facet.policy_columns(oid) AS names
    FROM pg_catalog.pg_policy
    WHERE polrelid = relation AND polcmd IN ('r', '*') AND polqual IS NOT NULL
      AND EXISTS (SELECT FROM unnest(polroles) AS id WHERE CASE id WHEN 0 THEN true ELSE pg_has_role(id, 'USAGE') END)
  LOOP
    condition := 'false';
    IF recorded ?& policy.names THEN
      condition := '(' || policy.qual || ')';
      needed := needed || policy.names;
    END IF;
    IF policy.polpermissive THEN permissive := permissive || condition;
    ELSE restrictive := restrictive || condition;
    END IF;
  END LOOP;
  IF cardinality(permissive) = 1 THEN RETURN false; END IF;

  -- A whole row is built only from all of its columns, since a NOT NULL domain would refuse a missing one.
  SELECT CASE
    WHEN bool_and(attname = ANY (needed)) THEN format('jsonb_populate_record(NULL::%s, $1) AS %I', reltype::regtype, relname)
    WHEN bool_or(attname = ANY (needed)) THEN format('jsonb_to_record($1) AS %I (%s)', relname, string_agg(
      format('%I %s', attname, format_type(atttypid, atttypmod))
        || coalesce(' COLLATE ' || nullif(attcollation, 0)::regcollation::text, ''),
      ', ') FILTER (WHERE attname = ANY (needed)))
    ELSE '(SELECT) AS nothing' END INTO source
  FROM pg_catalog.pg_class AS class JOIN pg_catalog.pg_attribute ON attrelid = class.oid
  WHERE class.oid = relation AND attnum > 0 AND NOT attisdropped GROUP BY reltype, relname;
  BEGIN
    EXECUTE format('SELECT (%s) AND %s FROM %s',
      array_to_string(permissive, ' OR '), array_to_string(restrictive, ' AND '), source) INTO allowed USING recorded;
  EXCEPTION WHEN data_exception OR integrity_constraint_violation THEN
    -- The column has changed its type since the value was recorded.
    RETURN false;
  END;
  RETURN allowed IS TRUE;
END $_$;

CREATE FUNCTION facet.policy_columns(policy_id oid) RETURNS text[]
    LANGUAGE sql STABLE
    AS $$
  SELECT ARRAY(
    SELECT attname::text FROM pg_catalog.pg_policy AS policy JOIN pg_catalog.pg_attribute ON attrelid = polrelid
    WHERE policy.oid = policy_id AND NOT attisdropped AND (
      attnum > 0 AND polqual::text LIKE '%:varattno 0 %' OR attnum IN (
        SELECT refobjsubid FROM pg_catalog.pg_depend
        WHERE classid = 'pg_catalog.pg_policy'::regclass AND objid = policy_id
          AND refclassid = 'pg_catalog.pg_class'::regclass AND refobjid = polrelid)))
$$;

CREATE FUNCTION facet.record_change() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET "TimeZone" TO 'UTC'
    SET bytea_output TO 'hex'
    SET extra_float_digits TO '1'
    AS $_$
DECLARE
  who text := coalesce(nullif(current_setting('facet.actor', true), ''), 'database user ' || session_user);
  keys text[] := TG_ARGV[1];
  names text[] := TG_ARGV[2]::text[] || TG_ARGV[3]::text[];
  old_row jsonb;
  new_row jsonb;
  old_key jsonb;
  new_key jsonb;
  lacking jsonb;
BEGIN
  IF TG_OP = 'TRUNCATE' THEN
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
      below text := 'facet_history_truncate_' || left(encode(sha256(convert_to(TG_ARGV[0], 'UTF8')), 'hex'), 16);
    BEGIN
      EXECUTE format(statement, 'to_jsonb(t.*)', TG_RELID::regclass)
      USING who, TG_ARGV[0], keys, names, TG_RELID, stands_in, below, lacking;
    EXCEPTION WHEN data_exception OR program_limit_exceeded OR feature_not_supported THEN
      EXECUTE format(statement, (
        SELECT format('facet.column_values(ROW(%s)::%s, $5, $3 || $4)',
          string_agg(CASE attgenerated WHEN 'v' THEN 'NULL' ELSE format('t.%I', attname) END, ', ' ORDER BY attnum),
          TG_RELID::regclass)
        FROM pg_attribute WHERE attrelid = TG_RELID AND attnum > 0 AND NOT attisdropped), TG_RELID::regclass)
      USING who, TG_ARGV[0], keys, names, TG_RELID, stands_in, below, jsonb '{"": true}';
    END;
  ELSE
    -- Nothing is written in this block, so it takes no transaction id.
    BEGIN
      new_row := to_jsonb(NEW);
      IF TG_OP <> 'INSERT' THEN
        old_row := to_jsonb(OLD);
        IF old_row = new_row THEN RETURN NULL; END IF;
      END IF;
    EXCEPTION WHEN data_exception OR program_limit_exceeded OR feature_not_supported THEN
      IF TG_OP = 'UPDATE' AND OLD::text = NEW::text THEN RETURN NULL; END IF;
      lacking := '{"": true}';
      IF TG_OP <> 'INSERT' THEN old_row := facet.column_values(OLD, TG_RELID, keys || names); END IF;
      IF TG_OP <> 'DELETE' THEN new_row := facet.column_values(NEW, TG_RELID, keys || names); END IF;
    END;
    IF TG_ARGV[4] <> '{}' THEN
      IF TG_OP <> 'INSERT' THEN
        old_row := old_row - TG_ARGV[4]::text[] || facet.column_values(OLD, TG_RELID, TG_ARGV[4]::text[]);
      END IF;
      IF TG_OP <> 'DELETE' THEN
        new_row := new_row - TG_ARGV[4]::text[] || facet.column_values(NEW, TG_RELID, TG_ARGV[4]::text[]);
      END IF;
    END IF;
    -- A call costs more than the work, so the usual key and the usual row go without one.
    IF old_row IS NOT NULL THEN
      old_key := CASE WHEN keys[2] IS NULL THEN jsonb_build_object(keys[1], old_row -> keys[1]) ELSE facet.pick(old_row, keys) END;
      IF old_row - names <> '{}' THEN
        lacking := coalesce(lacking, facet.lacks(old_row - names, CASE WHEN new_row @> old_key THEN new_row END));
        old_row := facet.pick(old_row, names);
      END IF;
      IF strpos(OLD::text, 'null') > 0 AND OLD::text ~ '[(,]null[,)]' THEN
        lacking := nullif(coalesce(lacking, '{}') || facet.json_nulls(OLD, TG_RELID, names, new_row @> old_key IS NOT TRUE), '{}');
      END IF;
    END IF;
    IF new_row IS NOT NULL THEN
      new_key := CASE WHEN keys[2] IS NULL THEN jsonb_build_object(keys[1], new_row -> keys[1]) ELSE facet.pick(new_row, keys) END;
      IF new_row - names <> '{}' THEN new_row := facet.pick(new_row, names); END IF;
    END IF;
    IF old_key = new_key THEN
      INSERT INTO facet.change (actor, model, kind, key, before, after, lacks)
      VALUES (who, TG_ARGV[0], 'UPDATED', new_key, old_row, new_row, lacking);
    ELSE
      -- A row whose key changes is, to everyone who knew it by that key, one row gone and another come.
      IF old_row IS NOT NULL THEN
        INSERT INTO facet.change (actor, model, kind, key, before, lacks)
        VALUES (who, TG_ARGV[0], 'DELETED', old_key, old_row, lacking);
      END IF;
      IF new_row IS NOT NULL THEN
        INSERT INTO facet.change (actor, model, kind, key, after) VALUES (who, TG_ARGV[0], 'CREATED', new_key, new_row);
      END IF;
    END IF;
  END IF;
  -- A transaction that has notified cannot be prepared. Where another application's might be, the poll finds it.
  IF pg_sequence_last_value('facet.listened_until') > date_part('epoch', now()) THEN
    IF current_setting('facet.actor', true) <> '' OR current_setting('max_prepared_transactions') = '0' THEN
      PERFORM pg_notify('facet_change', '');
    END IF;
  END IF;
  RETURN NULL;
END $_$;

CREATE FUNCTION facet.records_rows(model_name text) RETURNS boolean
    LANGUAGE plpgsql IMMUTABLE SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
BEGIN
  IF coalesce(current_setting('facet.summarized', true), '') = '' THEN RETURN true; END IF;
  RETURN NOT EXISTS (
    SELECT FROM (SELECT xmin, model FROM facet.change WHERE jsonb_hash_extended(key, 0) IS NULL OFFSET 0) AS summary
    WHERE model = model_name AND summary.xmin = pg_current_xact_id()::xid);
END $$;

SET default_tablespace = '';

SET default_table_access_method = heap;

CREATE TABLE facet.api_key (
    id text NOT NULL,
    hash bytea NOT NULL,
    name text,
    roles text[] NOT NULL,
    subject text,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    revoked_at timestamp with time zone,
    claims jsonb DEFAULT '{}'::jsonb NOT NULL,
    rate integer,
    expires_at timestamp with time zone,
    last_used_at timestamp with time zone,
    CONSTRAINT api_key_claims_check CHECK ((jsonb_typeof(claims) = 'object'::text)),
    CONSTRAINT api_key_rate_check CHECK ((rate > 0))
);

CREATE TABLE facet.archive (
    id uuid NOT NULL,
    name text NOT NULL,
    priority integer NOT NULL,
    data jsonb,
    state facet.job_state NOT NULL,
    retry_limit integer NOT NULL,
    retry_count integer NOT NULL,
    retry_delay integer NOT NULL,
    retry_backoff boolean NOT NULL,
    start_after timestamp with time zone NOT NULL,
    started_on timestamp with time zone,
    singleton_key text,
    singleton_on timestamp without time zone,
    expire_in interval NOT NULL,
    created_on timestamp with time zone NOT NULL,
    completed_on timestamp with time zone,
    keep_until timestamp with time zone NOT NULL,
    output jsonb,
    dead_letter text,
    policy text,
    archived_on timestamp with time zone DEFAULT now() NOT NULL
);

CREATE TABLE facet.change (
    id bigint NOT NULL,
    "position" bigint,
    at timestamp with time zone DEFAULT clock_timestamp() NOT NULL,
    actor text NOT NULL,
    model text NOT NULL,
    kind text NOT NULL,
    key jsonb,
    before jsonb,
    after jsonb,
    summary text,
    operation text DEFAULT set_config('facet.operation'::text, ((to_hex(((date_part('epoch'::text, now()) * ('1000000'::numeric)::double precision))::bigint) || '-'::text) || (pg_current_xact_id())::text), true) COLLATE pg_catalog."C",
    lacks jsonb,
    unrecorded text DEFAULT NULLIF(current_setting('facet.unrecorded'::text, true), ''::text),
    undoes text COLLATE pg_catalog."C",
    undone boolean
);

ALTER TABLE facet.change ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME facet.change_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE facet.cron (
    name text NOT NULL,
    schedule text NOT NULL,
    next_at timestamp with time zone NOT NULL
);

CREATE TABLE facet.delivery (
    handler text NOT NULL,
    "position" bigint NOT NULL,
    row_hash bigint NOT NULL
);

CREATE TABLE facet.feed (
    head bigint NOT NULL,
    pruned bigint NOT NULL,
    single boolean DEFAULT true NOT NULL,
    secret bytea DEFAULT (uuid_send(gen_random_uuid()) || uuid_send(gen_random_uuid())) NOT NULL,
    unsigned_cursors boolean DEFAULT true NOT NULL,
    CONSTRAINT feed_single_check CHECK (single)
);

CREATE TABLE facet.handler (
    name text NOT NULL,
    model text NOT NULL,
    "position" bigint NOT NULL
);

CREATE TABLE facet.idempotency (
    id bytea NOT NULL,
    request bytea NOT NULL,
    response bytea,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    owner bytea
);

CREATE TABLE facet.job (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    name text NOT NULL,
    priority integer DEFAULT 0 NOT NULL,
    data jsonb,
    state facet.job_state DEFAULT 'created'::facet.job_state NOT NULL,
    retry_limit integer DEFAULT 2 NOT NULL,
    retry_count integer DEFAULT 0 NOT NULL,
    retry_delay integer DEFAULT 0 NOT NULL,
    retry_backoff boolean DEFAULT false NOT NULL,
    start_after timestamp with time zone DEFAULT now() NOT NULL,
    started_on timestamp with time zone,
    singleton_key text,
    singleton_on timestamp without time zone,
    expire_in interval DEFAULT '00:15:00'::interval NOT NULL,
    created_on timestamp with time zone DEFAULT now() NOT NULL,
    completed_on timestamp with time zone,
    keep_until timestamp with time zone DEFAULT (now() + '14 days'::interval) NOT NULL,
    output jsonb,
    dead_letter text,
    policy text
)
PARTITION BY LIST (name);

CREATE TABLE facet.jf11ea74bef5986269f7ac9ed2106630a9ef4a3faf3cd1ee223101aaa (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    name text NOT NULL,
    priority integer DEFAULT 0 NOT NULL,
    data jsonb,
    state facet.job_state DEFAULT 'created'::facet.job_state NOT NULL,
    retry_limit integer DEFAULT 2 NOT NULL,
    retry_count integer DEFAULT 0 NOT NULL,
    retry_delay integer DEFAULT 0 NOT NULL,
    retry_backoff boolean DEFAULT false NOT NULL,
    start_after timestamp with time zone DEFAULT now() NOT NULL,
    started_on timestamp with time zone,
    singleton_key text,
    singleton_on timestamp without time zone,
    expire_in interval DEFAULT '00:15:00'::interval NOT NULL,
    created_on timestamp with time zone DEFAULT now() NOT NULL,
    completed_on timestamp with time zone,
    keep_until timestamp with time zone DEFAULT (now() + '14 days'::interval) NOT NULL,
    output jsonb,
    dead_letter text,
    policy text,
    CONSTRAINT cjc CHECK ((name = 'report'::text))
);

CREATE TABLE facet.jf9afaf62486373c87f94486077652020cb202615a4a7629430d30dea (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    name text NOT NULL,
    priority integer DEFAULT 0 NOT NULL,
    data jsonb,
    state facet.job_state DEFAULT 'created'::facet.job_state NOT NULL,
    retry_limit integer DEFAULT 2 NOT NULL,
    retry_count integer DEFAULT 0 NOT NULL,
    retry_delay integer DEFAULT 0 NOT NULL,
    retry_backoff boolean DEFAULT false NOT NULL,
    start_after timestamp with time zone DEFAULT now() NOT NULL,
    started_on timestamp with time zone,
    singleton_key text,
    singleton_on timestamp without time zone,
    expire_in interval DEFAULT '00:15:00'::interval NOT NULL,
    created_on timestamp with time zone DEFAULT now() NOT NULL,
    completed_on timestamp with time zone,
    keep_until timestamp with time zone DEFAULT (now() + '14 days'::interval) NOT NULL,
    output jsonb,
    dead_letter text,
    policy text,
    CONSTRAINT cjc CHECK ((name = 'tasks.Task.onChange'::text))
);

CREATE SEQUENCE facet.listened_until
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

CREATE TABLE facet.migration (
    version integer NOT NULL,
    applied_at timestamp with time zone DEFAULT now() NOT NULL
);

CREATE TABLE facet.queue (
    name text NOT NULL,
    policy text,
    retry_limit integer,
    retry_delay integer,
    retry_backoff boolean,
    expire_seconds integer,
    retention_minutes integer,
    dead_letter text,
    partition_name text,
    created_on timestamp with time zone DEFAULT now() NOT NULL,
    updated_on timestamp with time zone DEFAULT now() NOT NULL
);

CREATE UNLOGGED TABLE facet.rate_limit (
    key text NOT NULL,
    points integer NOT NULL,
    expire bigint NOT NULL
);

CREATE TABLE facet.saved_view (
    id text NOT NULL,
    model text NOT NULL,
    tenant text,
    owner bytea NOT NULL,
    shared boolean NOT NULL,
    name text NOT NULL,
    address text NOT NULL
);

CREATE TABLE facet.schedule (
    name text NOT NULL,
    cron text NOT NULL,
    timezone text,
    data jsonb,
    options jsonb,
    created_on timestamp with time zone DEFAULT now() NOT NULL,
    updated_on timestamp with time zone DEFAULT now() NOT NULL
);

CREATE TABLE facet.session (
    hash bytea NOT NULL,
    claims jsonb NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    CONSTRAINT session_claims_check CHECK ((jsonb_typeof(claims) = 'object'::text))
);

CREATE TABLE facet.subscription (
    event text NOT NULL,
    name text NOT NULL,
    created_on timestamp with time zone DEFAULT now() NOT NULL,
    updated_on timestamp with time zone DEFAULT now() NOT NULL
);

CREATE TABLE facet.version (
    version integer NOT NULL,
    maintained_on timestamp with time zone,
    cron_on timestamp with time zone,
    monitored_on timestamp with time zone
);

CREATE TABLE public."Receipt" (
    id integer NOT NULL,
    "orgId" text NOT NULL,
    text text NOT NULL
);

CREATE SEQUENCE public."Receipt_id_seq"
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE public."Receipt_id_seq" OWNED BY public."Receipt".id;

CREATE TABLE public."Step" (
    id integer NOT NULL,
    "taskId" integer NOT NULL,
    text text NOT NULL
);

CREATE SEQUENCE public."Step_id_seq"
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE public."Step_id_seq" OWNED BY public."Step".id;

CREATE TABLE public."Task" (
    id integer NOT NULL,
    "orgId" text NOT NULL,
    title text NOT NULL,
    cost numeric(12,2) DEFAULT 0 NOT NULL
);

CREATE SEQUENCE public."Task_id_seq"
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE public."Task_id_seq" OWNED BY public."Task".id;

CREATE TABLE public._prisma_migrations (
    id character varying(36) NOT NULL,
    checksum character varying(64) NOT NULL,
    finished_at timestamp with time zone,
    migration_name character varying(255) NOT NULL,
    logs text,
    rolled_back_at timestamp with time zone,
    started_at timestamp with time zone DEFAULT now() NOT NULL,
    applied_steps_count integer DEFAULT 0 NOT NULL
);

ALTER TABLE ONLY facet.job ATTACH PARTITION facet.jf11ea74bef5986269f7ac9ed2106630a9ef4a3faf3cd1ee223101aaa FOR VALUES IN ('report');

ALTER TABLE ONLY facet.job ATTACH PARTITION facet.jf9afaf62486373c87f94486077652020cb202615a4a7629430d30dea FOR VALUES IN ('tasks.Task.onChange');

ALTER TABLE ONLY public."Receipt" ALTER COLUMN id SET DEFAULT nextval('public."Receipt_id_seq"'::regclass);

ALTER TABLE ONLY public."Step" ALTER COLUMN id SET DEFAULT nextval('public."Step_id_seq"'::regclass);

ALTER TABLE ONLY public."Task" ALTER COLUMN id SET DEFAULT nextval('public."Task_id_seq"'::regclass);

INSERT INTO facet.api_key VALUES ('b6370451d226', '\x97fa75f828d8fe8ffd101f4bb6152e3a755ec42a8cbc08a9c5979c9f4436b0ca', 'expired', '{admin}', NULL, '2027-01-02 08:49:12.862278+00', NULL, '{}', NULL, '2027-01-02 08:49:21.834+00', NULL);
INSERT INTO facet.api_key VALUES ('b018437813ca', '\xe85e679cbd3dc878daa0d5315f2d6bf2176c036b6037949073a00a118b9af835', 'a', '{editor}', '7', '2027-01-02 08:49:08.732577+00', NULL, '{"org": "A"}', NULL, NULL, '2027-01-02 08:49:12.889822+00');
INSERT INTO facet.api_key VALUES ('947d0c27173c', '\x12d4daf32c88183b916f8048465d9cc888f4f811107e8b8f662ce06b9d1820e9', 'root', '{admin}', NULL, '2027-01-02 08:49:07.903134+00', NULL, '{}', NULL, NULL, '2027-01-02 08:49:13.007162+00');
INSERT INTO facet.api_key VALUES ('31dd2f1e3336', '\x60a1873fba86766cf3eac2fa033f8287651563bfd57e65df5d398b483ea8db6d', 'b', '{editor}', NULL, '2027-01-02 08:49:09.582586+00', NULL, '{"org": "B"}', 600, '2027-02-01 08:49:07.084+00', '2027-01-02 08:49:21.874442+00');
INSERT INTO facet.api_key VALUES ('341a5247ad86', '\xfa89676c6fdae79021f61051e360eb2378c163968d67e5f9d8a7e2c0c13c8c33', 'stray', '{editor}', NULL, '2027-01-02 08:49:10.412645+00', NULL, '{}', NULL, NULL, '2027-01-02 08:49:21.889155+00');

INSERT INTO facet.change OVERRIDING SYSTEM VALUE VALUES (1, 1, '2027-01-02 08:49:12.907379+00', 'key b018437813ca (a) for 7', 'Task', 'CREATED', '{"id": 1}', NULL, '{"id": 1, "cost": 12.50, "orgId": "A", "title": "Paint"}', NULL, '6641254aa618d-748', NULL, NULL, NULL, NULL);
INSERT INTO facet.change OVERRIDING SYSTEM VALUE VALUES (2, 2, '2027-01-02 08:49:12.921487+00', 'key b018437813ca (a) for 7', 'Task', 'CREATED', '{"id": 2}', NULL, '{"id": 2, "cost": 12.50, "orgId": "A", "title": "Print"}', NULL, '6641254aaa042-749', NULL, NULL, NULL, NULL);
INSERT INTO facet.change OVERRIDING SYSTEM VALUE VALUES (3, 3, '2027-01-02 08:49:12.925225+00', 'key b018437813ca (a) for 7', 'Task', 'CREATED', '{"id": 3}', NULL, '{"id": 3, "cost": 12.50, "orgId": "A", "title": "Price"}', NULL, '6641254aaaf67-750', NULL, NULL, NULL, NULL);
INSERT INTO facet.change OVERRIDING SYSTEM VALUE VALUES (4, 4, '2027-01-02 08:49:12.935101+00', 'key b018437813ca (a) for 7', 'Task', 'CREATED', '{"id": 4}', NULL, '{"id": 4, "cost": 12.50, "orgId": "A", "title": "Pack"}', NULL, '6641254aad36c-753', NULL, NULL, NULL, NULL);
INSERT INTO facet.change OVERRIDING SYSTEM VALUE VALUES (5, 5, '2027-01-02 08:49:12.939055+00', 'key b018437813ca (a) for 7', 'Step', 'CREATED', '{"id": 1}', NULL, '{"id": 1, "text": "Fold", "taskId": 4}', NULL, '6641254aad36c-753', NULL, NULL, NULL, NULL);
INSERT INTO facet.change OVERRIDING SYSTEM VALUE VALUES (6, 6, '2027-01-02 08:49:12.949886+00', 'key b018437813ca (a) for 7', 'Step', 'CREATED', '{"id": 2}', NULL, '{"id": 2, "text": "Tape", "taskId": 4}', NULL, '6641254aad36c-753', NULL, NULL, NULL, NULL);
INSERT INTO facet.change OVERRIDING SYSTEM VALUE VALUES (7, 7, '2027-01-02 08:49:12.957265+00', 'u', 'Task', 'CREATED', '{"id": 5}', NULL, '{"id": 5, "cost": 12.50, "orgId": "B", "title": "Post"}', NULL, '6641254ab2c8c-754', NULL, NULL, NULL, NULL);
INSERT INTO facet.change OVERRIDING SYSTEM VALUE VALUES (8, 8, '2027-01-02 08:49:12.973632+00', 'key b018437813ca (a) for 7', 'Task', 'UPDATED', '{"id": 1}', '{"id": 1, "cost": 12.50, "orgId": "A", "title": "Paint"}', '{"id": 1, "cost": 12.50, "orgId": "A", "title": "Paint twice"}', NULL, '6641254ab5ac0-755', NULL, NULL, NULL, NULL);
INSERT INTO facet.change OVERRIDING SYSTEM VALUE VALUES (9, 9, '2027-01-02 08:49:12.982166+00', 'key b018437813ca (a) for 7', 'Task', 'UPDATED', '{"id": 2}', '{"id": 2, "cost": 12.50, "orgId": "A", "title": "Print"}', '{"id": 2, "cost": 12.50, "orgId": "A", "title": "Jammed"}', NULL, '6641254ab8da8-756', NULL, NULL, NULL, NULL);
INSERT INTO facet.change OVERRIDING SYSTEM VALUE VALUES (10, 10, '2027-01-02 08:49:12.988734+00', 'key b018437813ca (a) for 7', 'Task', 'UPDATED', '{"id": 2}', '{"id": 2, "cost": 12.50, "orgId": "A", "title": "Jammed"}', '{"id": 2, "cost": 12.50, "orgId": "A", "title": "Print again"}', NULL, '6641254aba754-757', NULL, NULL, NULL, NULL);
INSERT INTO facet.change OVERRIDING SYSTEM VALUE VALUES (11, 11, '2027-01-02 08:49:14.700016+00', 'u', 'Task', 'UPDATED', '{"id": 1}', '{"id": 1, "cost": 12.50, "orgId": "A", "title": "Paint twice"}', '{"id": 1, "cost": 12.50, "orgId": "A", "title": "Paint thrice"}', NULL, '6641254c5beb2-769', NULL, NULL, NULL, NULL);
INSERT INTO facet.change OVERRIDING SYSTEM VALUE VALUES (12, 12, '2027-01-02 08:49:14.754519+00', 'u', 'Task', 'UPDATED', '{"id": 5}', '{"id": 5, "cost": 12.50, "orgId": "B", "title": "Post"}', '{"id": 5, "cost": 12.50, "orgId": "B", "title": "Post early"}', NULL, '6641254c6948d-771', NULL, NULL, NULL, NULL);
INSERT INTO facet.change OVERRIDING SYSTEM VALUE VALUES (13, 13, '2027-01-02 08:49:14.794057+00', 'Ann (ann)', 'Task', 'UPDATED', '{"id": 3}', '{"id": 3, "cost": 12.50, "orgId": "A", "title": "Price"}', '{"id": 3, "cost": 99.99, "orgId": "A", "title": "Price"}', NULL, '6641254c732e6-775', NULL, NULL, NULL, NULL);
INSERT INTO facet.change OVERRIDING SYSTEM VALUE VALUES (14, 14, '2027-01-02 08:49:14.801918+00', 'Ann (ann)', 'Task', 'DELETED', '{"id": 4}', '{"id": 4, "cost": 12.50, "orgId": "A", "title": "Pack"}', NULL, NULL, '6641254c7457b-777', NULL, NULL, NULL, NULL);
INSERT INTO facet.change OVERRIDING SYSTEM VALUE VALUES (15, 15, '2027-01-02 08:49:14.802421+00', 'Ann (ann)', 'Step', 'DELETED', '{"id": 1}', '{"id": 1, "text": "Fold", "taskId": 4}', NULL, NULL, '6641254c7457b-777', NULL, NULL, NULL, NULL);
INSERT INTO facet.change OVERRIDING SYSTEM VALUE VALUES (16, 16, '2027-01-02 08:49:14.802526+00', 'Ann (ann)', 'Step', 'DELETED', '{"id": 2}', '{"id": 2, "text": "Tape", "taskId": 4}', NULL, NULL, '6641254c7457b-777', NULL, NULL, NULL, NULL);
INSERT INTO facet.change OVERRIDING SYSTEM VALUE VALUES (17, 17, '2027-01-02 08:49:14.810031+00', 'Ann (ann)', 'Task', 'CREATED', '{"id": 6}', NULL, '{"id": 6, "cost": 0.00, "orgId": "A", "title": "Mistake"}', NULL, '6641254c7719e-778', NULL, NULL, NULL, NULL);
INSERT INTO facet.change OVERRIDING SYSTEM VALUE VALUES (18, 18, '2027-01-02 08:49:14.812453+00', 'Ann (ann)', 'Step', 'CREATED', '{"id": 3}', NULL, '{"id": 3, "text": "Oops", "taskId": 6}', NULL, '6641254c7719e-778', NULL, NULL, NULL, NULL);
INSERT INTO facet.change OVERRIDING SYSTEM VALUE VALUES (19, 19, '2027-01-02 08:49:14.819233+00', 'Ann (ann)', 'Task', 'CREATED', '{"id": 7}', NULL, '{"id": 7, "cost": 0.00, "orgId": "A", "title": "Taken back"}', NULL, '6641254c795fc-779', NULL, NULL, NULL, true);
INSERT INTO facet.change OVERRIDING SYSTEM VALUE VALUES (20, 20, '2027-01-02 08:49:14.833343+00', 'Ann (ann)', 'Task', 'DELETED', '{"id": 7}', '{"id": 7, "cost": 0.00, "orgId": "A", "title": "Taken back"}', NULL, NULL, '6641254c7a8b1-780', NULL, NULL, '6641254c795fc-779', NULL);
INSERT INTO facet.change OVERRIDING SYSTEM VALUE VALUES (21, 21, '2027-01-02 08:49:14.854457+00', 'key b018437813ca (a) for 7', 'Task', 'CREATED', '{"id": 8}', NULL, '{"id": 8, "cost": 0.00, "orgId": "A", "title": "Keyed"}', NULL, '6641254c81aa8-785', NULL, NULL, NULL, NULL);
INSERT INTO facet.change OVERRIDING SYSTEM VALUE VALUES (22, 22, '2027-01-02 08:49:14.858863+00', 'Bob (bob)', 'Task', 'CREATED', '{"id": 9}', NULL, '{"id": 9, "cost": 0.00, "orgId": "B", "title": "Signed"}', NULL, '6641254c82d54-786', NULL, NULL, NULL, NULL);
INSERT INTO facet.change OVERRIDING SYSTEM VALUE VALUES (23, 23, '2027-01-02 08:49:14.862375+00', 'u', 'Task', 'CREATED', '{"id": 10}', NULL, '{"id": 10, "cost": 0.00, "orgId": "A", "title": "Twin"}', NULL, '6641254c83b29-787', NULL, NULL, NULL, NULL);
INSERT INTO facet.change OVERRIDING SYSTEM VALUE VALUES (24, 24, '2027-01-02 08:49:14.865766+00', 'u', 'Task', 'CREATED', '{"id": 11}', NULL, '{"id": 11, "cost": 0.00, "orgId": "B", "title": "Twin"}', NULL, '6641254c847df-788', NULL, NULL, NULL, NULL);

INSERT INTO facet.delivery VALUES ('tasks.Task.onChange', 9, -1136190895779263694);
INSERT INTO facet.delivery VALUES ('tasks.Task.onChange', 10, -1136190895779263694);

INSERT INTO facet.feed VALUES (24, 0, true, '\x37c00dad10ab414ca164356af6a9d4e7d173f53490b544e68c07a65bcfec2c68', false);

INSERT INTO facet.handler VALUES ('tasks.Task.onChange', 'Task', 10);

INSERT INTO facet.idempotency VALUES ('\x75464dd6964ab9b378cca23b51b1a308e047622c3c2418af7b7c54c0cdf97138', '\x2f3e4c195da18ffd5a161aa723ddbd32253bc79ca28a5f24297324c2b5fd0796', '\xae5d2c3ead30db4df07a41449742147a9f5dfc23fb207848888870c92029edd702fe1845c5f2505c6e9779ed37bd7727ba3d1a8c5c150bb6dbe2a34869a33dd9194dc8db5aaed4ac823695f7', '2027-01-02 08:49:14.853032+00', '\xfe8ca61370755a031ecfd4c747209d21fa142272d9ec02096939c15e7f17f18d');
INSERT INTO facet.idempotency VALUES ('\xfef7cdf9e1c0edcd1fb18884f4787d56b859e6db723981adf49de24b531e7386', '\x8193095b1d7b2d9dd37b4a6af2a2003d314152fea2dcc129077180dc077739cb', '\x7084bd44a84b923dd5cd682f05dd24f7fc3ef5203734b9d4a47e529f1c29371bc306c03207d0c689d0112a213bbf9bf1ecd42777ca2e93f89dbc718cc7e528969e09a85da212d5ec2a495e846f', '2027-01-02 08:49:14.857812+00', '\xabd3272a7d877664ef875d5f8ea20cbe8427ae66ce23edc5a4596f2a9c183dc9');
INSERT INTO facet.idempotency VALUES ('\x3de826ca94bad32d7c95ed5551f4de1024a4788e7a76b2a3dc5c8b76e245bb10', '\x0aac0a24ecd065affad4464840c559babc659e4ec8ae998ab764c5d88f94cf54', '\x4924a9b7c831835ffffb41681a6b0760cb8e9a616fb3fa2acedb16254ce7d753e13f24eac796f6e01182a62eb0a64156f3805ab1b5db258f0ae225a973c1969aee6f29f3e89c57dbb0b9a6d5', '2027-01-02 08:49:14.861353+00', '\x89b2cade4a6d20d9cd52f477fa4dda8a248c117d317f3bf60bfda26645c65cd3');
INSERT INTO facet.idempotency VALUES ('\x16746a106a45c0fa7f3a1d6f0eb40b145c7139c796dafa31bde14c74eaa37246', '\x0aac0a24ecd065affad4464840c559babc659e4ec8ae998ab764c5d88f94cf54', '\x89867bb377dc1ffd2c318ae15b684e97aa19415b2f571891280b924d978b265fa754d4f311fe033e88fc78322d578c0237733fbf814dc7a673f2bc79d2c18278f7202467ead92123fd07be1d', '2027-01-02 08:49:14.864607+00', '\x16746a106a45c0fa7f3a1d6f0eb40b145c7139c796dafa31bde14c74eaa37246');

INSERT INTO facet.jf11ea74bef5986269f7ac9ed2106630a9ef4a3faf3cd1ee223101aaa VALUES ('e10a1619-2111-4dda-8f1c-66878b2c3be9', 'report', 0, '{"payload": "{\"orgId\":\"A\",\"label\":\"Jammed\"}"}', 'failed', 0, 0, 1, true, '2027-01-02 08:49:12.998+00', '2027-01-02 08:49:13.18348+00', NULL, NULL, '00:01:05', '2027-01-02 08:49:12.998972+00', '2027-01-02 08:49:13.186239+00', '2027-01-16 08:49:12.998+00', '{"message": "The printer is jammed."}', NULL, 'standard');
INSERT INTO facet.jf11ea74bef5986269f7ac9ed2106630a9ef4a3faf3cd1ee223101aaa VALUES ('ce050bba-f7cb-4737-b31b-eb345bd622b9', 'report', 0, '{"payload": "{\"orgId\":\"A\",\"label\":\"Due\"}"}', 'created', 0, 0, 1, true, '2027-01-02 08:49:14.764+00', NULL, NULL, NULL, '00:01:05', '2027-01-02 08:49:14.776785+00', NULL, '2027-01-16 08:49:14.764+00', NULL, NULL, 'standard');
INSERT INTO facet.jf11ea74bef5986269f7ac9ed2106630a9ef4a3faf3cd1ee223101aaa VALUES ('dbb30abd-a80a-4c90-a3a7-6f54e69b3a05', 'report', 0, '{"payload": "{\"orgId\":\"A\",\"label\":\"Later\"}"}', 'created', 0, 0, 1, true, '2027-01-09 08:49:14.78+00', NULL, NULL, NULL, '00:01:05', '2027-01-02 08:49:14.782788+00', NULL, '2027-01-23 08:49:14.78+00', NULL, NULL, 'standard');

INSERT INTO facet.jf9afaf62486373c87f94486077652020cb202615a4a7629430d30dea VALUES ('d47b4c66-7b95-4d47-9273-52e733c768cc', 'tasks.Task.onChange', 0, '{"position": 9}', 'failed', 0, 0, 1, true, '2027-01-02 08:49:13.186633+00', '2027-01-02 08:49:13.198546+00', NULL, NULL, '00:00:35', '2027-01-02 08:49:13.186633+00', '2027-01-02 08:49:13.203833+00', '2027-01-16 08:49:13.186633+00', '{"message": "The printer is jammed."}', NULL, 'standard');

INSERT INTO facet.migration VALUES (1, '2027-01-02 08:49:06.975276+00');
INSERT INTO facet.migration VALUES (2, '2027-01-02 08:49:06.975276+00');
INSERT INTO facet.migration VALUES (3, '2027-01-02 08:49:06.975276+00');
INSERT INTO facet.migration VALUES (4, '2027-01-02 08:49:06.975276+00');
INSERT INTO facet.migration VALUES (5, '2027-01-02 08:49:06.975276+00');
INSERT INTO facet.migration VALUES (6, '2027-01-02 08:49:06.975276+00');
INSERT INTO facet.migration VALUES (7, '2027-01-02 08:49:06.975276+00');
INSERT INTO facet.migration VALUES (8, '2027-01-02 08:49:06.975276+00');
INSERT INTO facet.migration VALUES (9, '2027-01-02 08:49:06.975276+00');
INSERT INTO facet.migration VALUES (10, '2027-01-02 08:49:06.975276+00');

INSERT INTO facet.queue VALUES ('report', 'standard', NULL, NULL, NULL, NULL, NULL, NULL, 'jf11ea74bef5986269f7ac9ed2106630a9ef4a3faf3cd1ee223101aaa', '2027-01-02 08:49:07.046205+00', '2027-01-02 08:49:07.046205+00');
INSERT INTO facet.queue VALUES ('tasks.Task.onChange', 'standard', NULL, NULL, NULL, NULL, NULL, NULL, 'jf9afaf62486373c87f94486077652020cb202615a4a7629430d30dea', '2027-01-02 08:49:07.050376+00', '2027-01-02 08:49:07.050376+00');

INSERT INTO facet.rate_limit VALUES ('31dd2f1e3336', 1, 1798879821877);

INSERT INTO facet.saved_view VALUES ('889fe79f-7eef-4456-a755-47c35e81900f', 'Task', '"A"', '\x64f5c762e6f70a240f3e4da518d3f20301b62f753280a8e9894fe580eac4bc66', true, 'Dear', 'filter=%5B%5B%5B%22cost%3Agte%22%2C%2250%22%5D%5D%5D&columns=title');
INSERT INTO facet.saved_view VALUES ('f105c7dd-ac62-4eee-a601-79c444bc4cec', 'Task', '"A"', '\x64f5c762e6f70a240f3e4da518d3f20301b62f753280a8e9894fe580eac4bc66', false, 'Ann''s', 'filter=%5B%5B%5B%22title%3Acontains%22%2C%22Paint%22%5D%5D%5D&columns=title');
INSERT INTO facet.saved_view VALUES ('9cb3c37f-01d2-45a7-9b5c-fae263b83ff4', 'Task', '"A"', '\x6ffd8e04dc290c7b57e4b01b4502b761e78f73dc3b7fa180eb9af0288e6e99c4', false, 'The key''s', 'filter=%5B%5B%5B%22title%3AstartsWith%22%2C%22Pr%22%5D%5D%5D&columns=title');
INSERT INTO facet.saved_view VALUES ('2ac66c65-ba56-4034-83a1-5bdd5ead36f7', 'Task', '"B"', '\x0e87359f42f561481e573d92b8b8454dc8c352874f088d4d7c2bafa8dfd378ac', false, 'The token''s', 'filter=%5B%5B%5B%22title%3AisNot%22%2C%22Post%22%5D%5D%5D&columns=title');

INSERT INTO facet.session VALUES ('\x9f9f7f817a40a3f0d1506d88f728b1b951f363c1404ee364a684a324b1e514aa', '{"aud": "facet", "exp": 1798880351, "iat": 1798879751, "iss": "http://127.0.0.1:35679", "org": "A", "sub": "ann", "name": "Ann", "nonce": "iwFtfZ4NSIea1l_RTn1zAEEoiRwcAD9djAqA0c4kHvE", "groups": ["admin"], "at_hash": "QR9BBM6_XMCuOgW38azh_Q"}', '2027-01-02 16:49:11.807437+00');
INSERT INTO facet.session VALUES ('\x98e08bf3bc1c351cfe8c9fa6f61ca52ce4a617929421bf4770137c41f8688ecf', '{"aud": "facet", "exp": 1798880351, "iat": 1798879751, "iss": "http://127.0.0.1:35679", "org": "B", "sub": "bob", "name": "Bob", "nonce": "CpnrQ3OPiIcHh_YgFwGASji2smcs27ol677F-Wy5xQc", "groups": ["editor"], "at_hash": "pu8ViIv-hCVRjPwTPemn7Q"}', '2027-01-02 16:49:11.822077+00');
INSERT INTO facet.session VALUES ('\xb64534f8117e8b552538b4f56c7508fb2a2eae1216d968d136fbc703fa144b42', '{"aud": "facet", "exp": 1798880351, "iat": 1798879751, "iss": "http://127.0.0.1:35679", "sub": "dee", "name": "Dee", "nonce": "2yskce04xiToBPGjw6H4c6TcKMRd7xwQ2KbjWRkpPfI", "groups": ["admin"], "at_hash": "kuoyzfPr6ySo3P8R7Ptluw"}', '2027-01-02 16:49:11.833076+00');

INSERT INTO facet.version VALUES (24, NULL, NULL, NULL);

INSERT INTO public."Receipt" VALUES (1, 'A', 'Paint is now Paint twice');

INSERT INTO public."Step" VALUES (3, 6, 'Oops');

INSERT INTO public."Task" VALUES (2, 'A', 'Print again', 12.50);
INSERT INTO public."Task" VALUES (1, 'A', 'Paint thrice', 12.50);
INSERT INTO public."Task" VALUES (5, 'B', 'Post early', 12.50);
INSERT INTO public."Task" VALUES (3, 'A', 'Price', 99.99);
INSERT INTO public."Task" VALUES (6, 'A', 'Mistake', 0.00);
INSERT INTO public."Task" VALUES (8, 'A', 'Keyed', 0.00);
INSERT INTO public."Task" VALUES (9, 'B', 'Signed', 0.00);
INSERT INTO public."Task" VALUES (10, 'A', 'Twin', 0.00);
INSERT INTO public."Task" VALUES (11, 'B', 'Twin', 0.00);

INSERT INTO public._prisma_migrations VALUES ('c139ee63-adf0-4a53-b9f3-e2cbc7357dcb', '6a53118e64a6a60eedbf857a226fdec9b03c279e76f84a8338481dc1445c31c2', '2027-01-02 08:49:06.959+00', '0_init', NULL, NULL, '2027-01-02 08:49:06.905+00', 1);

SELECT pg_catalog.setval('facet.change_id_seq', 24, true);

SELECT pg_catalog.setval('facet.listened_until', 1798879791, true);

SELECT pg_catalog.setval('public."Receipt_id_seq"', 1, true);

SELECT pg_catalog.setval('public."Step_id_seq"', 3, true);

SELECT pg_catalog.setval('public."Task_id_seq"', 11, true);

ALTER TABLE ONLY facet.api_key
    ADD CONSTRAINT api_key_hash_key UNIQUE (hash);

ALTER TABLE ONLY facet.api_key
    ADD CONSTRAINT api_key_pkey PRIMARY KEY (id);

ALTER TABLE ONLY facet.archive
    ADD CONSTRAINT archive_pkey PRIMARY KEY (name, id);

ALTER TABLE ONLY facet.change
    ADD CONSTRAINT change_pkey PRIMARY KEY (id);

ALTER TABLE ONLY facet.cron
    ADD CONSTRAINT cron_pkey PRIMARY KEY (name);

ALTER TABLE ONLY facet.delivery
    ADD CONSTRAINT delivery_pkey PRIMARY KEY ("position", handler);

ALTER TABLE ONLY facet.feed
    ADD CONSTRAINT feed_pkey PRIMARY KEY (single);

ALTER TABLE ONLY facet.handler
    ADD CONSTRAINT handler_pkey PRIMARY KEY (name);

ALTER TABLE ONLY facet.idempotency
    ADD CONSTRAINT idempotency_pkey PRIMARY KEY (id);

ALTER TABLE ONLY facet.job
    ADD CONSTRAINT job_pkey PRIMARY KEY (name, id);

ALTER TABLE ONLY facet.jf11ea74bef5986269f7ac9ed2106630a9ef4a3faf3cd1ee223101aaa
    ADD CONSTRAINT jf11ea74bef5986269f7ac9ed2106630a9ef4a3faf3cd1ee223101aaa_pkey PRIMARY KEY (name, id);

ALTER TABLE ONLY facet.jf9afaf62486373c87f94486077652020cb202615a4a7629430d30dea
    ADD CONSTRAINT jf9afaf62486373c87f94486077652020cb202615a4a7629430d30dea_pkey PRIMARY KEY (name, id);

ALTER TABLE ONLY facet.migration
    ADD CONSTRAINT migration_pkey PRIMARY KEY (version);

ALTER TABLE ONLY facet.queue
    ADD CONSTRAINT queue_pkey PRIMARY KEY (name);

ALTER TABLE ONLY facet.rate_limit
    ADD CONSTRAINT rate_limit_pkey PRIMARY KEY (key);

ALTER TABLE ONLY facet.saved_view
    ADD CONSTRAINT saved_view_pkey PRIMARY KEY (id);

ALTER TABLE ONLY facet.schedule
    ADD CONSTRAINT schedule_pkey PRIMARY KEY (name);

ALTER TABLE ONLY facet.session
    ADD CONSTRAINT session_pkey PRIMARY KEY (hash);

ALTER TABLE ONLY facet.subscription
    ADD CONSTRAINT subscription_pkey PRIMARY KEY (event, name);

ALTER TABLE ONLY facet.version
    ADD CONSTRAINT version_pkey PRIMARY KEY (version);

ALTER TABLE ONLY public."Receipt"
    ADD CONSTRAINT "Receipt_pkey" PRIMARY KEY (id);

ALTER TABLE ONLY public."Step"
    ADD CONSTRAINT "Step_pkey" PRIMARY KEY (id);

ALTER TABLE ONLY public."Task"
    ADD CONSTRAINT "Task_pkey" PRIMARY KEY (id);

ALTER TABLE ONLY public._prisma_migrations
    ADD CONSTRAINT _prisma_migrations_pkey PRIMARY KEY (id);

CREATE INDEX archive_i1 ON facet.archive USING btree (archived_on);

CREATE INDEX change_jsonb_hash_extended_idx ON facet.change USING btree (jsonb_hash_extended(key, (0)::bigint));

CREATE INDEX change_model_id_idx ON facet.change USING btree (model, id);

CREATE INDEX change_operation_model_idx ON facet.change USING btree (operation, model) WHERE (operation IS NOT NULL);

CREATE INDEX change_position_id_idx ON facet.change USING btree ("position", id);

CREATE INDEX delivery_handler_row_hash_position_idx ON facet.delivery USING btree (handler, row_hash, "position");

CREATE INDEX idempotency_created_at_idx ON facet.idempotency USING btree (created_at);

CREATE INDEX job_oldest ON ONLY facet.job USING btree (name, created_on, id) WHERE (state < 'active'::facet.job_state);

CREATE INDEX jf11ea74bef5986269f7ac9ed2106630a9ef4a3f_name_created_on_id_idx ON facet.jf11ea74bef5986269f7ac9ed2106630a9ef4a3faf3cd1ee223101aaa USING btree (name, created_on, id) WHERE (state < 'active'::facet.job_state);

CREATE UNIQUE INDEX jf11ea74bef5986269f7ac9ed2106630a9ef4a3faf3cd1ee223101aaa_i1 ON facet.jf11ea74bef5986269f7ac9ed2106630a9ef4a3faf3cd1ee223101aaa USING btree (name, COALESCE(singleton_key, ''::text)) WHERE ((state = 'created'::facet.job_state) AND (policy = 'short'::text));

CREATE UNIQUE INDEX jf11ea74bef5986269f7ac9ed2106630a9ef4a3faf3cd1ee223101aaa_i2 ON facet.jf11ea74bef5986269f7ac9ed2106630a9ef4a3faf3cd1ee223101aaa USING btree (name, COALESCE(singleton_key, ''::text)) WHERE ((state = 'active'::facet.job_state) AND (policy = 'singleton'::text));

CREATE UNIQUE INDEX jf11ea74bef5986269f7ac9ed2106630a9ef4a3faf3cd1ee223101aaa_i3 ON facet.jf11ea74bef5986269f7ac9ed2106630a9ef4a3faf3cd1ee223101aaa USING btree (name, state, COALESCE(singleton_key, ''::text)) WHERE ((state <= 'active'::facet.job_state) AND (policy = 'stately'::text));

CREATE UNIQUE INDEX jf11ea74bef5986269f7ac9ed2106630a9ef4a3faf3cd1ee223101aaa_i4 ON facet.jf11ea74bef5986269f7ac9ed2106630a9ef4a3faf3cd1ee223101aaa USING btree (name, singleton_on, COALESCE(singleton_key, ''::text)) WHERE ((state <> 'cancelled'::facet.job_state) AND (singleton_on IS NOT NULL));

CREATE INDEX jf11ea74bef5986269f7ac9ed2106630a9ef4a3faf3cd1ee223101aaa_i5 ON facet.jf11ea74bef5986269f7ac9ed2106630a9ef4a3faf3cd1ee223101aaa USING btree (name, start_after) INCLUDE (priority, created_on, id) WHERE (state < 'active'::facet.job_state);

CREATE INDEX job_active ON ONLY facet.job USING btree (started_on) WHERE (state = 'active'::facet.job_state);

CREATE INDEX jf11ea74bef5986269f7ac9ed2106630a9ef4a3faf3cd1ee_started_on_idx ON facet.jf11ea74bef5986269f7ac9ed2106630a9ef4a3faf3cd1ee223101aaa USING btree (started_on) WHERE (state = 'active'::facet.job_state);

CREATE UNIQUE INDEX jf9afaf62486373c87f94486077652020cb202615a4a7629430d30dea_i1 ON facet.jf9afaf62486373c87f94486077652020cb202615a4a7629430d30dea USING btree (name, COALESCE(singleton_key, ''::text)) WHERE ((state = 'created'::facet.job_state) AND (policy = 'short'::text));

CREATE UNIQUE INDEX jf9afaf62486373c87f94486077652020cb202615a4a7629430d30dea_i2 ON facet.jf9afaf62486373c87f94486077652020cb202615a4a7629430d30dea USING btree (name, COALESCE(singleton_key, ''::text)) WHERE ((state = 'active'::facet.job_state) AND (policy = 'singleton'::text));

CREATE UNIQUE INDEX jf9afaf62486373c87f94486077652020cb202615a4a7629430d30dea_i3 ON facet.jf9afaf62486373c87f94486077652020cb202615a4a7629430d30dea USING btree (name, state, COALESCE(singleton_key, ''::text)) WHERE ((state <= 'active'::facet.job_state) AND (policy = 'stately'::text));

CREATE UNIQUE INDEX jf9afaf62486373c87f94486077652020cb202615a4a7629430d30dea_i4 ON facet.jf9afaf62486373c87f94486077652020cb202615a4a7629430d30dea USING btree (name, singleton_on, COALESCE(singleton_key, ''::text)) WHERE ((state <> 'cancelled'::facet.job_state) AND (singleton_on IS NOT NULL));

CREATE INDEX jf9afaf62486373c87f94486077652020cb202615a4a7629430d30dea_i5 ON facet.jf9afaf62486373c87f94486077652020cb202615a4a7629430d30dea USING btree (name, start_after) INCLUDE (priority, created_on, id) WHERE (state < 'active'::facet.job_state);

CREATE INDEX jf9afaf62486373c87f94486077652020cb202615a4a7629_started_on_idx ON facet.jf9afaf62486373c87f94486077652020cb202615a4a7629430d30dea USING btree (started_on) WHERE (state = 'active'::facet.job_state);

CREATE INDEX jf9afaf62486373c87f94486077652020cb20261_name_created_on_id_idx ON facet.jf9afaf62486373c87f94486077652020cb202615a4a7629430d30dea USING btree (name, created_on, id) WHERE (state < 'active'::facet.job_state);

CREATE INDEX saved_view_model_owner_idx ON facet.saved_view USING btree (model, owner);

CREATE INDEX saved_view_model_tenant_idx ON facet.saved_view USING btree (model, tenant) WHERE shared;

CREATE INDEX session_expires_at_idx ON facet.session USING btree (expires_at);

ALTER INDEX facet.job_oldest ATTACH PARTITION facet.jf11ea74bef5986269f7ac9ed2106630a9ef4a3f_name_created_on_id_idx;

ALTER INDEX facet.job_pkey ATTACH PARTITION facet.jf11ea74bef5986269f7ac9ed2106630a9ef4a3faf3cd1ee223101aaa_pkey;

ALTER INDEX facet.job_active ATTACH PARTITION facet.jf11ea74bef5986269f7ac9ed2106630a9ef4a3faf3cd1ee_started_on_idx;

ALTER INDEX facet.job_pkey ATTACH PARTITION facet.jf9afaf62486373c87f94486077652020cb202615a4a7629430d30dea_pkey;

ALTER INDEX facet.job_active ATTACH PARTITION facet.jf9afaf62486373c87f94486077652020cb202615a4a7629_started_on_idx;

ALTER INDEX facet.job_oldest ATTACH PARTITION facet.jf9afaf62486373c87f94486077652020cb20261_name_created_on_id_idx;

CREATE TRIGGER facet_history AFTER INSERT OR DELETE OR UPDATE ON public."Step" FOR EACH ROW WHEN (facet.records_rows('Step'::text)) EXECUTE FUNCTION facet.record_change('Step', '{"id"}', '{"id","taskId","text"}');

CREATE TRIGGER facet_history AFTER INSERT OR DELETE OR UPDATE ON public."Task" FOR EACH ROW WHEN (facet.records_rows('Task'::text)) EXECUTE FUNCTION facet.record_change('Task', '{"id"}', '{"id","orgId","title","cost"}');

CREATE TRIGGER facet_history_truncate BEFORE TRUNCATE ON public."Step" FOR EACH STATEMENT EXECUTE FUNCTION facet.record_change('Step', '{"id"}', '{"id","taskId","text"}');

CREATE TRIGGER facet_history_truncate BEFORE TRUNCATE ON public."Task" FOR EACH STATEMENT EXECUTE FUNCTION facet.record_change('Task', '{"id"}', '{"id","orgId","title","cost"}');

CREATE TRIGGER facet_unrecorded AFTER INSERT OR DELETE OR UPDATE ON public."Receipt" FOR EACH ROW WHEN (facet.first_unrecorded('Receipt'::text)) EXECUTE FUNCTION facet.note_unrecorded('Receipt');

CREATE TRIGGER facet_unrecorded_truncate AFTER TRUNCATE ON public."Receipt" FOR EACH STATEMENT WHEN (facet.first_unrecorded('Receipt'::text)) EXECUTE FUNCTION facet.note_unrecorded('Receipt');

ALTER TABLE ONLY facet.jf11ea74bef5986269f7ac9ed2106630a9ef4a3faf3cd1ee223101aaa
    ADD CONSTRAINT dlq_fkey FOREIGN KEY (dead_letter) REFERENCES facet.queue(name) ON DELETE RESTRICT DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY facet.jf9afaf62486373c87f94486077652020cb202615a4a7629430d30dea
    ADD CONSTRAINT dlq_fkey FOREIGN KEY (dead_letter) REFERENCES facet.queue(name) ON DELETE RESTRICT DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY facet.jf11ea74bef5986269f7ac9ed2106630a9ef4a3faf3cd1ee223101aaa
    ADD CONSTRAINT q_fkey FOREIGN KEY (name) REFERENCES facet.queue(name) ON DELETE RESTRICT DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY facet.jf9afaf62486373c87f94486077652020cb202615a4a7629430d30dea
    ADD CONSTRAINT q_fkey FOREIGN KEY (name) REFERENCES facet.queue(name) ON DELETE RESTRICT DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY facet.queue
    ADD CONSTRAINT queue_dead_letter_fkey FOREIGN KEY (dead_letter) REFERENCES facet.queue(name);

ALTER TABLE ONLY facet.schedule
    ADD CONSTRAINT schedule_name_fkey FOREIGN KEY (name) REFERENCES facet.queue(name) ON DELETE CASCADE;

ALTER TABLE ONLY facet.subscription
    ADD CONSTRAINT subscription_name_fkey FOREIGN KEY (name) REFERENCES facet.queue(name) ON DELETE CASCADE;

ALTER TABLE ONLY public."Step"
    ADD CONSTRAINT "Step_taskId_fkey" FOREIGN KEY ("taskId") REFERENCES public."Task"(id) ON UPDATE CASCADE ON DELETE CASCADE;

