import { anyone, onChange, owner, via } from "facet-graphql";
import { closedAfterTest } from "../closedAfterTest.js";
import { subscriber, subscriptionsOpen } from "../subscribers.js";
import { until } from "../until.js";
import { person, startTeams, teamClasses } from "./startTeams.js";

const [ADA, BO] = [person("ada"), person("bo")];
const ROWS = `INSERT INTO "Team" (id, name) VALUES (1, 'Ash'), (2, 'Elm'); INSERT INTO "Person" VALUES ('ada'), ('bo');
  INSERT INTO "Membership" ("teamId", sub) VALUES (1, 'ada'), (2, 'ada'), (2, 'bo');
  INSERT INTO "_PersonToTeam" VALUES ('ada', 1), ('ada', 2), ('bo', 2);
  INSERT INTO "Ban" ("teamId", sub) VALUES (1, 'bo');
  INSERT INTO "Task" (id, "teamId", title) VALUES (1, 1, 'Plan'); INSERT INTO "Note" VALUES (1, 1, 'Soon')`;
const member = ({ sub }) => ({ memberships: { some: { sub } } });
const notBanned = ({ sub }) => ({ bans: { none: { sub } } });

async function start(rules: object, options = {}, more = {}) {
  const api = await startTeams(teamClasses(rules, options), more);
  closedAfterTest(api);
  await api.sql(ROWS);
  return api;
}

test.each([
  ["a function", member],
  ["owner", owner("memberships.sub")],
])(
  "under %s, a member whose membership is deleted can neither read nor write, until it is restored",
  async (_, team) => {
    const api = await start({ team });
    const mine = "{ teams { name } tasksCount notesCount }";
    await api.data("mutation { deleteMembership(id: 1) { id } }");
    expect(await api.data(mine, {}, ADA)).toEqual({ teams: [{ name: "Elm" }], tasksCount: 0, notesCount: 0 });
    const codeOf = async (field: string) => (await api.error(`mutation { ${field} { id } }`, {}, ADA))?.code;
    expect(await codeOf('updateTeam(id: 1, data: { name: "Mine" })')).toBe("NOT_FOUND");
    expect(await codeOf("deleteTask(id: 1)")).toBe("NOT_FOUND");
    expect(await codeOf('createTask(data: { teamId: 1, title: "More" })')).toBe("BAD_USER_INPUT");

    await api.data("mutation { restoreMembership(id: 1) { id } }");
    expect(await api.data(mine, {}, ADA)).toEqual({
      teams: [{ name: "Ash" }, { name: "Elm" }],
      tasksCount: 1,
      notesCount: 1,
    });
  },
);

test("a member who may leave cannot undo their removal, which takes the right to create the membership", async () => {
  const allow = { read: owner("sub"), delete: [owner("sub"), via("team")], create: via("team", "update") };
  const api = await start({ team: member }, { Membership: { allow } });
  await api.data("mutation { deleteMembership(id: 1) { id } }");
  expect((await api.error("mutation { restoreMembership(id: 1) { id } }", {}, ADA)).code).toBe("NOT_FOUND");
  await api.sql(`INSERT INTO "Membership" ("teamId", sub) VALUES (1, 'ada')`);
  expect(await api.data("mutation { restoreMembership(id: 1) { id } }", {}, ADA)).toEqual({
    restoreMembership: { id: 1 },
  });
});

test("a handler hears once that a row is deleted, whatever is done to it in the bin", async () => {
  const heard = [];
  const classes = teamClasses({ team: member });
  const handlers = [onChange(classes.Task, ({ kind, row }) => void heard.push(`${kind} ${row.title}`))];
  const api = closedAfterTest(await startTeams(classes, { module: { handlers }, jobs: true }));
  await api.sql(`${ROWS}; UPDATE "Task" SET "deletedAt" = now(); UPDATE "Task" SET title = 'Binned'; DELETE FROM "Task";
    INSERT INTO "Task" (id, "teamId", title) VALUES (1, 1, 'Last')`);
  await until(() => heard.includes("CREATED Last"));
  expect(heard).toEqual(["CREATED Plan", "DELETED Plan", "CREATED Last"]);
});

test("via passes no deleted row on its way, even to a model that anyone reads", async () => {
  const api = await start({ team: anyone, note: via("task.team") }, { Team: { softDelete: undefined } });
  await api.data("mutation { deleteTask(id: 1) { id } }");
  expect(await api.data("{ notesCount }", {}, ADA)).toEqual({ notesCount: 0 });
});

