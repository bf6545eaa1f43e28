import { closedAfterTest } from "../../../../test/closedAfterTest.js";
import { runInProcess } from "../../../../test/runInProcess.js";
import { startFacet } from "../../../../test/startFacet.js";

test("a number in an option that would be rounded is refused by its path", async () => {
  const { databaseUrl } = closedAfterTest(await startFacet());
  const run = (...args: string[]) => runInProcess(process.cwd(), { ...process.env, DATABASE_URL: databaseUrl }, args);
  const json = '{"n":9007199254740993}';
  const query = "query ($n: JSON) { usersCount(where: { address: { equals: $n } }) }";
  const refusal = "n: The number 9007199254740993 would be rounded";

  expect((await run("query", query, "--variables", json)).stdout).toContain(refusal);
  expect((await run("query", query, "--as", `{"claims":${json}}`)).stderr).toContain(`claims.${refusal}`);
  expect((await run("key", "create", "--role", "editor", "--claims", json)).stderr).toContain(refusal);
});

test("a stored number is printed with all of its digits", async () => {
  const { databaseUrl, sql } = closedAfterTest(await startFacet());
  await sql(
    `INSERT INTO "User" (name, email, address, company) VALUES ('a', 'a', '{"n":9007199254740993}', '9007199254740995')`,
  );
  const env = { ...process.env, DATABASE_URL: databaseUrl };
  const mutation = 'mutation { updateUser(id: 1, data: { name: "b" }) { address company } }';
  for (const operation of ["{ users { address company } }", mutation]) {
    const { stdout } = await runInProcess(process.cwd(), env, ["query", operation]);
    expect(stdout).toMatch(/"n": 9007199254740993\s+},\s+"company": 9007199254740995\n/);
  }
});
