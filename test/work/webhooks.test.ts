import { createRequire } from "node:module";
import { text } from "node:stream/consumers";
import { Allow, anyone, Model, webhook } from "facet-graphql";
import { Authorized, Field, FieldResolver, Int, ObjectType, Resolver, UseMiddleware } from "type-graphql";
import { Post } from "../../packages/domain/src/blog/Post.js";
import { closedAfterTest } from "../closedAfterTest.js";
import { generateFixtureClient } from "../database.js";
import { localServer } from "../localServer.js";
import { schemaDir } from "../planner/startPlanner.js";
import { startFacet } from "../startFacet.js";
import { until } from "../until.js";
import { startWork } from "./startWork.js";

const { Webhook } = createRequire(new URL("../../apps/api/package.json", import.meta.url))("standardwebhooks");
const secretOf = (words: string) => `whsec_${Buffer.alloc(32, words).toString("base64")}`;
const secret = secretOf("a webhook's key");

/** Answers each request as `state.answer` says at the time. */
async function startReceiver() {
  const state = { answer: [204] as [number, Record<string, string>?], received: [] };
  const server = await localServer(async (request, response) => {
    const body = await text(request);
    state.received.push({ path: request.url, headers: request.headers, body, data: JSON.parse(body).data });
    response.writeHead(...state.answer).end();
  });
  closedAfterTest(server);
  return Object.assign(state, { url: server.url });
}

describe("a webhook's fields", () => {
  const mask = () => Promise.resolve(0);

  @ObjectType()
  @Model({ history: true, allow: { read: anyone } })
  class Project {
    @Field(() => Int) id!: number;
    @Field() orgId!: string;
    @Field() @Allow({ read: [] }) slug!: string;
    @Field() @UseMiddleware(mask) lead!: string;
    @Field() @Authorized("staff") private!: boolean;
    @Field(() => String) deletedAt!: string;
  }

  @Resolver(() => Project)
  class ProjectResolver {
    @FieldResolver(() => String) deletedAt() {
      return "hidden";
    }
  }

  @ObjectType()
  @Model({ history: true, allow: { read: anyone } })
  class Plan {
    @Field() @UseMiddleware(mask) name!: string;
    @Field(() => Int) seats!: number;
  }

  async function start(handlers: object[], more = {}) {
    const { PrismaClient } = await import(await generateFixtureClient(schemaDir));
    const modules = [{ name: "planner", models: [Project, Plan], resolvers: [ProjectResolver], handlers }];
    return closedAfterTest(
      await startFacet({ schemaDir, config: { prisma: PrismaClient, modules, ...more }, jobs: true }),
    );
  }

  /** What each of these webhooks sends of a new project and a new plan. */
  async function sent(hooks: Record<string, [new () => object, string[]?]>, more = {}) {
    const { url, received } = await startReceiver();
    const api = await start(
      Object.entries(hooks).map(([name, [model, fields]]) =>
        webhook<any>(model, { name, url: `${url}/${name}`, secret, ...(fields && { fields }) }),
      ),
      more,
    );
    await api.sql(`INSERT INTO "Org" VALUES ('acme', 'Acme'); INSERT INTO "Plan" VALUES ('free', 3);
      INSERT INTO "Project" VALUES (1, 'acme', 'launch', 'ada', true, now())`);
    await until(() => received.length === Object.keys(hooks).length);
    const bodies = received.map(({ path, data: { key, after } }) => [path.slice(1), { key, after }]);
    return { bodies: Object.fromEntries(bodies), notices: api.facet.description.notices.join("\n") };
  }

  test.each([
    ["Facet's", {}],
    ["the project's", { authChecker: () => false }],
  ])(
    "leave out each with a read rule, middleware or a resolver, the key too, under %s authChecker",
    async (_, more) => {
      const { bodies, notices } = await sent({ projects: [Project], plans: [Plan] }, more);
      expect(bodies).toEqual({
        projects: { key: { id: 1 }, after: { id: 1, orgId: "acme" } },
        plans: { key: {}, after: { seats: 3 } },
      });
      expect(notices).toMatch(/projects: .*slug, lead, private.*fields: \["id", "orgId", "slug", "lead", "private"\]/);
    },
  );

  test("are just those that it names", async () => {
    const { bodies, notices } = await sent({ projects: [Project, ["slug", "lead"]], plans: [Plan, ["name"]] });
    expect(bodies).toEqual({
      projects: { key: { id: 1 }, after: { slug: "launch", lead: "ada" } },
      plans: { key: { name: "free" }, after: { name: "free" } },
    });
    expect(notices).not.toContain("fields:");
  });

  test.each([[["slugg"]], [["deletedAt"]], ["slug"]])("are checked at start-up: %j", async (fields) => {
    await expect(start([webhook<any>(Project, { url: "http://127.0.0.1/", secret, fields } as never)])).rejects.toThrow(
      /planner.Project.webhook: .*fields.*id, orgId, slug, lead, private/,
    );
  });
});

