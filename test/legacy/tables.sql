CREATE EXTENSION citext;

CREATE TABLE "Client" (id serial PRIMARY KEY, code char(5) UNIQUE, email citext);
CREATE TABLE "Order" (
  id serial PRIMARY KEY, "clientCode" char(5) REFERENCES "Client" (code), tags citext[], sizes int[], until timestamptz,
  day date, closes time, opens timetz, weight float8, total numeric, twice int GENERATED ALWAYS AS (id * 2) STORED, "not" int
);

-- Partitioning as it was done before PostgreSQL 10, and rows that are never really deleted.
CREATE TABLE "Log" (id serial PRIMARY KEY, text text NOT NULL);
CREATE TABLE log_part () INHERITS ("Log");
CREATE FUNCTION divert() RETURNS trigger LANGUAGE plpgsql AS $$
  BEGIN IF TG_OP = 'INSERT' THEN INSERT INTO log_part SELECT NEW.*; END IF; RETURN NULL; END $$;
CREATE TRIGGER divert BEFORE INSERT ON "Log" FOR EACH ROW EXECUTE FUNCTION divert();
CREATE TRIGGER keep BEFORE UPDATE OR DELETE ON log_part FOR EACH ROW EXECUTE FUNCTION divert();

CREATE TABLE "Visit" (year int PRIMARY KEY) PARTITION BY LIST (year);
