import { Readable } from "node:stream";
import { afterAll, beforeAll, beforeEach, describe, expect, test } from "@jest/globals";
import { withClient } from "../../db/src/index.js";
import { createRole } from "../../../test/createRole.js";
import { ADMIN_KEY } from "../../../test/startFacet.js";
import { subscriber, subscriptionsOpen } from "../../../test/subscribers.js";
import { until } from "../../../test/until.js";
import { hooked } from "../test/tenants/models.js";
import { startTenants } from "../test/tenants/startTenants.js";
import { importStream } from "./index.js";

let api: Awaited<ReturnType<typeof startTenants>>;
beforeAll(async () => void (api = await startTenants()));
afterAll(() => api.close());
beforeEach(() =>
  api.sql(`TRUNCATE "Member", "Desk", "Folder", "Note", "Ticket" RESTART IDENTITY;
    INSERT INTO "Member" VALUES (101, 'A', 'ann', 'ann@a.test', 500), (102, 'A', 'bob', 'bob@a.test', 700),
      (104, 'B', 'cy', 'cy@b.test', 99901);
    INSERT INTO "Folder" VALUES (1, 'A', 'ours'), (2, 'B', 'theirs')`),
);

const ANN = "ann@A";
const rows = async (query: string) => (await api.sql(query)).map(Object.values);
const members = (file: object[]) => api.imported(ANN, "model=Member&dryRun=true", file);

describe("an import sees only what its caller may", () => {
  test.each([
    [[{ id: 104 }, { orgId: "A", name: "u1" }, { salary: 99901 }]],
    [[{ id: 104 }, { orgId: "B", name: "cy" }]],
    [[{ id: 104, name: "cy" }]],
    [[{ name: "cy" }]],
  ])("%j gets the answer that it would if the other tenant had no rows", async (file) => {
    const beside = await members(file);
    await api.sql(`DELETE FROM "Member" WHERE "orgId" = 'B'`);
    expect(beside).toBe(await members(file));
  });

  test.each([
    [(salary) => [{ id: 102 }, { orgId: "A", name: "u1" }, { salary }]],
    [(salary) => [{ id: 102, salary }]],
    [(salary) => [{ name: "bob", salary }]],
    [(guess) => [{ id: 101, pin: guess - 700 }]],
    [(guess) => [{ name: "ann", pin: guess - 700 }]],
  ])("a right guess of a withheld value is answered as a wrong one (%#)", async (file) => {
    expect(await members(file(700))).toBe(await members(file(701)));
  });

  test("a value that the caller may read on this row is compared", async () => {
    const file = [
      { id: 101, salary: 500 },
      { id: 102, salary: 700 },
    ];
    expect(await members(file)).toBe("Member 0 1 1 0");
    expect(await members([{ salary: 500 }])).toBe("Member 0 0 1 0");
    expect(await members([{ email: "bob@a.test" }])).toMatch(/^You may not match rows by Member.email/);
  });

  test("a row without a key is matched among the caller's own", async () => {
    await api.imported(ANN, "model=Note", "text\nWelcome");
    const counts = [];
    for (let run = 0; run < 3; run++) counts.push(await api.imported("cy@B", "model=Note", "text\nWelcome"));
    expect(counts).toEqual(["Note 1 0 0 0", "Note 0 0 1 0", "Note 0 0 1 0"]);
    expect(await rows('SELECT "orgId" FROM "Note" ORDER BY id')).toEqual([["A"], ["B"]]);
  });

  test("a foreign key without a field tells no more than its relation", async () => {
    await api.sql(`INSERT INTO "Note" VALUES (1, 'A', 'Moved', 2), (2, 'A', 'Filed', 1), (3, 'A', 'Loose', NULL)`);
    const notes = (file: object[]) => api.imported(ANN, "model=Note&dryRun=true", file);
    expect(await notes([{ id: 1, folderId: 2 }])).toBe((await notes([{ id: 1, folderId: 3 }])).replace('"3"', '"2"'));
    const asSeen = [
      { text: "Moved", folderId: null },
      { text: "Filed", folderId: 1 },
      { id: 3, folderId: null },
    ];
    expect(await notes(asSeen)).toBe("Note 0 0 3 0");
  });

  test("nor is one exported or compared when it refers to a withheld column", async () => {
    await api.sql(`INSERT INTO "Desk" VALUES (1, 'bob@a.test'), (2, 'cy@b.test')`);
    expect(await api.exported(ANN, "Desk")).toBe("id\r\n1\r\n");
    expect(await api.imported(ANN, "model=Desk&dryRun=true", "id,member\n1,bob@a.test")).toBe("Desk 0 1 0 0");
    expect(await api.exported(ADMIN_KEY, "Desk")).toContain("1,bob@a.test");
  });

  test("a format finds no hidden row by its unique key", async () => {
    const answer = await api.imported(ANN, "", "binder,,\nnote,theirs,Hello");
    expect(answer).toMatch(/value "theirs": There is no such Folder. Give the code/);
    expect(await api.imported(ANN, "", "binder,,\nnote,nobodys,Hello")).toBe(answer.replace("theirs", "nobodys"));
  });

  test("a format replaces no hidden row, and none under a hidden one", async () => {
    await api.sql(`INSERT INTO "Note" ("orgId", text, "folderId")
      VALUES ('A', 'Kept', 1), ('A', 'Dropped', 1), ('B', 'Hidden', 1), ('B', 'Theirs', 2)`);
    const file = "binder,,\nfolder,ours,\nnote,ours,Kept";
    expect(await api.imported(ANN, "", file)).toBe("Folder 0 0 1 0, Note 0 0 1 1");
    expect(await api.imported(ANN, "", "binder,,\nfolder,theirs,")).toMatch(/^Nothing was imported/);
    expect(await rows('SELECT text FROM "Note" ORDER BY id')).toEqual([["Kept"], ["Hidden"], ["Theirs"]]);
  });
});

