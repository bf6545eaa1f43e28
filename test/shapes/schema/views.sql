CREATE VIEW "Flock" AS SELECT name, count(*)::int AS count FROM "Sheep" GROUP BY name;
CREATE VIEW "Ewe" AS SELECT id, name FROM "Sheep" WHERE id IN (SELECT "motherId" FROM "Sheep");

-- As after a migration that added the middle value: PostgreSQL sorts it last.
ALTER TYPE "Mood" RENAME VALUE 'cross' TO 'swap';
ALTER TYPE "Mood" RENAME VALUE 'very merry' TO 'cross';
ALTER TYPE "Mood" RENAME VALUE 'swap' TO 'very merry';

-- Prisma's adapter takes every session to be in UTC.
DO $$ BEGIN EXECUTE format('ALTER DATABASE %I SET TimeZone = ''Asia/Kathmandu''', current_database()); END $$;
