import { AllowDryRun, anyone, owner, select } from "facet-graphql";
import { Arg, Ctx, Info, Int, Mutation, Query, Resolver } from "type-graphql";
import { forAll } from "../random/Dice.js";
import { person, startTeams, teamClasses } from "./startTeams.js";

const ADA = person("ada");
const classes = teamClasses(
  { team: owner("sub"), note: ({ sub }) => ({ text: { not: `hidden from ${sub}` } }) },
  { Person: { allow: { read: anyone } } },
);
let read: (context, info, choice) => unknown;
let tries = 0;

@Resolver()
class TeamResolver {
  @Query(() => [classes.Team])
  chosenTeams(@Ctx() context, @Info() info, @Arg("choice", () => Int, { nullable: true }) choice: number) {
    return read(context, info, choice);
  }

  @Query(() => [classes.Task])
  chosenTasks(@Ctx() context, @Info() info) {
    return read(context, info, 0);
  }

  @Mutation(() => Boolean)
  unlock(@Arg("pin", () => Int) pin: number) {
    tries++;
    return pin === 1234;
  }

  @Mutation(() => Int)
  @AllowDryRun()
  async tidy(@Ctx() { db }) {
    return (await db.task.updateMany({ data: { title: "tidy" } })).count;
  }
}

const sdl = {
  typeDefs: "extend type Mutation { knock: Int, peek: Int }",
  resolvers: {
    Mutation: {
      knock: () => ++tries,
      peek: { resolve: () => 1, extensions: { allowDryRun: true } },
      deleteNotes: () => ({ count: ++tries }),
    },
  },
};

/** Answers a refused mutation that has a count as if it had done nothing. */
const swallow = ({ info }, next) =>
  next().catch((error) =>
    /^(WriteCount|FacetUndone)!$/.test(String(info.returnType)) ? { count: 0 } : Promise.reject(error),
  );

let api;
beforeAll(async () => {
  api = await startTeams(classes, {
    module: { resolvers: [TeamResolver], sdl },
    config: { globalMiddlewares: [swallow] },
  });
});
afterAll(() => api.close());
beforeEach(() =>
  api.sql(`TRUNCATE "Team", "Person" RESTART IDENTITY CASCADE;
    INSERT INTO "Team" (name, sub) VALUES ('Ash', 'ada'), ('Elm', 'ada'), ('Oak', 'bo');
    INSERT INTO "Task" ("teamId", title) SELECT 1 + n % 2, chr(97 + n * 5 % 8) FROM generate_series(0, 7) n;
    INSERT INTO "Note" ("taskId", text) SELECT 1 + n % 8, (ARRAY['void', 'kept', 'hidden from ada'])[1 + n % 3] FROM generate_series(0, 23) n;
    INSERT INTO "Person" VALUES ('a'), ('b'), ('c');
    INSERT INTO "_PersonToTeam" VALUES ('a', 1), ('b', 1), ('b', 2), ('c', 2)`),
);

const titles = (teams) => teams.map(({ tasks }) => tasks.map(({ title }) => title).join(""));

