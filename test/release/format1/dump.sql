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

CREATE FUNCTION facet.give_positions(most integer, OUT head bigint, OUT pruned bigint, OUT given integer) RETURNS record
    LANGUAGE plpgsql
    AS $$
BEGIN
  given := 0;
  IF EXISTS (SELECT FROM facet.change WHERE position IS NULL) THEN
    SELECT feed.head INTO head FROM facet.feed FOR UPDATE;
    UPDATE facet.change SET position = head + next.n
    FROM (SELECT id, row_number() OVER (ORDER BY id) AS n
          FROM (SELECT id FROM facet.change WHERE position IS NULL ORDER BY position, id LIMIT most) AS oldest) AS next
    WHERE change.id = next.id;
    GET DIAGNOSTICS given = ROW_COUNT;
    UPDATE facet.feed SET head = feed.head + given;
  END IF;
  SELECT feed.head, feed.pruned INTO head, pruned FROM facet.feed;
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

CREATE FUNCTION facet.record_change() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET "TimeZone" TO 'UTC'
    SET bytea_output TO 'hex'
    AS $_$
DECLARE
  who text := coalesce(nullif(current_setting('facet.actor', true), ''), 'database user ' || session_user);
  keys text[] := TG_ARGV[1];
  names text[] := TG_ARGV[2];
  old_row jsonb;
  new_row jsonb;
BEGIN
  IF TG_OP = 'TRUNCATE' THEN
    -- Each partition or child table records its own rows. The model's table stands in for those without a trigger yet.
    EXECUTE format(
      'INSERT INTO facet.change (actor, model, kind, key, before)
       SELECT $1, $2, ''DELETED'', facet.pick(to_jsonb(t.*), $3), facet.pick(to_jsonb(t.*), $4) FROM %s AS t
       WHERE t.tableoid = $5 OR $6 AND t.tableoid NOT IN (SELECT tgrelid FROM pg_trigger WHERE tgname = $7)',
      TG_RELID::regclass) USING who, TG_ARGV[0], keys, names, TG_RELID, TG_NAME = 'facet_history_truncate',
      'facet_history_truncate_' || left(encode(sha256(convert_to(TG_ARGV[0], 'UTF8')), 'hex'), 16);
  ELSE
    IF TG_OP <> 'INSERT' THEN old_row := to_jsonb(OLD); END IF;
    IF TG_OP <> 'DELETE' THEN new_row := to_jsonb(NEW); END IF;
    IF old_row = new_row THEN RETURN NULL; END IF;
    IF TG_OP = 'UPDATE' AND facet.pick(old_row, keys) = facet.pick(new_row, keys) THEN
      INSERT INTO facet.change (actor, model, kind, key, before, after)
      VALUES (who, TG_ARGV[0], 'UPDATED', facet.pick(new_row, keys), facet.pick(old_row, names), facet.pick(new_row, names));
    ELSE
      -- A row whose key changes is, to everyone who knew it by that key, one row gone and another come.
      IF old_row IS NOT NULL THEN
        INSERT INTO facet.change (actor, model, kind, key, before)
        VALUES (who, TG_ARGV[0], 'DELETED', facet.pick(old_row, keys), facet.pick(old_row, names));
      END IF;
      IF new_row IS NOT NULL THEN
        INSERT INTO facet.change (actor, model, kind, key, after)
        VALUES (who, TG_ARGV[0], 'CREATED', facet.pick(new_row, keys), facet.pick(new_row, names));
      END IF;
    END IF;
  END IF;
  IF pg_sequence_last_value('facet.listened_until') > date_part('epoch', now()) THEN
    PERFORM pg_notify('facet_change', '');
  END IF;
  RETURN NULL;
END $_$;

SET default_tablespace = '';

SET default_table_access_method = heap;

CREATE TABLE facet.api_key (
    id text NOT NULL,
    hash bytea NOT NULL,
    name text,
    roles text[] NOT NULL,
    subject text,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    revoked_at timestamp with time zone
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
    summary text
);

ALTER TABLE facet.change ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME facet.change_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE facet.feed (
    head bigint NOT NULL,
    pruned bigint NOT NULL
);