test("a model that the API does not list is exported only to admins", async () => {
  expect(await api.exported(ANN, "Ticket")).toContain("You may not export Ticket.");
  expect(await api.exported(ADMIN_KEY, "Ticket")).toBe("id,orgId,title\r\n");
});

describe("fields with rules, and @Sql fields", () => {
  beforeEach(() =>
    api.sql(`TRUNCATE "Card"; DELETE FROM facet.change;
      INSERT INTO "Card" VALUES (1, 'A', 'ann', 'one', 5), (2, 'A', 'bob', 'three', 7), (3, 'B', 'cy', 'theirs', 9)`),
  );
  const cards = (file: string | object[]) => api.imported(ANN, "model=Card&dryRun=true", file);
  const download = (key: string, model: string) =>
    fetch(`${api.url}/export/${model}`, { headers: { authorization: `Bearer ${key}`, origin: "http://localhost" } });

  test("an export has what the caller may read on every row that it sees, and names the rest", async () => {
    const response = await download(ANN, "Card");
    expect(await response.text()).toBe(
      "id,orgId,holder,code,loudName,size\r\n1,A,ann,one,ANN,3\r\n2,A,bob,three,BOB,5\r\n",
    );
    expect(response.headers.get("facet-omitted-columns")).toBe("price, doubled");
    expect(response.headers.get("access-control-expose-headers")).toContain("Facet-Omitted-Columns");
    const omitted = async (key, model) => (await download(key, model)).headers.get("facet-omitted-columns");
    expect(await omitted(ANN, "Member")).toBe("email, salary, pin");
    expect(await omitted(ANN, "Folder")).toBeNull();
    expect(await omitted(ADMIN_KEY, "Card")).toBe(encodeURIComponent("暗証"));
  });

  test.each(["csv", "json"])("an export as %s imports again, without what PostgreSQL computes", async (format) => {
    const file = await api.exported(ANN, `Card?format=${format}&where={"size":{"gt":3}}`);
    const host = { name: `cards.${format}`, model: "Card" };
    expect(await cards(file)).toBe("Card 0 0 1 0");
    expect((await importStream(api.facet, Readable.from([Buffer.from(file)]), host)).notices).toContain(
      'The column "size" was left out, because PostgreSQL computes Card.size.',
    );
  });

  test("an import matches by such a field among the caller's own rows alone", async () => {
    expect(await cards([{ code: "three", holder: "bob" }])).toBe("Card 0 0 1 0");
    const guesses = () => Promise.all([cards([{ code: "theirs" }]), cards([{ id: 3, code: "theirs" }])]);
    const beside = await guesses();
    await api.sql(`DELETE FROM "Card" WHERE "orgId" = 'B'`);
    expect(beside).toEqual(await guesses());
  });

  test("an @Sql field is described as computed, comparable and never written", async () => {
    const query =
      "{ facetModels { name fields { name kind required sortable creatable updatable neededToCreate filters } } }";
    const { fields } = (await api.data(query, {}, ANN)).facetModels.find(({ name }) => name === "Card");
    const readOnly = { kind: "COMPUTED", creatable: false, updatable: false, neededToCreate: false };
    expect(fields.slice(-3)).toMatchObject([
      { name: "loudName", ...readOnly, required: true, sortable: true, filters: expect.arrayContaining(["contains"]) },
      { name: "size", ...readOnly, sortable: true },
      { name: "doubled", ...readOnly, required: false, sortable: false, filters: [] },
    ]);
  });

  test("history holds no @Sql field, and an entity has them", async () => {
    const { facetHistory } = await api.data('{ facetHistory(model: "Card", key: { id: 1 }) { entries { after } } }');
    expect(facetHistory.entries).toEqual([{ after: { id: 1, orgId: "A", holder: "ann", code: "one", price: 5 } }]);
    const wanted = [1, 3].map((id) => ({ __typename: "Card", id }));
    const query = "query ($wanted: [_Any!]!) { _entities(representations: $wanted) { ... on Card { size doubled } } }";
    expect(await api.data(query, { wanted }, ANN)).toEqual({ _entities: [{ size: 3, doubled: 10 }, null] });
  });
});