describe("a claim that its column cannot hold", () => {
  const FIRM = "0b8f6a52-7d3c-4f0e-9a41-5c2d7e8f9a10";
  const FILTERS = {
    firm: (value) => ({ firmId: { equals: value } }),
    orNone: (value) => ({ firmId: value ?? null }),
    bare: (value) => ({ firmId: value }),
    firms: (value) => ({ firmId: { in: value } }),
    notFirm: (value) => ({ NOT: { firmId: { equals: value } } }),
    notFirms: (value) => ({ firmId: { notIn: value } }),
    floor: (value) => ({ floor: { gte: value } }),
    tier: (value) => ({ tier: { equals: value } }),
    name: (value) => ({ name: { equals: value } }),
    either: (value) => ({ OR: [{ firmId: value }, { floor: 3 }] }),
    noTask: (value) => ({ tasks: { none: { id: { equals: value } } } }),
  };
  let api;
  beforeAll(async () => {
    api = await startTeams(teamClasses({ team: [owner("sub"), ({ claims }) => FILTERS[claims.by](claims.value)] }));
    await api.sql(`INSERT INTO "Team" (name, sub, "firmId", floor, tier) VALUES ('own', 'ada', NULL, NULL, NULL),
      ('firm', 'bo', '${FIRM}', 3, 'PAID'); INSERT INTO "Task" ("teamId", title) VALUES (2, '')`);
  });
  afterAll(() => api.close());

  test("or that is null does not open the rows without a value, unless the rule says so itself", async () => {
    const names = async (by) => (await api.data("{ teams { name } }", {}, person("cy", { by, value: null }))).teams;
    expect([await names("firm"), await names("bare"), await names("orNone")]).toEqual([[], [], [{ name: "own" }]]);
  });

  test.each([
    ["firm", "", false],
    ["firm", { not: null }, false],
    ["firm", FIRM.toUpperCase(), true],
    ["firm", null, false],
    ["bare", null, false],
    ["firms", null, false],
    ["notFirm", null, false],
    ["floor", null, false],
    ["either", null, true],
    ["bare", 7, false],
    ["bare", { not: null }, false],
    ["firms", ["", "x"], false],
    ["firms", ["", FIRM], true],
    ["notFirm", "", false],
    ["notFirms", [""], false],
    ["floor", "ground", false],
    ["floor", -1e12, false],
    ["floor", "2", true],
    ["tier", "GOLD", false],
    ["name", "a\u0000", false],
    ["either", "", true],
    ["noTask", "x", false],
  ])("as %s %j opens the other team: %s, and the owner keeps theirs", async (by, value, opens) => {
    const token = person("ada", { by, value });
    const names = opens ? ["own", "firm"] : ["own"];
    expect((await api.data("{ teams { name } }", {}, token)).teams.map(({ name }) => name)).toEqual(names);
    const touch = 'mutation { updateTeams(where: {}, all: true, data: { secret: "x" }) { count } }';
    expect(await api.data(touch, {}, token)).toEqual({ updateTeams: { count: names.length } });
  });
});