CREATE TABLE facet.idempotency (
    id bytea NOT NULL,
    request bytea NOT NULL,
    response bytea,
    created_at timestamp with time zone DEFAULT now() NOT NULL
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

CREATE TABLE public."Note" (
    id integer NOT NULL,
    "orgId" text NOT NULL,
    title text NOT NULL,
    slug text NOT NULL,
    body text,
    meta jsonb
);

CREATE SEQUENCE public."Note_id_seq"
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE public."Note_id_seq" OWNED BY public."Note".id;

CREATE TABLE public."Part" (
    id integer NOT NULL,
    stock integer NOT NULL
);

CREATE TABLE public."Reading" (
    sensor text NOT NULL,
    "takenAt" timestamp(6) with time zone NOT NULL,
    level integer NOT NULL
);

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

ALTER TABLE ONLY public."Note" ALTER COLUMN id SET DEFAULT nextval('public."Note_id_seq"'::regclass);

INSERT INTO facet.api_key VALUES ('8525df08db5c', '\xb690023dcae2a2a9848350ef7dd058f62766d08595f8be87add62d6aa5e3cde3', 'root', '{admin}', NULL, '2026-12-21 01:48:26.589973+00', NULL);
INSERT INTO facet.api_key VALUES ('b63d21a07f0e', '\xa1240f35ca0f3f8c94ce11ebe307bfcbd6c4a3875c62b9d469ce2877bf15aa1b', 'editor', '{editor}', '7', '2026-12-21 01:48:28.395478+00', NULL);
INSERT INTO facet.api_key VALUES ('ca1c3fa10286', '\x43c87f6245cb0f4f6f72307583b713e94be8df9a23a9b0e827121ef8e9f024f3', 'revoked', '{editor}', NULL, '2026-12-21 01:48:30.138844+00', '2026-12-21 01:48:31.90476+00');

INSERT INTO facet.change OVERRIDING SYSTEM VALUE VALUES (1, 1, '2026-12-21 01:48:35.035191+00', 'key b63d21a07f0e (editor) for 7', 'Note', 'UPDATED', '{"id": 1}', '{"id": 1, "body": "Ship on Friday", "meta": {"size": 2, "theme": "light"}, "slug": "plan", "orgId": "A", "title": "Plan"}', '{"id": 1, "body": "Ship on Friday", "meta": {"size": 2, "theme": "light"}, "slug": "plan", "orgId": "A", "title": "Plan B"}', NULL);
INSERT INTO facet.change OVERRIDING SYSTEM VALUE VALUES (2, 2, '2026-12-21 01:48:36.206727+00', 'key b63d21a07f0e (editor) for 7', 'Note', 'UPDATED', '{"id": 1}', '{"id": 1, "body": "Ship on Friday", "meta": {"size": 2, "theme": "light"}, "slug": "plan", "orgId": "A", "title": "Plan B"}', '{"id": 1, "body": null, "meta": {"size": 2, "theme": "light"}, "slug": "plan", "orgId": "A", "title": "Plan C"}', NULL);
INSERT INTO facet.change OVERRIDING SYSTEM VALUE VALUES (3, 3, '2026-12-21 01:48:37.332337+00', 'key b63d21a07f0e (editor) for 7', 'Note', 'UPDATED', '{"id": 1}', '{"id": 1, "body": null, "meta": {"size": 2, "theme": "light"}, "slug": "plan", "orgId": "A", "title": "Plan C"}', '{"id": 1, "body": null, "meta": {"size": 2, "theme": "dim"}, "slug": "plan", "orgId": "A", "title": "Plan C"}', NULL);
INSERT INTO facet.change OVERRIDING SYSTEM VALUE VALUES (4, 4, '2026-12-21 01:48:38.448246+00', 'key b63d21a07f0e (editor) for 7', 'Note', 'UPDATED', '{"id": 1}', '{"id": 1, "body": null, "meta": {"size": 2, "theme": "dim"}, "slug": "plan", "orgId": "A", "title": "Plan C"}', '{"id": 1, "body": null, "meta": {"size": 2}, "slug": "plan", "orgId": "A", "title": "Plan C"}', NULL);
INSERT INTO facet.change OVERRIDING SYSTEM VALUE VALUES (5, 5, '2026-12-21 01:48:40.689881+00', 'key b63d21a07f0e (editor) for 7', 'Note', 'DELETED', '{"id": 2}', '{"id": 2, "body": null, "meta": [{"k": "red"}], "slug": "red", "orgId": "A", "title": "Red"}', NULL, NULL);
INSERT INTO facet.change OVERRIDING SYSTEM VALUE VALUES (6, 6, '2026-12-21 01:48:40.690002+00', 'key b63d21a07f0e (editor) for 7', 'Note', 'DELETED', '{"id": 3}', '{"id": 3, "body": "Keep me", "meta": [{"k": "blue"}], "slug": "blue", "orgId": "B", "title": "Blue"}', NULL, NULL);
INSERT INTO facet.change OVERRIDING SYSTEM VALUE VALUES (7, 7, '2026-12-21 01:48:41.819461+00', 'u', 'Note', 'CREATED', '{"id": 5}', NULL, '{"id": 5, "body": null, "meta": null, "slug": "shared", "orgId": "B", "title": "Shared"}', NULL);
INSERT INTO facet.change OVERRIDING SYSTEM VALUE VALUES (8, 8, '2026-12-21 01:48:46.967046+00', 'command line', 'Reading', 'CREATED', '{"sensor": "hall", "takenAt": "2025-03-04T10:00:00.123+00:00"}', NULL, '{"level": 1, "sensor": "hall", "takenAt": "2025-03-04T10:00:00.123+00:00"}', NULL);
INSERT INTO facet.change OVERRIDING SYSTEM VALUE VALUES (9, 9, '2026-12-21 01:48:51.589283+00', 'command line', 'Part', 'IMPORTED', NULL, NULL, NULL, 'Import of standard input: 0 created, 1 updated, 10001 unchanged');
INSERT INTO facet.change OVERRIDING SYSTEM VALUE VALUES (10, 10, '2026-12-21 01:48:53.022104+00', 'u', 'Note', 'CREATED', '{"id": 6}', NULL, '{"id": 6, "body": null, "meta": null, "slug": "heard", "orgId": "A", "title": "Heard"}', NULL);
INSERT INTO facet.change OVERRIDING SYSTEM VALUE VALUES (11, 11, '2026-12-21 01:48:54.171182+00', 'key b63d21a07f0e (editor) for 7', 'Note', 'CREATED', '{"id": 7}', NULL, '{"id": 7, "body": null, "meta": null, "slug": "keyed", "orgId": "B", "title": "Keyed"}', NULL);
INSERT INTO facet.change OVERRIDING SYSTEM VALUE VALUES (12, 12, '2026-12-21 01:48:55.288048+00', 'u', 'Note', 'CREATED', '{"id": 8}', NULL, '{"id": 8, "body": null, "meta": null, "slug": "missed", "orgId": "A", "title": "Missed"}', NULL);

INSERT INTO facet.feed VALUES (12, 0);

INSERT INTO facet.idempotency VALUES ('\x7519f4996565b04fb8bfa1904cbeda88c82ec1994e9376deda13d57e3becc5ba', '\x4193aa7bd9873999aaa418a08317c7aaff69db3ba55ccc39cef812fda89a85a7', '\x7608a5a1f8503813bf0d8f217c200e26df4408bdfa2a1ec6cc6d76979ee40afc6ca421245d94476f6e7f3b3ce11b8a47930fb7d8111775cea57996e76ea81466c1ca48ee1db98f0a4b84060b', '2026-12-21 01:48:41.810965+00');
INSERT INTO facet.idempotency VALUES ('\xe8fdcc09159ceb773f46d2ba93e825376679afd2b4f42c5885b3649bac8e1ff3', '\xaafd1a3d4b5304d5e8c73fe1898e6e500c5ed9d6187a4f73efbb9595aa22adcc', '\xf746af8485b63c0ec36012012a0036d295099327dfcd0538d9397ab207f4db4cd41ebf03290a845071c079c949d2d15c', '2026-12-21 01:48:54.168208+00');
INSERT INTO facet.idempotency VALUES ('\xae933ef67299e19aa80a3c631669b2f74f0c67c4065cb8abde66693d559cfc8b', '\x576e60836561337d0e386719fee414b88ea320ddc6a848a853256507ad6d2e6f', '\x9c9a286c23d00fea1b48995d94b5935286b8e72ec288989a5c30d01e7f4f31d7780e5b11cced036e11ad421ffec310eb826e260ee04558267e2d8bcbdc1b5097df1c7b23197c670dff595879', '2026-12-21 01:48:55.285727+00');

INSERT INTO facet.migration VALUES (1, '2026-12-21 01:48:24.8756+00');

INSERT INTO public."Note" VALUES (4, 'B', 'Diary', 'diary', 'Private', NULL);
INSERT INTO public."Note" VALUES (1, 'A', 'Plan C', 'plan', NULL, '{"size": 2}');
INSERT INTO public."Note" VALUES (5, 'B', 'Shared', 'shared', NULL, NULL);
INSERT INTO public."Note" VALUES (6, 'A', 'Heard', 'heard', NULL, NULL);
INSERT INTO public."Note" VALUES (7, 'B', 'Keyed', 'keyed', NULL, NULL);
INSERT INTO public."Note" VALUES (8, 'A', 'Missed', 'missed', NULL, NULL);

INSERT INTO public."Part" VALUES (1, 5);
INSERT INTO public."Part" VALUES (3, 5);
INSERT INTO public."Part" VALUES (2, 6);

INSERT INTO public."Reading" VALUES ('hall', '2025-03-04 10:00:00.123456+00', 1);
INSERT INTO public."Reading" VALUES ('roof', '2025-03-04 10:00:00.5+00', 2);
INSERT INTO public."Reading" VALUES ('hall', '2025-03-04 10:00:00.123+00', 1);
INSERT INTO public."Reading" VALUES ('yard', '2025-03-04 10:00:00.250001+00', 3);
INSERT INTO public."Reading" VALUES ('yard', '2025-03-04 10:00:01+00', 4);

INSERT INTO public._prisma_migrations VALUES ('5897e1ea-dcb6-474a-a622-ce0f6f17e684', 'bb25ba968f01042b56528ed64a0846df47249154b9af62d877e10dc25caab097', '2026-12-21 01:48:24.829+00', '0_init', NULL, NULL, '2026-12-21 01:48:24.817+00', 1);

SELECT pg_catalog.setval('facet.change_id_seq', 12, true);

SELECT pg_catalog.setval('facet.listened_until', 1797817765, true);

SELECT pg_catalog.setval('public."Note_id_seq"', 8, true);

ALTER TABLE ONLY facet.api_key
    ADD CONSTRAINT api_key_hash_key UNIQUE (hash);

ALTER TABLE ONLY facet.api_key
    ADD CONSTRAINT api_key_pkey PRIMARY KEY (id);

ALTER TABLE ONLY facet.change
    ADD CONSTRAINT change_pkey PRIMARY KEY (id);

ALTER TABLE ONLY facet.idempotency
    ADD CONSTRAINT idempotency_pkey PRIMARY KEY (id);

ALTER TABLE ONLY facet.migration
    ADD CONSTRAINT migration_pkey PRIMARY KEY (version);

ALTER TABLE ONLY public."Note"
    ADD CONSTRAINT "Note_pkey" PRIMARY KEY (id);

ALTER TABLE ONLY public."Part"
    ADD CONSTRAINT "Part_pkey" PRIMARY KEY (id);

ALTER TABLE ONLY public."Reading"
    ADD CONSTRAINT "Reading_pkey" PRIMARY KEY (sensor, "takenAt");

ALTER TABLE ONLY public._prisma_migrations
    ADD CONSTRAINT _prisma_migrations_pkey PRIMARY KEY (id);

CREATE INDEX change_jsonb_hash_extended_idx ON facet.change USING btree (jsonb_hash_extended(key, (0)::bigint));

CREATE INDEX change_model_id_idx ON facet.change USING btree (model, id);

CREATE INDEX change_position_id_idx ON facet.change USING btree ("position", id);

CREATE INDEX idempotency_created_at_idx ON facet.idempotency USING btree (created_at);

CREATE TRIGGER facet_history AFTER INSERT OR DELETE OR UPDATE ON public."Note" FOR EACH ROW WHEN ((COALESCE(current_setting('facet.summarized'::text, true), ''::text) !~~ '%,Note,%'::text)) EXECUTE FUNCTION facet.record_change('Note', '{"id"}', '{"id","orgId","title","slug","body","meta"}');

CREATE TRIGGER facet_history AFTER INSERT OR DELETE OR UPDATE ON public."Part" FOR EACH ROW WHEN ((COALESCE(current_setting('facet.summarized'::text, true), ''::text) !~~ '%,Part,%'::text)) EXECUTE FUNCTION facet.record_change('Part', '{"id"}', '{"id","stock"}');

CREATE TRIGGER facet_history AFTER INSERT OR DELETE OR UPDATE ON public."Reading" FOR EACH ROW WHEN ((COALESCE(current_setting('facet.summarized'::text, true), ''::text) !~~ '%,Reading,%'::text)) EXECUTE FUNCTION facet.record_change('Reading', '{"sensor","takenAt"}', '{"sensor","takenAt","level"}');

CREATE TRIGGER facet_history_truncate BEFORE TRUNCATE ON public."Note" FOR EACH STATEMENT EXECUTE FUNCTION facet.record_change('Note', '{"id"}', '{"id","orgId","title","slug","body","meta"}');

CREATE TRIGGER facet_history_truncate BEFORE TRUNCATE ON public."Part" FOR EACH STATEMENT EXECUTE FUNCTION facet.record_change('Part', '{"id"}', '{"id","stock"}');

CREATE TRIGGER facet_history_truncate BEFORE TRUNCATE ON public."Reading" FOR EACH STATEMENT EXECUTE FUNCTION facet.record_change('Reading', '{"sensor","takenAt"}', '{"sensor","takenAt","level"}');