describe("a relation that a resolver's row comes with", () => {
  test.each(["db", "unrestrictedDb"])(
    "narrows the caller's, from %s, in each field of the relation",
    async (client) => {
      const tasks = { where: { title: { not: "g" } }, orderBy: { title: "desc" }, take: 2, select: { title: true } };
      read = (context, info) => context[client].team.findMany({ where: { id: 1 }, select: { ...select(info), tasks } });
      const query = `{ chosenTeams { tasks { title } first: tasks(take: 1) { title } sorted: tasks(orderBy: { title: asc }) { title }
      void: tasks(where: { title: { equals: "g" } }) { title } tasksCount tasksConnection { totalCount } tasksAggregate { count } } }`;
      const [e, c] = [{ title: "e" }, { title: "c" }];
      expect((await api.data(query, {}, ADA)).chosenTeams).toEqual([
        {
          tasks: [e, c],
          first: [e],
          sorted: [c, e],
          void: [],
          tasksCount: 2,
          tasksConnection: { totalCount: 2 },
          tasksAggregate: [{ count: 2 }],
        },
      ]);
    },
  );

  test("does so for each row by itself, where two have the same related row or are the same row", async () => {
    read = ({ db }, _, take) => db.team.findMany({ include: { followers: { take } } });
    const { one, two } = await api.data(
      "{ one: chosenTeams(choice: 1) { followers { sub } } two: chosenTeams(choice: -1) { followers { sub } } }",
      {},
      ADA,
    );
    const subs = (teams) => teams.map(({ followers }) => followers.map(({ sub }) => sub).join());
    expect([subs(one), subs(two)]).toEqual([
      ["a", "b"],
      ["b", "c"],
    ]);
  });

  test("does so in a copy that the resolver has filtered itself, and not for a row without it", async () => {
    read = async ({ db }) => {
      const [ash, elm] = await db.team.findMany({ include: { tasks: true } });
      return [{ ...ash, tasks: ash.tasks.filter(({ title }) => title > "c") }, { id: elm.id }];
    };
    expect(titles((await api.data("{ chosenTeams { tasks { title } } }", {}, ADA)).chosenTeams)).toEqual([
      "eg",
      "fhbd",
    ]);
  });

  test("leaves out a to-one row that the resolver did", async () => {
    read = async ({ db }) =>
      (await db.task.findMany({ take: 2 })).map((task, at) => ({ ...task, ...(at && { team: null }) }));
    expect((await api.data("{ chosenTasks { team { name } } }", {}, ADA)).chosenTasks).toEqual([
      { team: { name: "Ash" } },
      { team: null },
    ]);
  });

  test("is refused where nothing tells which rows it holds", async () => {
    read = () => [{ id: 1, tasks: [{ title: "a" }] }];
    expect((await api.error("{ chosenTeams { tasks { title } } }", {}, ADA)).code).toBe("INTERNAL_SERVER_ERROR");
    expect(JSON.stringify(api.logs)).toContain("Team.tasks without the key of each Task");
  });

  test("looks to the resolver as Prisma's would, without the keys that it did not select", async () => {
    const seen = [];
    const args = { where: { id: 1 }, select: { tasks: { take: 1, select: { title: true } } } };
    read = async ({ db, unrestrictedDb }) => {
      seen.push(await db.team.findUnique(args), await unrestrictedDb.team.findUnique(args));
      return [];
    };
    await api.data("{ chosenTeams { id } }", {}, ADA);
    expect(JSON.stringify(seen)).toBe('[{"tasks":[{"title":"a"}]},{"tasks":[{"title":"a"}]}]');
  });

  test("gives, at any depth, the resolver's rows less the hidden ones, cut by the caller's arguments", () =>
    forAll(1, 40, async (dice) => {
      const narrowing = (column: string, values: string[]) => ({
        where: dice.oneIn(2) ? { [column]: { not: dice.pick(values) } } : undefined,
        orderBy: [
          ...(dice.oneIn(2) ? [{ [column]: dice.pick(["asc", "desc"]) }] : []),
          { id: dice.pick(["asc", "desc"]) },
        ],
        take: dice.pick([undefined, 0, 1, 3]),
        skip: dice.pick([undefined, 1]),
      });
      const notes = narrowing("text", ["void", "kept"]);
      const include = { tasks: { ...narrowing("title", ["a", "b", "e"]), include: { notes } } };
      let given;
      const client = dice.pick(["db", "unrestrictedDb"]);
      read = async (context) => (given = await context[client].team.findMany({ where: { sub: "ada" }, include }));
      const [take, skip] = [dice.pick([1, 2, 9]), dice.pick([0, 1])];
      const { chosenTeams } = await api.data(
        `{ chosenTeams { tasks(skip: ${skip}) { id notes(take: ${take}) { id } } } }`,
        {},
        ADA,
      );
      const visible = (task) => task.notes.filter(({ text }) => text !== "hidden from ada").slice(0, take);
      expect(chosenTeams).toEqual(
        given.map(({ tasks }) => ({
          tasks: tasks.slice(skip).map((task) => ({ id: task.id, notes: visible(task).map(({ id }) => ({ id })) })),
        })),
      );
    }));
});

