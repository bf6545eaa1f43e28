import { PrismaPg } from "@prisma/adapter-pg";
import pg from "pg";
import { createTestDatabase, generateFixtureClient } from "../database.js";
import { schemaDirFor, type RelationMode } from "../relationModes.js";
import { startFacet } from "../startFacet.js";
import { comparable } from "./comparable.js";
import { mendPrismasDatabase } from "./differences.js";
import { keyOf, LINK_TABLES, MODELS, type Tables } from "./layout.js";
import { models } from "./models.js";
import type { RandomWrite } from "./RandomWrite.js";

const TABLES = [...MODELS, ...Object.keys(LINK_TABLES)];
const THEN = "'2020-01-01'";
const noteKey = (no: number) => `'c${`${no}`.repeat(24)}'`;

/** One statement, since foreign keys are checked at its end. */
const EMPTY = `WITH ${TABLES.map((table, at) => `d${at} AS (DELETE FROM "${table}")`).join()} SELECT`;

const rows = (table: string, columns: string, ...values: string[]) =>
  `INSERT INTO "${table}" ("updatedAt", ${columns}) VALUES ${values.map((row) => `(${THEN}, ${row})`).join()};`;

const FIRST_ROWS = `
  ${rows("Team", "id", "1", "2", "3")}
  ${rows("Member", `id, "teamId", "mentorId"`, "1, 1, NULL", "2, 1, 1", "3, 2, 1", "4, NULL, NULL")}
  ${rows("Profile", `id, "memberId"`, "1, 1", "2, 2", "3, NULL")}
  ${rows("Passport", `id, "memberId"`, "1, 1", "2, 3")}
  ${rows("Project", `"teamId", code`, "1, 1", "1, 2", "2, 1", "2, 3", "3, 4")}
  ${rows("Note", "id, no", `${noteKey(1)}, 1`, `${noteKey(2)}, 2`)}
  ${rows("Task", `id, "teamId", code, "noteId"`, `1, 1, 1, ${noteKey(1)}`, "2, 1, 1, NULL", `3, 2, 1, ${noteKey(1)}`, "4, NULL, NULL, NULL")}
  ${rows("Tag", "id", "1", "2", "3")}
  ${rows("Sample", `id, "teamId", cuid1, cuid2, uuid4, uuid7, nanoid, nanoid9`, ...["1, 1", "2, 2"].map((keys) => `${keys}, '', '', gen_random_uuid(), '', '', ''`))}
  INSERT INTO "_MemberToTag" VALUES (1, 1), (1, 2), (2, 1), (3, 3);
  INSERT INTO "_NoteToTag" VALUES (${noteKey(1)}, 1), (${noteKey(2)}, 1), (${noteKey(2)}, 2);
  INSERT INTO "_Tags" VALUES (1, 2), (2, 3), (3, 1);`;

/** So that the next write shows which times it moves, and does not show how many keys a failed one drew. */
const REWIND = `${MODELS.map((model) => `UPDATE "${model}" SET "updatedAt" = ${THEN} WHERE "updatedAt" > ${THEN};`).join("")}
  UPDATE "Sample" SET "touchedAt" = NULL WHERE "touchedAt" IS NOT NULL;
  SELECT setval('"Sample_id_seq"', coalesce(max(id), 1)) FROM "Sample";`;

const READ = TABLES.map((table) => `SELECT * FROM "${table}";`).join("");

export interface Outcome {
  /** The count or the keys that the write answered with. Undefined if it failed. */
  answer?: unknown;
  error?: Error;
  tables: Tables;
}

/** A database, and the client that writes to it. */
async function openWriter(url: string, client: () => any) {
  const direct = new pg.Client({ connectionString: url, types: { getTypeParser: () => (text: string) => text } });
  await direct.connect();
  await direct.query("SET TimeZone = 'UTC'");
  async function read(before: string): Promise<Tables> {
    const results = ((await direct.query(before + READ)) as any).slice(-TABLES.length);
    return comparable(Object.fromEntries(TABLES.map((table, at) => [table, results[at].rows])));
  }
  return {
    direct,
    reset: () => read(`${EMPTY}; ${FIRST_ROWS}`),
    async write({ model, method, args }: RandomWrite): Promise<Outcome> {
      await direct.query(REWIND);
      const keys = (row: any) => row && (row.count ?? keyOf(model).map((column) => row[column]));
      const delegate = client()[model.toLowerCase()];
      const outcome = await delegate[method](args).then(
        (result: any) => ({ answer: Array.isArray(result) ? [...result].map(keys) : keys(result) }),
        (error: Error) => ({ error }),
      );
      return { ...outcome, tables: await read("") };
    },
  };
}

/** Facet's `context.db` for an admin and plain Prisma Client, each on a database of its own. */
export async function startPair(mode: RelationMode) {
  const schemaDir = schemaDirFor(import.meta.url, mode);
  const { PrismaClient } = await import(await generateFixtureClient(schemaDir));
  const api = await startFacet({ schemaDir, config: { prisma: PrismaClient, modules: [{ name: "alike", models }] } });
  const database = await createTestDatabase({ schemaDir });
  const client = new PrismaClient({ adapter: new PrismaPg(database.url), errorFormat: "minimal" });
  const facet = await openWriter(api.databaseUrl, () => api.facet.contextFor({ roles: ["admin"] }, "alike").db);
  const prisma = await openWriter(database.url, () => client);
  await prisma.direct.query(mendPrismasDatabase(mode));
  return {
    facet,
    prisma,
    url: api.databaseUrl,
    async close() {
      await Promise.all([facet.direct.end(), prisma.direct.end(), client.$disconnect()]);
      await Promise.all([api.close(), database.drop()]);
    },
  };
}
