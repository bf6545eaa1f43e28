import { defineJob, Model, onChange } from "facet-graphql";
import { Field, Int, ObjectType } from "type-graphql";
import { startWorker } from "../../packages/jobs/src/index.js";
import { closedAfterTest } from "../closedAfterTest.js";
import { generateFixtureClient } from "../database.js";
import { Org, Plan, Project, Task } from "../planner/models.js";
import { EMPTY_PLANNER, schemaDir, tenant, TOKENS } from "../planner/startPlanner.js";
import { ADMIN_KEY, startFacet } from "../startFacet.js";
import { TENANT_SECRET, tenantToken } from "../tenants/startTenants.js";
import { until } from "../until.js";

const { Bo, Dee } = TOKENS;
const BOTH = "acme zenith";

/** What each run could see through `db`, by what it was run for. */
let seen: Record<string, string>;
async function look(what: string, { db }: any) {
  const orgs = await db.org.findMany({ orderBy: { id: "asc" } });
  seen[what] = orgs.map(({ id }) => id).join(" ");
}

const report = defineJob({ name: "report", run: (what: string, context) => look(what, context) });
const jobs = [
  report,
  defineJob({ name: "relay", run: (what: string, { enqueue }) => enqueue(report, what) }),
  defineJob({ name: "audit", allTenants: true, run: (what: string, context) => look(what, context) }),
  defineJob({ name: "nightly", schedule: "0 0 1 1 *", run: (what = "schedule", context) => look(what, context) }),
  defineJob({
    name: "trespass",
    attempts: 1,
    run: (_, { db }: any) => db.project.update({ where: { id: 2 }, data: { slug: "taken" } }),
  }),
];
const handlers = [
  onChange(Project, ({ kind, row }, context) => look(`${kind} ${row.slug}`, context)),
  onChange(Task, ({ kind, row }, context) => look(`${kind} ${row.title}`, context)),
  onChange(Task, { name: "relays", where: { title: "relayed" } }, (_, { enqueue }) => enqueue(report, "queued")),
  onChange(Task, { name: "wide", where: { title: "relayed" }, allTenants: true }, (_, context) =>
    look("wide", context),
  ),
];
const sdl = {
  typeDefs: "extend type Mutation { queue(job: String!, what: String): Boolean }",
  resolvers: { Mutation: { queue: (_, { job, what }, { enqueue }) => enqueue({ name: job }, what) } },
};

let api;
beforeAll(async () => {
  const { PrismaClient } = await import(await generateFixtureClient(schemaDir));
  const modules = [{ name: "planner", models: [Org, Project, Task, Plan], jobs, handlers, sdl }];
  const config = { prisma: PrismaClient, modules, tenant };
  api = await startFacet({ schemaDir, config, env: { FACET_JWT_SECRET: TENANT_SECRET } });
});
afterAll(() => api.close());
beforeEach(async () => {
  seen = {};
  await api.sql(`${EMPTY_PLANNER}; DELETE FROM facet.job;
    INSERT INTO "Project" ("orgId", slug, lead) VALUES ('acme', 'ours', 'ada'), ('zenith', 'theirs', 'dee');
    INSERT INTO "Task" ("projectId", title, author) VALUES (1, 'hall', 'ada'), (2, 'band', 'dee'); DELETE FROM facet.change`);
});

const queue = (job: string, what: string, token: string | null) =>
  api.data("mutation($job: String!, $what: String) { queue(job: $job, what: $what) }", { job, what }, token);

/** Works the queue only now, so that every change has been made before any is handled. */
async function work(server = api) {
  const worker = startWorker(server.facet);
  const BUSY = `SELECT FROM facet.job WHERE state <> 'failed' UNION ALL SELECT FROM facet.cron WHERE next_at < now()
    UNION ALL SELECT FROM facet.change c JOIN facet.handler h USING (model) WHERE coalesce(c.position > h.position, true)`;
  await until(async () => (await server.sql(BUSY)).length === 0).finally(() => worker.stop(0));
  return seen;
}