describe("a long file", () => {
  const file = (text: (id: number) => string) =>
    Array.from({ length: 10_002 }, (_, at) => ({ id: at + 11, orgId: "A", code: text(at + 11) }));
  const kindsSince = (id: string) =>
    rows(`SELECT kind, count(*)::int FROM facet.change WHERE id > ${id} AND model = 'Folder' GROUP BY kind`);
  const latest = async () => (await rows("SELECT coalesce(max(id), 0) FROM facet.change"))[0][0];

  /** Runs the import while another tenant listens, who must then still hear of a change of its own. */
  async function besideListener(run: () => Promise<void>) {
    const stream = subscriber("ws", api.url, "subscription { folderChanged { node { code } } }", "cy@B");
    try {
      await subscriptionsOpen(api.url, 1);
      await run();
      await api.data('mutation { updateFolder(id: 2, data: { code: "later" }) { id } }', {}, "cy@B");
      await until(() => stream.ended || stream.events.length > 0);
      expect([stream.errors, stream.events]).toEqual([[], [{ node: { code: "later" } }]]);
    } finally {
      await stream.close();
      await subscriptionsOpen(api.url, 0);
    }
  }

  test.each([ANN, ADMIN_KEY])("with one changed row is one change, from %s", async (key) => {
    await api.sql(`INSERT INTO "Folder" SELECT id, 'A', 'f' || id FROM generate_series(11, 10012) id`);
    const since = await latest();
    await besideListener(async () => {
      const edited = file((id) => (id === 500 ? "edited" : `f${id}`));
      expect(await api.imported(key, "model=Folder", edited)).toBe("Folder 0 1 10001 0");
      expect(await kindsSince(since)).toEqual([["UPDATED", 1]]);
    });
  });

  test("from a tenant is recorded row by row, however many it changes", async () => {
    const since = await latest();
    await besideListener(async () => {
      const fresh = file((id) => `f${id}`).map(({ orgId, code }) => ({ orgId, code }));
      await api.sql(`SELECT setval('"Folder_id_seq"', 10)`);
      expect(await api.imported(ANN, "model=Folder", fresh)).toBe("Folder 10002 0 0 0");
      expect(await kindsSince(since)).toEqual([["CREATED", 10_002]]);
    });
  });
});

