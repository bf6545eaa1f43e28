import { spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import type { TLSSocket } from "node:tls";
import { afterAll, beforeAll, expect, test } from "@jest/globals";
import { closedAfterTest } from "../../../../test/closedAfterTest.js";
import { findProgram } from "../../../../test/programs.js";
import { sql } from "../../../../test/sql.js";
import { describeSlow } from "../../../../test/suite.js";
import { tempFolder } from "../../../../test/tempFolder.js";
import { until } from "../../../../test/until.js";
import { Listener } from "../../../history/src/feed/Listener.js";
import { Pool, type PoolOptions } from "../client/Pool.js";
import { Cluster } from "../../../migrate/src/embedded/Cluster.js";
import { PostgresTools } from "../../../migrate/src/embedded/PostgresTools.js";
import { withScratchDatabase } from "../../../migrate/src/migrate/withScratchDatabase.js";
import { Client } from "./Client.js";

const ENCRYPTED = "SELECT ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid()";
const failure = (url: string) =>
  sql(url, "SELECT").then(
    () => "It connected.",
    (error: Error) => error.message,
  );
const offeredIn = (message: string) => message.match(/(?<=^ {2})postgres.*/gm) ?? [];

test("a URL that cannot be read is refused without being quoted", async () => {
  for (const url of ["postgresql://me:se/cret@127.0.0.1/db", "postgresql://me:se?cret@127.0.0.1/db"]) {
    expect(await failure(url)).toMatch(/^The database's URL must be .* write \/ as %2F and \? as %3F\.$/);
  }
  expect(await failure("postgresql://127.0.0.1/db?sslrootcert=absent.pem")).toMatch(
    /^Cannot read the file that sslrootcert names .* or .*prisma.absent.pem/,
  );
});

test("a server without TLS is not spoken to in the clear unless the URL allows it", async () => {
  const url = process.env.FACET_TEST_SERVER_URL!;
  for (const query of ["sslmode=prefer", "channel_binding=require"]) {
    expect(offeredIn(await failure(`${url}?${query}`))).toEqual([`${url.replace(/:\w+@/, ":****@")}?sslmode=disable`]);
  }
  expect(await failure(`${url}?sslmode=disable&channel_binding=require`)).toMatch("with channel binding");
  expect(await sql(`${url}?sslaccept=accept_invalid_certs`, ENCRYPTED)).toEqual([{ ssl: false }]);
});

describeSlow("a TLS-only server with a private CA", () => {
  const dataDir = tempFolder();
  const files = tempFolder();
  const cluster = new Cluster(dataDir, false);
  let port: string;
  /** The certificate is for `localhost`, and not for its address. */
  const urlOf = (rest: string, user = "app") =>
    `postgresql://${user}:pa#ss@${rest.replace("?", `:${port}/facet?`).replaceAll("~", files)}`;

  beforeAll(async () => {
    const openssl = (args: string) =>
      expect(spawnSync(findProgram("openssl"), args.split(" "), { cwd: files }).status).toBe(0);
    const request = (name: string, subject: string) =>
      `req -newkey rsa:2048 -nodes -keyout ${name}.key -subj /CN=${subject}`;
    for (const name of ["ca", "other"]) openssl(`${request(name, name)} -x509 -out ${name}.pem`);
    for (const [name, subject] of Object.entries({ server: "localhost", client: "holder" })) {
      openssl(`${request(name, subject)} -out ${name}.csr`);
      openssl(`x509 -req -sha256 -in ${name}.csr -CA ca.pem -CAkey ca.key -CAcreateserial -out ${name}.pem`);
    }
    openssl("pkcs12 -export -in client.pem -inkey client.key -passout pass:sesame -out client.p12");

    const owner = await cluster.open();
    for (const role of ["app", "clear", "trusted", "holder"])
      await owner.query(`CREATE ROLE ${role} LOGIN SUPERUSER PASSWORD 'pa#ss'`);
    await owner.end();
    await cluster.stop();
    const folder = path.join(dataDir, "postgres");
    for (const name of ["ca.pem", "server.pem", "server.key"]) {
      fs.writeFileSync(path.join(folder, name), fs.readFileSync(path.join(files, name)), { mode: 0o600 });
      new PostgresTools(folder).adopt(path.join(folder, name));
    }
    fs.appendFileSync(
      path.join(folder, "postgresql.auto.conf"),
      "ssl = on\nssl_cert_file = 'server.pem'\nssl_key_file = 'server.key'\nssl_ca_file = 'ca.pem'\n",
    );
    const methods = { clear: "password", trusted: "trust", holder: "cert", app: "scram-sha-256" };
    const rules = Object.entries(methods).map(([role, method]) => `hostssl all ${role} 127.0.0.1/32 ${method}\n`);
    fs.writeFileSync(
      path.join(folder, "pg_hba.conf"),
      `host all postgres 127.0.0.1/32 scram-sha-256\n${rules.join("")}`,
    );
    await (await cluster.open()).end();
    ({ port } = new URL(cluster.url("facet")));
  });
  afterAll(() => cluster.stop());

  test.each([
    "localhost?sslmode=verify-full&sslrootcert=~/ca.pem",
    "localhost?sslmode=require&sslrootcert=~/ca.pem&channel_binding=require",
    "localhost?sslrootcert=~/ca.pem&sslnegotiation=direct",
    "localhost?sslcert=~/ca.pem&sslaccept=strict",
    "127.0.0.1?sslmode=verify-ca&sslrootcert=~/ca.pem",
    "127.0.0.1?sslmode=require&sslaccept=accept_invalid_certs",
    "127.0.0.1?sslmode=require&uselibpqcompat=true",
    "127.0.0.1?sslmode=no-verify",
    "127.0.0.1?ssl=no-verify",
  ])("%s connects", async (rest) => {
    expect(await sql(urlOf(rest), ENCRYPTED)).toEqual([{ ssl: true }]);
  });

  test.each([
    "sslcert=~/client.pem&sslkey=~/client.key&sslrootcert=~/ca.pem",
    "sslcert=~/ca.pem&sslidentity=~/client.p12&sslpassword=sesame",
  ])("%s signs in with a certificate", async (query) =>
    expect(await sql(urlOf(`localhost?${query}`, "holder"), ENCRYPTED)).toEqual([{ ssl: true }]),
  );

  test.each([
    "localhost?",
    "localhost?sslaccept=accept_invalid_certs",
    "localhost?sslmode=prefer",
    "localhost?sslmode=require&password=pa%23ss",
    "localhost?sslmode=verify-ca",
    "localhost?ssl=true",
    "localhost?sslrootcert=system",
    "localhost?sslmode=verify-ca&sslrootcert=~/other.pem",
    "localhost?sslmode=verify-full&sslaccept=accept_invalid_certs",
    "127.0.0.1?sslmode=require&sslrootcert=~/ca.pem",
    "127.0.0.1?sslmode=verify-full&sslrootcert=~/ca.pem",
    "127.0.0.1?sslmode=verify-ca&sslcert=~/ca.pem",
  ])("%s is refused, with URLs that connect", async (rest) => {
    const message = await failure(urlOf(rest));
    expect(message).not.toMatch(/pa(#|%23)ss|is running/);
    // That one is for a server with a public authority.
    const offers = offeredIn(message).filter((url) => !url.endsWith("verify-full"));
    expect(offers).not.toEqual([]);
    for (const offer of offers) {
      const url = offer.replaceAll("****", "pa%23ss").replace("/path/to", files);
      expect(await sql(url, ENCRYPTED)).toEqual([{ ssl: true }]);
    }
  });

  test.each(["clear", "trusted"])("channel_binding=require refuses to sign in unbound, as %s", async (role) => {
    const url = urlOf("localhost?sslmode=no-verify", role);
    expect(await sql(url, ENCRYPTED)).toEqual([{ ssl: true }]);
    expect(offeredIn(await failure(`${url}&channel_binding=require`))).toEqual([url.replace("pa#ss", "****")]);
  });

  test("the pool, the listener, a scratch database and a request to cancel read the URL alike", async () => {
    const url = urlOf("127.0.0.1?sslmode=verify-ca&sslrootcert=~/ca.pem&channel_binding=require");
    const options = { size: 1, waitMs: 5000, limits: { statementMs: 5000, resultBytes: 1e6 } } as PoolOptions;
    expect((await closedAfterTest(new Pool(url, options)).query(ENCRYPTED)).rows).toEqual([{ ssl: true }]);
    await expect(
      closedAfterTest(new Pool(urlOf("localhost?sslmode=require"), options)).query("SELECT"),
    ).rejects.toHaveProperty("cause.message", expect.stringContaining("sslmode=no-verify"));
    expect(await withScratchDatabase(url, (scratch) => sql(scratch, ENCRYPTED))).toEqual([{ ssl: true }]);
    await sql(url, "CREATE SCHEMA facet; CREATE SEQUENCE facet.listened_until");
    await new Promise<void>((resolve) => closedAfterTest(new Listener(url, resolve)));

    const client = new Client({ connectionString: url });
    await client.connect();
    closedAfterTest({ close: () => client.end() });
    const sleeping = client.query("SELECT pg_sleep(20)").catch((error: unknown) => error);
    await until(async () => (await sql(url, "SELECT FROM pg_stat_activity WHERE wait_event = 'PgSleep'")).length > 0);
    const side = client.requestCancel();
    await once(side, "sslconnect");
    expect((side.stream as TLSSocket).encrypted).toBe(true);
    expect(await sleeping).toMatchObject({ code: "57014" });
  });
});
