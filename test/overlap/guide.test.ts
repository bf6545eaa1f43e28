import fs from "node:fs";
import path from "node:path";
import { closedAfterTest } from "../closedAfterTest.js";
import { createTestDatabase } from "../database.js";
import { facet, launch, startServer } from "../facet.js";
import { sql } from "../sql.js";
import { ADMIN_KEY } from "../startFacet.js";
import { tempFolder, writeFiles } from "../tempFolder.js";
import { until } from "../until.js";

const guide = fs.readFileSync("docs/how-to/migrations.md", "utf8");
const between = (from: string, to: string) => guide.slice(guide.indexOf(from), guide.indexOf(to));
const blocksOf = (text: string) =>
  [...text.matchAll(/```(\w+)\n([^]*?)```/g)].map(([, language, body]) => [language, body]);
const commandsOf = (block: string) =>
  block
    .trim()
    .split("\n")
    .map((line) => line.split(" ").slice(2));

test("the guide renames and removes a field while every request is served", async () => {
  const cwd = tempFolder();
  const [laptop, production] = await Promise.all(
    [1, 2].map(async () => {
      const database = await createTestDatabase({ empty: true });
      closedAfterTest({ close: database.drop });
      return { cwd, env: { DATABASE_URL: database.url, FACET_ADMIN_KEY: ADMIN_KEY } };
    }),
  );
  const url = production.env.DATABASE_URL;
  const ciLines = commandsOf(blocksOf(between("## In CI", "## Rename with"))[0][1]);
  const check = async () => JSON.parse((await launch(production, ...ciLines[0], "--json").finished).stdout);
  const harms = async () => (await check()).findings.filter(({ harm }) => harm);

  async function follow(from: string, to: string) {
    for (const [language, body] of blocksOf(between(from, to))) {
      if (language === "sh")
        for (const args of commandsOf(body)) await facet(args[0] === "usage" ? production : laptop, ...args);
      if (language === "sql") {
        const latest = fs
          .readdirSync(path.join(cwd, "prisma/migrations"))
          .filter((name) => /^\d/.test(name))
          .sort()
          .at(-1);
        writeFiles(cwd, { [`prisma/migrations/${latest}/migration.sql`]: body });
      }
      for (const [, file, hunk] of language === "diff" ? body.matchAll(/^--- (.*)\n((?:(?!--- ).*\n)+)/gm) : []) {
        const [before, after] = [/^\+.*\n/gm, /^-.*\n/gm].map((other) => hunk.replace(other, "").replace(/^./gm, ""));
        const text = fs.readFileSync(path.join(cwd, file), "utf8");
        expect(text).toContain(before);
        writeFiles(cwd, { [file]: text.replace(before, after) });
      }
    }
  }

  /** Writes and reads a field through one server until it is stopped. */
  async function serve(field: string) {
    const server = await startServer(production);
    const wrong = [];
    let [runs, sent] = [true, 0];
    const traffic = (async () => {
      while (runs) {
        const note = `{ title: "${field} ${++sent}", ${field}: "${field} ${sent}" }`;
        const answer = await server.post(`mutation Save { createNote(data: ${note}) { title ${field} } }`, ADMIN_KEY);
        if (answer.errors || answer.data.createNote[field] !== answer.data.createNote.title) wrong.push(answer);
        await new Promise((resolve) => setTimeout(resolve, 20));
      }
    })();
    return async () => {
      await until(() => sent > 1);
      runs = false;
      await traffic.then(() => server.stop());
      expect(wrong).toEqual([]);
    };
  }

  async function release(field: string) {
    for (const args of ciLines) await facet(production, ...args);
    return serve(field);
  }

  await facet({ ...laptop, inProcess: true }, "init");
  await facet(production, "migrate", "deploy");
  await sql(url, `INSERT INTO "Note" (title, body) SELECT n, n FROM generate_series(1, 12000) n`);
  const stopOriginal = await serve("body");

  await follow("**Release 1**", "## Remove with");
  const stopFirst = await release("text");
  await stopOriginal();

  await follow("## Remove with", "**Release 3**");
  expect(await facet(production, "usage", "Note.body")).toContain("Save");
  expect((await harms()).map(({ kind, coordinate, uses }) => [kind, coordinate, uses[0].operation])).toEqual([
    ["client", "Note.body", "Save"],
    ["client", "NoteCreateInput.body", "Save"],
  ]);
  await sql(url, "UPDATE facet.usage SET last_used_at = now() - interval '8 days'");
  const stopSecond = await release("text");

  await follow("**Release 3**", "## Locks");
  expect((await harms()).map(({ kind }) => kind)).toEqual(["loss", "release"]);
  writeFiles(cwd, { [`prisma/migrations/${(await check()).pending[0]}/accept-loss`]: "" });
  expect(await harms()).toMatchObject([{ kind: "release", message: expect.stringContaining('reads "Note"."body"') }]);
  await stopFirst();
  const stopThird = await release("text");
  await Promise.all([stopSecond(), stopThird()]);
  expect(
    await sql(url, `SELECT to_jsonb(n) FROM "Note" n WHERE text IS DISTINCT FROM title OR to_jsonb(n) ? 'body'`),
  ).toEqual([]);
}, 240_000);
