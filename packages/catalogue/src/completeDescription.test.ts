import { Client } from "../../db/src/index.js";
import type { Datamodel, Description, ModelDescription, Sql } from "@facet/model";
import { startFacet } from "../../../test/startFacet.js";
import { describeStorage } from "../../model/src/describe/describeStorage.js";
import { completeDescription } from "./completeDescription.js";
import { readDefaults } from "./readDefaults.js";

let api: Awaited<ReturnType<typeof startFacet>>;
let client: Client;
beforeAll(async () => {
  api = await startFacet();
  client = new Client({ connectionString: api.databaseUrl });
  await client.connect();
});
afterAll(() => client.end().then(api.close));
beforeEach(() => client.query("BEGIN"));
afterEach(() => client.query("ROLLBACK"));

/** Runs the script, and describes models with these columns. One named for a model is a many-to-many relation to it. */
async function describeTables(script: string, tables: Record<string, string[]>): Promise<ModelDescription[]> {
  await client.query(script);
  const field = (name: string): object =>
    name in tables
      ? { name, kind: "object", type: name, isList: true, relationName: "links" }
      : { name, kind: "scalar", type: "Int" };
  const models = Object.entries(tables).map(([name, fields]) => ({
    name,
    fields: fields.map(field),
    uniqueIndexes: [],
  }));
  const stored = describeStorage({ models, enums: [] } as unknown as Datamodel);
  await completeDescription(client as Sql, { stored } as unknown as Description, new Map());
  return [...stored.values()];
}

test("a role can lock the rows of a table that it may update, as far as row security lets it", async () => {
  const models = await describeTables(
    `CREATE TABLE open (id int, x int); CREATE TABLE parted (id int) PARTITION BY RANGE (id);
     CREATE TABLE policed (id int); ALTER TABLE policed ENABLE ROW LEVEL SECURITY;
     CREATE TABLE closed (id int); CREATE VIEW seen AS TABLE open;
     GRANT UPDATE (x) ON open TO pg_monitor; GRANT UPDATE ON parted, policed, seen TO pg_monitor;
     SET LOCAL ROLE pg_monitor`,
    { open: [], parted: [], policed: [], closed: [], seen: [], absent: [] },
  );
  expect(models.map(({ lockable }) => lockable)).toEqual(["all", "all", "some", "none", "none", "none"]);
});

test("both sides of a many-to-many relation know whether its links can be locked", async () => {
  const models = await describeTables('CREATE TABLE _links ("A" int, "B" int)', { A: ["B"], B: ["A"] });
  expect(models.map(({ relations }) => relations[0]?.linksLockable)).toEqual(["all", "all"]);
});

test("only a project's own enabled triggers on writes count, those of partitions too", async () => {
  const models = await describeTables(
    `CREATE FUNCTION noop() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NEW; END';
     CREATE TABLE parted (id int) PARTITION BY RANGE (id); CREATE TABLE part PARTITION OF parted DEFAULT;
     CREATE TRIGGER own AFTER DELETE ON part FOR EACH ROW EXECUTE FUNCTION noop();
     CREATE TABLE idle (id int); CREATE TRIGGER emptied AFTER TRUNCATE ON idle EXECUTE FUNCTION noop();
     CREATE TRIGGER off AFTER INSERT ON idle EXECUTE FUNCTION noop(); ALTER TABLE idle DISABLE TRIGGER off`,
    { parted: [], idle: [], Post: [] },
  );
  expect(models.map(({ hasTriggers }) => hasTriggers)).toEqual([true, false, false]);
});

test("a column has its type, what generates it, and its default", async () => {
  const [model] = await describeTables(
    `CREATE DOMAIN seven AS int DEFAULT 7;
     CREATE TABLE kinds (id int GENERATED ALWAYS AS IDENTITY, own seven NOT NULL DEFAULT 1, lent seven,
       nulled seven DEFAULT NULL, twice int GENERATED ALWAYS AS (id * 2) STORED, many seven[], short varchar(3))`,
    { kinds: ["id", "own", "lent", "nulled", "twice", "many", "short"] },
  );
  const defaults = await readDefaults(client as Sql, model as ModelDescription);
  expect(model?.columns.map((one) => [one.sqlType, one.generated, defaults.get(one)])).toEqual([
    ["integer", "identity", "nextval('public.kinds_id_seq')"],
    ["integer", undefined, "1"],
    ["integer", undefined, "7"],
    ["integer", undefined, undefined],
    ["integer", "computed", undefined],
    ["integer", undefined, undefined],
    ["character varying", undefined, undefined],
  ]);
});