describe("a refused write whose error a middleware catches", () => {
  test.each([
    'createTeams(data: [{ name: "Not mine" }])',
    'createTasks(data: [{ teamId: 1, title: "", notes: { create: [{ text: "hidden from ada" }] } }])',
    'updateNotes(where: { text: { equals: "kept" } }, data: { text: "hidden from ada" })',
  ])("does not commit: %s", async (field) => {
    const tables = `SELECT t::text FROM "Team" t UNION ALL SELECT t::text FROM "Task" t UNION ALL SELECT t::text FROM "Note" t ORDER BY 1`;
    const before = await api.sql(tables);
    const { data, errors } = await api.ask(`mutation { ${field} { count } }`, {}, ADA);
    expect([data, errors?.[0].extensions.code]).toEqual([null, "CONFLICT"]);
    expect(errors[0].message).toMatch(/nothing was written\. You may not/);
    expect(await api.sql(tables)).toEqual(before);
  });

  test("nor does an undo that shows its obstacle only once the rows are back", async () => {
    const { facetOperationId: id } = await api.data(
      'mutation { createTeam(data: { name: "Yew" }) { id } facetOperationId }',
    );
    await api.data('mutation { createTask(data: { teamId: 4, title: "Newer" }) { id } }');
    await api.ask("mutation ($id: ID!) { facetUndo(operation: $id) { count } }", { id });
    expect(await api.sql(`SELECT title FROM "Task" WHERE "teamId" = 4`)).toEqual([{ title: "Newer" }]);
  });
});

describe("a dry run", () => {
  async function dryRun(query: string, variables = {}) {
    const body = JSON.stringify({ query, variables, extensions: { dryRun: true, listChanges: false } });
    const headers = { "content-type": "application/json", authorization: `Bearer ${await api.key(["admin"])}` };
    return JSON.parse(await (await fetch(`${api.url}/graphql`, { method: "POST", headers, body })).text());
  }

  test.each([
    ["unlock", "unlock(pin: 1234)"],
    ["unlock", "tidy ... { ...guess } } fragment guess on Mutation { guess: unlock(pin: 1)"],
    ["knock", "knock"],
    ["deleteNotes", "deleteNotes(where: {}) { count }"],
  ])("of the hand-written %s is refused before anything runs: %s", async (name, fields) => {
    tries = 0;
    const { data, errors } = await dryRun(`mutation { ${fields} }`);
    expect([data, tries, errors[0].extensions.code]).toEqual([null, 0, "BAD_USER_INPUT"]);
    expect(errors[0].message).toMatch(new RegExp(`${name} is hand-written.*@AllowDryRun\\(\\)`));
  });

  test("runs those that allow it, and passes over a field that is skipped", async () => {
    expect(await dryRun("mutation { tidy peek unlock(pin: 1) @skip(if: true) }")).toEqual({
      data: { tidy: 8, peek: 1 },
    });
    expect(await api.data('{ tasksCount(where: { title: { equals: "tidy" } }) }')).toEqual({ tasksCount: 0 });
  });

  const LAST = 'createTeam(data: { id: 2147483647, name: "" }) { id }';
  const nextId = async () => (await api.data('mutation { createTeam(data: { name: "" }) { id } }')).createTeam.id;

  test("leaves the sequence alone where it chooses a key", async () => {
    expect((await dryRun(`mutation { ${LAST} }`)).data).toEqual({ createTeam: { id: 2147483647 } });
    await dryRun('mutation { createTeam(data: { id: 500, name: "" }) { id } }');
    expect(await nextId()).toBe(4);
  });

  test("gives generated keys beside chosen ones as the real run does, and does not use the sequence up", async () => {
    const rows = '[{ id: 4, name: "" }, { name: "" }, { id: 2147483647, name: "" }]';
    const { data } = await dryRun(`mutation { createTeamsAndReturn(data: ${rows}) { id } }`);
    expect(data.createTeamsAndReturn).toEqual([{ id: 4 }, { id: 5 }, { id: 2147483647 }]);
    expect(await nextId()).toBe(6);
  });

  test("nor does a real run that fails, or an import's dry run, while one that commits passes its key", async () => {
    expect((await api.error(`mutation { ${LAST} deleteTeam(id: 99) { id } }`)).code).toBe("NOT_FOUND");
    const [headers, body] = [{ authorization: `Bearer ${await api.key(["admin"])}` }, "id,name\n2147483647,a\n,b\n"];
    const imported = await fetch(`${api.url}/import?model=Team&dryRun=true`, { method: "POST", headers, body });
    expect(JSON.parse(await imported.text())).toMatchObject({ dryRun: true });
    expect(await nextId()).toBe(5);
    await api.data('mutation { createTeam(data: { id: 1000000, name: "" }) { id } }');
    expect(await nextId()).toBe(1000001);
  });
});