describe("deleting a team", () => {
  async function heardWhen(api, sql: string) {
    const streams = [ADA, BO].flatMap((token) =>
      ["team", "task", "note"].map((one) =>
        subscriber("sse", api.url, `subscription { ${one}Changed { kind key } }`, token),
      ),
    );
    streams.forEach(closedAfterTest);
    await subscriptionsOpen(api.url, streams.length);
    await api.sql(sql);
    await api.sql(`UPDATE "Team" SET name = 'Oak' WHERE id = 2; INSERT INTO "Task" (id, "teamId", title) VALUES (2, 2, '');
      INSERT INTO "Note" VALUES (2, 2, '')`);
    await until(() => streams.every(({ events, ended }) => ended || events.at(-1)?.key.id === 2));
    expect(streams.flatMap(({ errors }) => errors)).toEqual([]);
    const kinds = streams.map(({ events }) =>
      events
        .slice(0, -1)
        .map(({ kind }) => kind)
        .join(),
    );
    return { ada: kinds.slice(0, 3), bo: kinds.slice(3) };
  }
  const ONLY_ADA = { ada: ["DELETED", "DELETED", "DELETED"], bo: ["", "", ""] };

  test.each([
    ["a function", member],
    ["owner", owner("memberships.sub")],
    ["a many-to-many relation", owner("followers.sub")],
    [
      "a column that only the rule names",
      owner("bans.sub"),
      `UPDATE "Ban" SET sub = 'ada'; INSERT INTO "Ban" ("teamId", sub) VALUES (2, 'ada'), (2, 'bo')`,
    ],
    ["a list of who may not", notBanned],
  ])("tells those who could read it by %s, of each row that went, and nobody else", async (_, team, first = "") => {
    const api = await start({ team });
    if (first) await api.sql(first);
    expect(await heardWhen(api, `DELETE FROM "Team" WHERE id = 1`)).toEqual(ONLY_ADA);
  });

  test("does so when the team and its rows are only marked as deleted, together", async () => {
    const api = await start({ team: member });
    const mark = (table: string) => `UPDATE "${table}" SET "deletedAt" = now() WHERE id = 1;`;
    const all = `${["Membership", "Team", "Task"].map(mark).join("")} DELETE FROM "Note"`;
    expect(await heardWhen(api, all)).toEqual(ONLY_ADA);
  });

  test("lets a stream that resumes afterwards hear the earlier changes, unless its caller was banned", async () => {
    const api = await start({ team: notBanned });
    const { facetCursor: after } = await api.data("{ facetCursor }");
    await api.sql(`UPDATE "Team" SET name = 'Secret' WHERE id = 1`);
    await api.sql(`DELETE FROM "Team" WHERE id = 1; UPDATE "Team" SET name = 'Oak'`);
    const query = "subscription ($after: String) { teamChanged(after: $after) { node { name } } }";
    const streams = [ADA, BO].map((token) => closedAfterTest(subscriber("sse", api.url, query, token, { after })));
    await until(() => streams.every(({ events }) => events.at(-1)?.node?.name === "Oak"));
    const names = streams.map(({ events }) => events.map(({ node }) => node?.name));
    expect(names).toEqual([["Secret", undefined, "Oak"], ["Oak"]]);
  });

  test("tells one who was removed in the same operation of the deletions, and of nothing written in between", async () => {
    const api = await start({ team: member });
    const steps = `DELETE FROM "Membership" WHERE id = 1; UPDATE "Task" SET title = 'Private'; DELETE FROM "Team" WHERE id = 1`;
    expect(await heardWhen(api, steps)).toEqual(ONLY_ADA);
  });

  test("tells nothing to one who was removed before", async () => {
    const api = await start({ team: member });
    await api.sql(`INSERT INTO "Membership" ("teamId", sub, "deletedAt") VALUES (1, 'bo', now())`);
    await api.sql(`INSERT INTO "Membership" (id, "teamId", sub) VALUES (9, 1, 'bo')`);
    await api.sql(`DELETE FROM "Membership" WHERE id = 9`);
    expect(await heardWhen(api, `DELETE FROM "Team" WHERE id = 1`)).toEqual(ONLY_ADA);
  });

  test.each([
    ["a function", member],
    ["owner", owner("memberships.sub")],
    ["a list of who may not", notBanned],
  ])(
    "does so by %s where the memberships and bans keep no history, and history shows none of them",
    async (_, team) => {
      const api = await start({ team }, { Ban: { history: false }, Membership: { history: false } });
      expect(await heardWhen(api, `DELETE FROM "Team" WHERE id = 1`)).toEqual(ONLY_ADA);
      const { facetOperationId } = await api.data("mutation { deleteMembership(id: 3) { id } facetOperationId }");
      const { facetHistory } = await api.data("{ facetHistory(first: 100) { entries { model } } }");
      expect([facetOperationId, JSON.stringify(facetHistory).match(/Ban|Membership/)]).toEqual([null, null]);
    },
  );

  test.each([`DELETE FROM "Team" WHERE id = 1`, `TRUNCATE "Team" CASCADE`])(
    "does so for %s where only its tasks keep history",
    async (sql) => {
      const none = { history: false };
      const api = await start({ team: member }, { Team: none, Membership: none, Note: none });
      const streams = [ADA, BO].map((token) =>
        closedAfterTest(subscriber("sse", api.url, "subscription { taskChanged { kind } }", token)),
      );
      await subscriptionsOpen(api.url, 2);
      await api.sql(sql);
      await api.sql(`INSERT INTO "Team" (id, name) VALUES (3, ''); INSERT INTO "Membership" ("teamId", sub) VALUES (3, 'ada'), (3, 'bo');
      INSERT INTO "Task" (id, "teamId", title) VALUES (3, 3, '')`);
      await until(() => streams.every(({ events }) => events.at(-1)?.kind === "CREATED"));
      expect(streams.map(({ events }) => events.map(({ kind }) => kind))).toEqual([
        ["DELETED", "CREATED"],
        ["CREATED"],
      ]);
      const recorded = await api.sql(
        "SELECT DISTINCT jsonb_object_keys(before) AS name FROM facet.change WHERE model LIKE '%Team' AND model NOT LIKE '%To%' ORDER BY 1",
      );
      expect(recorded).toEqual([{ name: "deletedAt" }, { name: "id" }]);
    },
  );

  test("tells its members of thousands of rows, in an operation that deletes thousands of memberships", async () => {
    const api = await start({ team: member });
    await api.sql(`INSERT INTO "Team" (id, name) SELECT n, '' FROM generate_series(10, 609) n;
      INSERT INTO "Membership" ("teamId", sub) SELECT n, CASE m WHEN 1 THEN 'ada' ELSE 'u' || m END FROM generate_series(10, 609) n, generate_series(1, 10) m;
      INSERT INTO "Task" (id, "teamId", title) SELECT n, 10 + n % 600, '' FROM generate_series(10, 2009) n`);
    const { ada, bo } = await heardWhen(api, `DELETE FROM "Team" WHERE id >= 10`);
    expect([ada.map((kinds) => kinds.match(/DELETED/g)?.length), bo]).toEqual([
      [600, 2000, undefined],
      ["", "", ""],
    ]);
  });
});