describe("a job", () => {
  test("reaches what the caller who queued it reaches, also through another job", async () => {
    const callers = {
      Bo,
      Dee,
      anonymous: null,
      stray: tenantToken(undefined, "x", { roles: ["admin"] }),
      key: ADMIN_KEY,
    };
    for (const job of ["report", "relay"])
      for (const [name, token] of Object.entries(callers)) await queue(job, `${job} ${name}`, token);
    const reach = { Bo: "acme", Dee: "zenith", anonymous: "", stray: "", key: BOTH };
    const each = (job) => Object.entries(reach).map(([name, orgs]) => [`${job} ${name}`, orgs]);
    expect(await work()).toEqual(Object.fromEntries([...each("report"), ...each("relay")]));
  });

  test("reaches all tenants where it says so, or its schedule has queued it", async () => {
    await queue("audit", "audit", Bo);
    await queue("nightly", "by hand", Bo);
    await api.sql("UPDATE facet.cron SET next_at = now()");
    expect(await work()).toEqual({ audit: BOTH, "by hand": "acme", schedule: BOTH });
  });

  test("cannot write another tenant's row, and its error gives the option", async () => {
    await queue("trespass", "", Bo);
    await work();
    expect(await api.sql('SELECT slug FROM "Project" WHERE id = 2')).toEqual([{ slug: "theirs" }]);
    expect(await api.data("{ facetJobs { lastError } }")).toEqual({
      facetJobs: [{ lastError: expect.stringMatching(/the tenant "acme".*allTenants: true/) }],
    });
  });

  test("that was stored without a tenant runs with the reach that it was queued under", async () => {
    await queue("report", "stored", Bo);
    await api.sql("UPDATE facet.job SET data = jsonb_build_object('payload', data -> 'payload')");
    expect(await work()).toEqual({ stored: BOTH });
  });
});

describe("a handler", () => {
  test("reaches its row's tenant, as does a job that it queues, unless it says otherwise", async () => {
    await api.sql(`UPDATE "Project" SET slug = slug || '!'; UPDATE "Task" SET title = 'relayed' WHERE id = 2`);
    expect(await work()).toEqual({
      "UPDATED ours!": "acme",
      "UPDATED theirs!": "zenith",
      "UPDATED relayed": "zenith",
      queued: "zenith",
      wide: BOTH,
    });
  });

  test.each([
    ["its parent is deleted softly", `UPDATE "Project" SET "deletedAt" = now() WHERE id = 2`],
    ["its parent moves to another tenant", `UPDATE "Project" SET "orgId" = 'acme' WHERE id = 2`],
    ["its parent gets another key", `UPDATE "Project" SET id = 9 WHERE id = 2`],
    [
      "another tenant takes its deleted parent's key",
      `DELETE FROM "Project" WHERE id = 2; COMMIT; INSERT INTO "Project" VALUES (2, 'acme', 'taken', 'ada')`,
    ],
  ])("has the tenant of the time of the change, though %s afterwards", async (_, later) => {
    await api.sql(`INSERT INTO "Task" ("projectId", title, author) VALUES (2, 'new', 'dee')`);
    await api.sql(later);
    expect((await work())["CREATED new"]).toBe("zenith");
  });

  test("has the tenant of a row that was deleted, by itself or with its parent", async () => {
    await api.sql(`DELETE FROM "Task" WHERE id = 1; DELETE FROM "Project" WHERE id = 2;
      INSERT INTO "Project" VALUES (2, 'acme', 'taken', 'ada')`);
    expect(await work()).toEqual({
      "DELETED hall": "acme",
      "DELETED band": "zenith",
      "DELETED theirs": "zenith",
      "CREATED taken": "acme",
    });
  });

  test("follows several relations to its tenant, and has none for a shared model, which start-up tells", async () => {
    @ObjectType("Org")
    @Model({ prisma: "Org", history: true, tenant: "id" })
    class Top {
      @Field() id!: string;
    }
    @ObjectType("Project")
    @Model({ prisma: "Project", history: true })
    class Middle {
      @Field(() => Int) id!: number;
    }
    @ObjectType("Task")
    @Model({ prisma: "Task", history: true, tenant: "project.org.id" })
    class Low {
      @Field(() => Int) id!: number;
    }
    @ObjectType("Plan")
    @Model({ prisma: "Plan", history: true, tenant: false })
    class Shared {
      @Field() name!: string;
    }
    const own = [
      onChange(Low, ({ kind, row }, context) => look(`${kind} ${row.id}`, context)),
      onChange(Shared, (_, context) => look("shared", context)),
    ];
    const modules = [{ name: "deep", models: [Top, Middle, Low, Shared], handlers: own }];
    const deep = closedAfterTest(await startFacet({ schemaDir, config: { ...api.facet.config, modules } }));
    await deep.sql(`${EMPTY_PLANNER}; INSERT INTO "Project" VALUES (1, 'acme', 'a', ''), (2, 'zenith', 'b', '');
      INSERT INTO "Task" VALUES (1, 1, '', ''), (2, 2, '', ''); COMMIT; DELETE FROM "Project" WHERE id = 2`);
    expect(await work(deep)).toEqual({ "CREATED 1": "acme", "CREATED 2": "zenith", "DELETED 2": "zenith", shared: "" });
    expect(deep.facet.description.notices.join()).toMatch(/deep.Plan.onChange: .*`allTenants: true`/);
  });

  test("reaches no tenant where the row's cannot be told", async () => {
    await api.sql(`DELETE FROM "Project" WHERE id = 2; DELETE FROM facet.change WHERE model = 'Project'`);
    await api.sql(`INSERT INTO "Project" VALUES (2, 'acme', 'taken', 'ada')`);
    expect((await work())["DELETED band"]).toBe("");
  });
});
