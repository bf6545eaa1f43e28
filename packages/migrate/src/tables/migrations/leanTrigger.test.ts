import { randomUUID } from "node:crypto";
import pg from "pg";
import { createTestDatabase } from "../../../../../test/database.js";
import { type Dice, forAll } from "../../../../../test/random/Dice.js";
import { MIGRATIONS } from "../migrations.js";
import { LEAN_TRIGGER } from "./leanTrigger.js";

const guest = `role_${randomUUID().replaceAll("-", "")}`;

const COLUMNS = `id int PRIMARY KEY, part int NOT NULL DEFAULT 1, title text, "a,""b" text, at timestamptz, weight float8,
  photo bytea, doc jsonb, raw json, owner int`;
const ALL = String.raw`id,part,title,"a,\"b",at,weight,photo,doc,raw,owner`;

/** Each table's further definition, and its trigger's arguments after the model. */
const TABLES: Record<string, [string, ...string[]]> = {
  whole: [")", "{id}", `{${ALL}}`],
  hiding: [
    ", FOREIGN KEY (owner) REFERENCES whole ON DELETE CASCADE ON UPDATE CASCADE)",
    "{id}",
    "{id,title,doc,owner}",
  ],
  compound: [")", "{id,part}", "{id,part,at,raw}"],
  further: [")", "{id}", "{id,photo}", "{weight,doc}", "{}"],
  computing: [", share int GENERATED ALWAYS AS (6 / (part - 2)) VIRTUAL)", "{id}", "{id,title}", "{share}", "{share}"],
  unkeyed: [")", "{id}", "{title,doc,raw}"],
  renamed: [")", "{former}", "{former,title,dropped}"],
  parted: [") PARTITION BY RANGE (id)", "{id}", `{${ALL}}`],
};

const VALUES: Record<string, string[]> = {
  part: ["1", "2", "3"],
  title: ["'a'", "'null'", "'a null, or (null)'", "NULL"],
  '"a,""b"': ["'x'", "NULL"],
  at: ["'2020-01-01 00:00:00.000001Z'", "NULL"],
  weight: ["0.1", "0.1000000000000001", "NULL"],
  photo: [String.raw`'\x00ff'`, "NULL"],
  doc: [`'{"a": 1}'`, `'{"a": 1.0}'`, `'{"a": 1, "b": null}'`, "'null'", "NULL"],
  raw: ["'[1]'", "'null'", String.raw`'"\u0000"'`, "'1e999999'", "NULL"],
  owner: ["(SELECT min(id) FROM whole)", "NULL"],
};

const SETTINGS = [
  "SET LOCAL facet.actor = 'Ann'",
  "SET LOCAL TimeZone = 'Pacific/Chatham'",
  "SET LOCAL bytea_output = 'escape'",
  "SET LOCAL extra_float_digits = -5",
  "SET LOCAL facet.summarized = 'on'",
  "SET LOCAL facet.unrecorded = 'Other'",
  `SET LOCAL ROLE ${guest}`,
];

function tableSql(name: string): string {
  const [rest, ...args] = TABLES[name];
  const call = `EXECUTE FUNCTION facet.record_change(${[name, ...args].map(pg.escapeLiteral).join()})`;
  return `CREATE TABLE ${name} (${COLUMNS}${rest};
    CREATE TRIGGER facet_history AFTER INSERT OR UPDATE OR DELETE ON ${name} FOR EACH ROW
    WHEN (facet.records_rows('${name}')) ${call};
    CREATE TRIGGER facet_history_truncate BEFORE TRUNCATE ON ${name} ${call};`;
}

async function open(migrations: readonly string[]) {
  const database = await createTestDatabase({ empty: true });
  const client = new pg.Client(database.url);
  await client.connect();
  await client.query("CREATE SCHEMA facet; CREATE TABLE facet.migration (version int, applied_at timestamptz)");
  for (const migration of migrations) await client.query(migration);
  await client.query(`${Object.keys(TABLES).map(tableSql).join("")}
    CREATE TABLE low PARTITION OF parted FOR VALUES FROM (0) TO (4); CREATE TABLE high PARTITION OF parted DEFAULT;
    LISTEN facet_change`);
  let notifications = 0;
  client.on("notification", () => notifications++);
  return {
    client,
    /** The entries that a transaction makes, and how many notifications it sends. */
    async record(script: string) {
      await client.query("DELETE FROM facet.change");
      notifications = 0;
      await client.query(script);
      const { rows } = await client.query(
        `SELECT actor, model, kind, key::text, before::text, after::text, lacks::text, unrecorded,
           dense_rank() OVER (ORDER BY operation) AS operation FROM facet.change ORDER BY id`,
      );
      return { entries: rows, notifications };
    },
    close: () => client.end().then(database.drop),
  };
}

let earlier: Awaited<ReturnType<typeof open>>;
let lean: typeof earlier;
beforeAll(async () => {
  earlier = await open(MIGRATIONS.slice(0, MIGRATIONS.indexOf(LEAN_TRIGGER)));
  lean = await open(MIGRATIONS);
  await lean.client.query(`CREATE ROLE ${guest}`);
  for (const { client } of [earlier, lean]) await client.query(`GRANT ALL ON ALL TABLES IN SCHEMA public TO ${guest}`);
});
afterAll(() => Promise.all([earlier.close(), lean.close()]));

