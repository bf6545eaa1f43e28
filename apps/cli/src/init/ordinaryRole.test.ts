import fs from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, expect, test } from "@jest/globals";
import { createRole } from "../../../../test/createRole.js";
import { createTestDatabase, type TestDatabase } from "../../../../test/database.js";
import { launch, refusal, type Run, startServer } from "../../../../test/facet.js";
import { sql } from "../../../../test/sql.js";
import { tempFolder } from "../../../../test/tempFolder.js";

const place = { cwd: tempFolder() };

let database: TestDatabase;
let role: string;
let init: Run;
let server: Awaited<ReturnType<typeof startServer>>;
beforeAll(async () => {
  database = await createTestDatabase({ empty: true });
  const created = await createRole(database.url);
  role = created.role;
  await sql(
    database.url,
    `${fs.readFileSync("test/hosted.sql", "utf8")}
     INSERT INTO members (email) VALUES ('ann@example.com'); INSERT INTO payments VALUES (1, 2025, 1);
     INSERT INTO diaries (shared, locked) VALUES (true, true), (false, false); INSERT INTO vaults DEFAULT VALUES;
     GRANT USAGE ON SCHEMA extensions, auth TO ${role}; GRANT USAGE ON ALL SEQUENCES IN SCHEMA public TO ${role};
     GRANT SELECT, INSERT, UPDATE, DELETE ON ALL TABLES IN SCHEMA public TO ${role};
     REVOKE ALL ON posts FROM ${role}; REVOKE INSERT ON boxes FROM ${role}`,
  );
  init = await launch(place, "init", "--from-database", created.url, "--schemas", "public").finished;
  server = await startServer(place);
});
afterAll(async () => {
  await server?.stop();
  await database.drop();
});

async function refusalOf(mutation: string): Promise<string> {
  const [{ extensions, message }] = (await server.post(`mutation { ${mutation} { __typename } }`)).errors;
  return `${extensions.code}: ${message}`;
}

test("a role that may create nothing gets a project, and the grants for the rest", () => {
  expect(init.code).toBe(0);
  expect(fs.readFileSync(path.join(place.cwd, ".env"), "utf8")).toContain(`//${role}:pa%23ss%24word@`);
  expect(init.stderr).toContain(`To take it in: GRANT SELECT ON public.posts TO ${role};`);
  expect(init.stderr).toContain(
    `\n  GRANT USAGE, CREATE ON SCHEMA public TO ${role};\n  GRANT CREATE ON DATABASE test_`,
  );
});

test("init and start-up say what the role will not see or do", () => {
  for (const { stderr } of [init, server.run]) {
    expect(stderr).toContain(`Row-level security is on for Vault. No policy lets the role ${role} read`);
    expect(stderr).toContain(
      `Row-level security is on for Diary. The policies for the role ${role} limit every caller`,
    );
    expect(stderr).toContain(`have the owner run:\n  GRANT INSERT ON public.boxes TO ${role};\n`);
  }
});

test("the first serve leads to rows, which anonymous callers do not see", async () => {
  const query = new URL(/first query: (\S+)/.exec(server.run.stdout)![1]!).searchParams.get("query")!;
  expect(await server.post(query)).toEqual({ data: { diaries: [{ id: 1, shared: true, locked: true }] } });
  expect(await server.post(query, "")).toEqual({ data: { diaries: [] } });
});

test("what a policy or a missing grant refuses is FORBIDDEN", async () => {
  expect([
    await refusalOf("createDiary(data: { shared: false })"),
    await refusalOf("updateDiary(id: 1, data: { locked: false })"),
    await refusalOf("deleteDiary(id: 1)"),
    await refusalOf("createBox(data: { a: 1 })"),
  ]).toEqual([
    "FORBIDDEN: The table's row-level security refuses a row with these values.",
    "FORBIDDEN: The table's row-level security does not allow you to update this Diary.",
    "FORBIDDEN: The table's row-level security does not allow you to delete this Diary.",
    "FORBIDDEN: The database refuses this to the server's role: permission denied for table boxes.",
  ]);
});

test("a foreign key on partitions is a relation, and a refused deletion names its model", async () => {
  expect((await server.post("{ members { paymentsCount } }")).data).toEqual({ members: [{ paymentsCount: 1 }] });
  expect(await refusalOf('deleteMember(id: "1")')).toMatch(/^CONFLICT: Payment rows still refer to this row/);
});

test("a trigger fills the required tsvector, and comments are descriptions", async () => {
  expect(await server.post('mutation { createDoc(data: { title: "Figs" }) { id } }')).toEqual({
    data: { createDoc: { id: 1 } },
  });
  const { data } = await server.post('{ __type(name: "Member") { description fields { name description } } }');
  expect(data.__type.description).toBe('People who pay. } model Evil { */ "quoted" $& \\ `${x}`');
  expect(data.__type.fields).toContainEqual({ name: "email", description: 'Where we write. @map("other")' });
});

test("citext ignores letter case though its schema is not on the role's path, and start-up stops where it could not", async () => {
  const { data } = await server.post('{ membersCount(where: { email: { equals: "ANN@example.com" } }) }');
  expect(data).toEqual({ membersCount: 1 });
  await sql(database.url, `REVOKE USAGE ON SCHEMA extensions FROM ${role}`);
  expect(await refusal(place, "serve")).toContain(`GRANT USAGE ON SCHEMA extensions TO ${role};`);
});
