CREATE TABLE "Note" (
  "id" SERIAL PRIMARY KEY,
  "orgId" TEXT NOT NULL,
  "title" TEXT NOT NULL,
  "slug" TEXT NOT NULL,
  "body" TEXT,
  "meta" JSONB
);

CREATE TABLE "Reading" (
  "sensor" TEXT NOT NULL,
  "takenAt" TIMESTAMPTZ(6) NOT NULL,
  "level" INTEGER NOT NULL,
  PRIMARY KEY ("sensor", "takenAt")
);

CREATE TABLE "Part" ("id" INTEGER PRIMARY KEY, "stock" INTEGER NOT NULL);