describe("a receiver", () => {
  const retitle = (id: number) => `UPDATE "Post" SET title = title || '!' WHERE id = ${id}`;

  async function start(options = {}) {
    const receiver = await startReceiver();
    const api = await startWork({ handlers: [webhook(Post, { url: receiver.url, secret, ...options })] });
    /** Changes a row, and waits until the worker has had the chance to send that, as another handler shows. */
    async function change(id: number) {
      await api.sql(retitle(id));
      await until(async () => (await api.jobs()).some(({ payload }) => payload?.key.id === id));
      await api.sql(`INSERT INTO "Account" VALUES ('${id}', 'A'); UPDATE "Account" SET name = 'B' WHERE id = '${id}'`);
      await until(async () => (await api.sql(`SELECT FROM "AccountEvent" WHERE "accountId" = '${id}'`)).length > 0);
    }
    return { receiver, api, change, ids: () => receiver.received.map(({ data }) => data.key.id) };
  }

  test("can check the signature with either secret while one is rotated", async () => {
    const secrets = [secretOf("the new key"), undefined, secret];
    const { receiver, api } = await start({ secret: secrets });
    await api.sql(retitle(1));
    const [{ body, headers }] = await until(() => receiver.received.length > 0 && receiver.received);
    expect(headers["webhook-signature"]).toMatch(/^v1,\S+ v1,\S+$/);
    for (const one of [secrets[0], secret]) expect(new Webhook(one).verify(body, headers).type).toBe("post.updated");
  });

  test("that answers 410 gets nothing more, and misses nothing once an admin retries", async () => {
    const { receiver, api, change, ids } = await start();
    receiver.answer = [410];
    await api.sql(retitle(1));
    const failed = await until(async () => (await api.jobs()).find(({ lastError }) => lastError));
    expect(failed).toMatchObject({ state: "FAILED", attempts: 1, lastError: expect.stringMatching(/410.*retry/s) });
    expect(api.logs.filter(({ level }) => level === "error")).toHaveLength(1);
    await change(2);
    expect(ids()).toEqual([1]);

    receiver.answer = [204];
    await api.data(`mutation { retryFacetJob(id: "${failed.id}") { id } }`);
    await api.idle();
    expect(ids().sort()).toEqual([1, 1, 2]);
  });

  test.each([
    [429, () => "3600"],
    [503, () => new Date(Date.now() + 3_600_000).toUTCString()],
  ])("that answers %i with Retry-After is left alone until then, for every row", async (status, after) => {
    const { receiver, api, change, ids } = await start();
    receiver.answer = [status, { "retry-after": after() }];
    await api.sql(retitle(1));
    const job = await until(async () => (await api.jobs("state runAt lastError")).find(({ lastError }) => lastError));
    expect([job.state, Math.round((Date.parse(job.runAt) - Date.now()) / 600_000)]).toEqual(["WAITING", 6]);
    await change(2);
    expect(ids()).toEqual([1]);

    receiver.answer = [204];
    await api.sql("UPDATE facet.job SET start_after = now(); UPDATE facet.handler SET paused_until = now()");
    await api.idle();
    expect(ids().sort()).toEqual([1, 1, 2]);
  });

  test("that answers 429 without a time is paused too, and the change is kept when its attempts run out", async () => {
    const { receiver, api } = await start({ attempts: 1 });
    receiver.answer = [429, { "retry-after": "soon" }];
    await api.sql(retitle(1));
    expect((await api.first("FAILED")).lastError).toContain("HTTP 429");
    expect(await api.sql("SELECT name FROM facet.handler WHERE paused_until < now() + '1 min'")).toEqual([
      { name: "test.Post.webhook" },
    ]);
  });
});