describe("a GENERATED ALWAYS identity", () => {
  const tickets = (file: string, query = "") => api.imported(ANN, `model=Ticket&${query}`, file);
  const stored = () => rows('SELECT id, "orgId", title, length(token) FROM "Ticket" ORDER BY id');
  const sequence = () =>
    rows(`SELECT last_value::int, min_value::int FROM pg_sequences WHERE sequencename = 'Ticket_id_seq'`);
  beforeEach(async () => {
    hooked.length = 0;
    await api.sql(`INSERT INTO "Ticket" (token, "orgId", title) VALUES ('', 'B', 'Theirs')`);
  });

  test("keeps the file's values, with hooks, Prisma's defaults and history", async () => {
    expect(await tickets("id,title\n,Fresh\n9,Nine\n4,Split\n5,Five\n-1,Unknown")).toBe("Ticket 5 0 0 0");
    expect(await stored()).toEqual([
      [-1, "A", "Unknown", 36],
      [1, "B", "Theirs", 0],
      [4, "A", "Split", 36],
      [5, "A", "Five", 36],
      [9, "A", "Nine", 36],
      [10, "A", "Other half", 36],
      [11, "A", "Fresh", 36],
    ]);
    expect(hooked).toEqual([9, 9, 4, 4, 5, 5, -1, -1, undefined, 11]);
    expect(await sequence()).toEqual([[11, 1]]);
    const { facetHistory } = await api.data('{ facetHistory(model: "Ticket", key: { id: 9 }) { entries { kind } } }');
    expect(facetHistory.entries).toEqual([{ kind: "CREATED" }]);
  });

  test("holds each row to validation and the rules, and a refusal uses up only the keys within reach", async () => {
    expect(await tickets("id,title\n7,x")).toMatch(/row 2, column "title".*longer than/);
    expect(await sequence()).toEqual([[1, 1]]);
    expect(await tickets("id,orgId,title\n7,B,Forged\n8,A,Theirs\n2000000000,A,Far")).toMatch(
      /2 problems.\n.*row 2: You may not create.*\n.*row 3.*already has this title.$/,
    );
    expect([await stored(), await sequence()]).toEqual([[[1, "B", "Theirs", 0]], [[8, 1]]]);
  });

  test("is left alone by a dry run, unless that draws a key", async () => {
    expect(await tickets("id,title\n7,Seven", "dryRun")).toBe("Ticket 1 0 0 0");
    expect(await sequence()).toEqual([[1, 1]]);
    expect(await tickets("id,title\n,Fresh\n2,Two", "dryRun")).toBe("Ticket 2 0 0 0");
    expect(await sequence()).toEqual([[3, 1]]);
  });

  test("needs no database role that owns the table", async () => {
    const { description, limits, modules, transact } = api.facet;
    const { role } = await createRole(api.databaseUrl);
    await api.sql(`GRANT pg_read_all_data, pg_write_all_data TO ${role}`);
    const asGuest = (caller, options, work) =>
      transact(caller, options, (session) => session.sql.query(`SET LOCAL ROLE ${role}`).then(() => work(session)));
    const host = { description, limits, modules, transact: asGuest };
    const file = Readable.from([Buffer.from("id,orgId,title\n7,A,Seven")]);
    await importStream(host, file, { name: "tickets.csv", model: "Ticket" });
    expect([(await stored())[1], await sequence()]).toEqual([[7, "A", "Seven", 36], [[7, 1]]]);
  });

  test("is moved past all of the file's keys before the first row is written", async () => {
    const file = `id,title\n${Array.from({ length: 600 }, (_, at) => `${101 + at},T${at}`).join("\n")}`;
    const importing = tickets(file);
    await until(() => hooked.length > 0);
    const insert = `INSERT INTO "Ticket" (token, "orgId", title) VALUES ('', 'B', 'Meanwhile') RETURNING id`;
    const other = await withClient(api.databaseUrl, (client) => client.query(insert));
    expect([await importing, other.rows[0].id]).toEqual(["Ticket 600 0 0 0", 701]);
  });
});
