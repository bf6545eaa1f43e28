import { execFileSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "@jest/globals";
import { FACET, facet, launch, query, refusal, startServer } from "../../../../test/facet.js";
import { until } from "../../../../test/until.js";
import { tempFolder, writeFiles } from "../../../../test/tempFolder.js";

// A folder with no facet.config.ts, so these are the example modules.
const place = { cwd: tempFolder() };
const here = { ...place, inProcess: true };
const cluster = path.join(place.cwd, ".facet/example/postgres");
const databaseIsRunning = () => fs.existsSync(path.join(cluster, "postmaster.pid"));
let adminKey: string | undefined;

test("a first start that is killed half-way is finished by the next, which prints a key", async () => {
  const killed = launch(place, "serve");
  await until(() => killed.stderr.includes("Loaded "));
  killed.child.kill("SIGKILL");
  await killed.finished;

  const server = await startServer(place);
  adminKey = server.key;
  const { data } = await server.post(
    `{ post(id: 5) { id } beast(name: "Manticore") { name } account(id: "123") { id } }`,
  );
  expect(data).toEqual({ post: { id: 5 }, beast: { name: "Manticore" }, account: { id: "123" } });
  await server.post(`mutation { deleteBeast(name: "Manticore") { id } }`);
  expect((await server.stop("SIGINT")).code).toBe(0);
  expect(databaseIsRunning()).toBe(false);
});

test("a later start keeps the data and the key, and shares its database with other commands", async () => {
  const [server, key] = await Promise.all([startServer(place), facet(place, "key", "create", "--role", "viewer")]);
  expect(server.key).toBeUndefined();
  expect(server.run.stdout).toContain("For another admin key: npx facet key create --role admin\n");
  expect(await server.post(`{ beast(name: "Manticore") { id } }`, adminKey)).toEqual({ data: { beast: null } });
  expect(key).toMatch(/^\S+\n$/);
  expect((await server.post("{ accountsCount }", key.trim())).errors).toBeUndefined();

  const id = /^(\S+) +viewer/m.exec(await facet(here, "key", "list"))![1]!;
  const busy = { ...place, env: { PORT: new URL(server.url()).port } };
  const [report] = await Promise.all([refusal(busy, "serve"), facet(here, "key", "revoke", id)]);
  expect(report).toMatch(/Port \d+ is in use/);
  await until(async () => (await server.post("{ accountsCount }", key.trim())).errors);

  await server.stop("SIGKILL");
  await until(() => !databaseIsRunning());
});

test("a server that npm started stops when npm is stopped", async () => {
  writeFiles(place.cwd, { "package.json": JSON.stringify({ scripts: { facet: "facet" } }) });
  writeFiles(place.cwd, { "node_modules/.bin/facet": `#!/bin/sh\nexec "${FACET.join('" "')}" "$@"` });
  fs.chmodSync(path.join(place.cwd, "node_modules/.bin/facet"), 0o755);
  const server = await startServer({ ...place, command: ["npm", "run", "facet"] });
  await server.stop("SIGTERM");
  await until(() => !databaseIsRunning());
});

test("this repository's npm start passes SIGTERM on, and ends only after the server has", async () => {
  const env = { DATABASE_URL: "", FACET_DATA_DIR: path.dirname(cluster) };
  const run = launch({ cwd: ".", env, command: ["npm"] }, "start");
  await until(() => /admin key.*\n/i.test(run.stdout));
  run.child.kill("SIGTERM");
  expect(await once(run.child, "exit")).toEqual([0, null]);
  expect(run.stdout).toContain("For another admin key: npm run -s facet -- key create --role admin\n");
  expect(databaseIsRunning()).toBe(false);
});

test("query prints JSON alone, and fails when the answer has errors", async () => {
  const operation = "query ($text: String!) { echo(toEcho: $text) }";
  const [answer, failed] = await Promise.all([
    facet(place, "query", operation, "--variables", '{"text": "hi"}'),
    launch(place, "query", "{ nonsense }").finished,
  ]);
  expect(JSON.parse(answer).data.echo).toContain("hi");
  expect([failed.code, JSON.parse(failed.stdout).errors.length]).toEqual([1, 1]);
  expect(await refusal(here, "query", operation, "--variables", "[1]")).toContain("Give a JSON object");
  expect(await refusal(here, "scaffold")).toContain("Run `facet init` first.");
  expect(databaseIsRunning()).toBe(false);
});

test("--no-sample leaves it empty until seed, and --workers replaces a worker that dies", async () => {
  const empty = { cwd: tempFolder(), inProcess: true };
  const server = await startServer(empty, "--no-sample", "--workers", "2");
  const workers = () =>
    execFileSync("ps", ["-A", "-o", "pid=,ppid=,args="], { encoding: "utf8" })
      .split("\n")
      .map((line) => line.trim().split(/\s+/))
      .filter((fields) => Number(fields[1]) === server.run.child.pid && fields.at(-1)!.endsWith("worker.js"))
      .map(([pid]) => Number(pid));
  const [victim] = workers();
  process.kill(victim!, "SIGKILL");
  await until(() => workers().length === 2 && !workers().includes(victim!));
  expect(await server.post("{ postsCount }")).toEqual({ data: { postsCount: 0 } });

  await facet(empty, "seed");
  expect((await query(empty, "{ postsCount }")).postsCount).toBeGreaterThan(0);
  const survivors = workers();
  expect((await server.stop("SIGTERM")).code).toBe(0);
  for (const pid of survivors) expect(() => process.kill(pid, 0)).toThrow("ESRCH");
});