function randomStatement(dice: Dice, table: string, nextKeys: () => number): string {
  const columns = [...new Set(dice.times(1, 4, () => dice.pick(Object.keys(VALUES))))];
  const values = columns.map((column) => dice.pick(VALUES[column]));
  const changes = columns.map((column, at) => `${column} = ${values[at]}`).join();
  const where = `WHERE id % ${1 + dice.below(2)} = 0`;
  const insert = `INSERT INTO ${table} (id, ${columns}) VALUES ${dice.times(1, 3, () => `(${1 + dice.below(6)}, ${values})`)}`;
  return dice.pick([
    `${insert} ON CONFLICT DO NOTHING`,
    `${insert} ON CONFLICT DO NOTHING`,
    `INSERT INTO ${table} (id, ${columns}) VALUES (2, ${values}) ON CONFLICT (id) DO UPDATE SET ${changes}`,
    `UPDATE ${table} SET ${changes} ${where}`,
    `UPDATE ${table} SET ${changes} ${where}`,
    `UPDATE ${table} SET id = id + ${nextKeys()}, ${changes} ${where}`,
    `DELETE FROM ${table} ${where}`,
    `TRUNCATE ${table} CASCADE`,
  ]);
}

test("random writes are recorded and announced as the trigger before it did", async () => {
  const seen = new Set<string>();
  await forAll(1, 200, async (dice) => {
    const listening = `SELECT setval('facet.listened_until', ${dice.oneIn(2) ? 1 : 1e11})`;
    const emptying = Object.keys(TABLES).map((table) => `DELETE FROM ${table};`);
    for (const { client } of [earlier, lean]) await client.query(emptying.join("") + listening);
    const tables = dice.times(1, 2, () => dice.pick(Object.keys(TABLES)));
    let offset = 8;
    const statement = () => randomStatement(dice, dice.pick(["whole", ...tables, ...tables]), () => (offset *= 2));
    const summary = `INSERT INTO facet.change (actor, model, kind) VALUES ('', '${tables[0]}', 'IMPORTED')`;
    const transaction = () => [
      ...(dice.oneIn(8) ? [summary, "SET LOCAL facet.summarized = 'on'"] : []),
      ...dice.times(0, 3, () => dice.pick(SETTINGS)),
      ...dice.times(1, 5, statement),
    ];
    for (const script of dice.times(1, 4, () => transaction().join(";\n"))) {
      const expected = await earlier.record(script);
      expect({ script, ...(await lean.record(script)) }).toEqual({ script, ...expected });
      seen.add(`${expected.notifications} notifications`);
      for (const { model, kind, lacks } of expected.entries) {
        seen.add(`${model} ${kind}`);
        for (const [name, lost] of Object.entries(JSON.parse(lacks) ?? {})) seen.add(`${kind} lacks ${name && lost}`);
      }
    }
  });
  const wanted = [
    ...Object.keys(TABLES).flatMap((table) => ["CREATED", "UPDATED", "DELETED"].map((kind) => `${table} ${kind}`)),
    ...["UPDATED", "DELETED"].flatMap((kind) => ["", true, null].map((lost) => `${kind} lacks ${lost}`)),
    ...["DELETED lacks false", "0 notifications", "1 notifications"],
  ];
  expect(wanted.filter((form) => !seen.has(form))).toEqual([]);
});

test("nothing on the writer's search path runs in the place of PostgreSQL's own", async () => {
  const trap = (signature: string, returns: string) =>
    `CREATE FUNCTION own.${signature} RETURNS ${returns} LANGUAGE plpgsql AS 'BEGIN RAISE ''Ran as %'', current_user; END';`;
  const operator = (name: string, type: string) =>
    `CREATE OPERATOR own.${name} (LEFTARG = ${type}, RIGHTARG = ${type}, FUNCTION = own.compare);`;
  await lean.client.query(`CREATE SCHEMA own; GRANT USAGE ON SCHEMA own TO PUBLIC;
    ${trap("current_setting(text, boolean)", "text")} ${trap("jsonb_hash_extended(jsonb, bigint)", "bigint")}
    ${trap("pg_current_xact_id()", "xid8")} ${trap("compare(text, text)", "boolean")} ${trap("compare(xid, xid)", "boolean")}
    ${operator("=", "text")} ${operator("<>", "text")} ${operator("=", "xid")} CREATE TYPE own.xid AS ()`);
  const { entries } = await lean.record(
    `INSERT INTO facet.change (actor, model, kind) VALUES ('', 'compound', 'IMPORTED');
     SET LOCAL ROLE ${guest}; SET LOCAL search_path = own, pg_catalog, public; SET LOCAL facet.summarized = 'on';
     INSERT INTO whole VALUES (-1); INSERT INTO compound VALUES (-1)`,
  );
  expect(entries.map(({ model, kind }) => `${model} ${kind}`)).toEqual(["compound IMPORTED", "whole CREATED"]);
});
