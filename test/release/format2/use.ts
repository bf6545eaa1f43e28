import { oidcProvider } from "../../oidcProvider.js";
import { sql } from "../../sql.js";
import { subscriber } from "../../subscribers.js";
import { until } from "../../until.js";
import type { RunningRelease } from "../RunningRelease.js";
import { bearer, type Credential, type Request } from "../send.js";

const STAFF = {
  ann: { name: "Ann", groups: ["admin"], org: "A" },
  bob: { name: "Bob", groups: ["editor"], org: "B" },
  dee: { name: "Dee", groups: ["admin"] },
};
const WHO = "{ facetCaller { subject roles } tasks { title cost steps { text } } }";
const VIEWS = '{ facetViews(model: "Task") { canShare nodes { id name address shared canChange } } }';

async function signIn(origin: string, provider, login: string): Promise<string> {
  const step = async (name: string, body: object) =>
    JSON.parse(
      await (await fetch(`${origin}/admin/oidc/${name}`, { method: "POST", body: JSON.stringify(body) })).text(),
    );
  const { url, verifier } = await step("begin", { url: `${origin}/admin/callback`, afresh: false });
  return (await step("finish", { url: await provider.visit(url, login), verifier })).secret;
}

/** Uses the release as its clients did, and returns what they were left with. */
export async function use(release: RunningRelease): Promise<object> {
  const { databaseUrl, facet } = release;
  const nextMonth = new Date(Date.now() + 30 * 86_400_000).toISOString();
  const root = facet("key create --role admin --name root");
  const keyOfA = facet('key create --role editor --subject 7 --name a --claims {"org":"A"}');
  const limited = facet(`key create --role editor --name b --claims {"org":"B"} --rate 600 --expires ${nextMonth}`);
  const stray = facet("key create --role editor --name stray");
  const [inA, inB] = ["A", "B"].map((org) => ({ sub: "u", org, groups: ["editor"], iss: "https://id.example.com" }));

  const provider = await oidcProvider(STAFF);
  const settings = { ...provider.env, FACET_JWT_ROLES_CLAIM: "groups" };
  let server = await release.serve([], { ...settings, JAMMED: "Jammed" });
  provider.allow(server.origin);
  const sessions: Record<string, string> = {};
  for (const login of Object.keys(STAFF)) sessions[login] = await signIn(server.origin, provider, login);
  await provider.close();
  const expired = facet(
    `key create --role admin --name expired --expires ${new Date(Date.now() + 10_000).toISOString()}`,
  );

  const create = "mutation($data: TaskCreateInput!) { createTask(data: $data) { id orgId title } }";
  const add = (as: Credential, title: string, ...texts: string[]) =>
    server.data(as, create, { data: { title, cost: "12.50", steps: { create: texts.map((text) => ({ text })) } } });
  const rename = (as: Credential, id: number, title: string) =>
    server.data(as, `mutation { updateTask(id: ${id}, data: { title: "${title}" }) { id } }`);
  const order = (label: string, inDays = 0) =>
    server.data(keyOfA, `mutation { orderReport(label: "${label}", inDays: ${inDays}) }`);
  const operationOf = async (fields: string): Promise<string> =>
    (await server.data(sessions.ann, `mutation { ${fields} facetOperationId }`)).facetOperationId;

  for (const title of ["Paint", "Print", "Price"]) await add(keyOfA, title);
  await add(keyOfA, "Pack", "Fold", "Tape");
  await add(inB, "Post");

  // A change that is handled, one that fails and holds up the next of its row, and a job that fails.
  await rename(keyOfA, 1, "Paint twice");
  await rename(keyOfA, 2, "Jammed");
  await rename(keyOfA, 2, "Print again");
  await order("Jammed");
  await until(async () => {
    const { facetJobs, receipts } = await server.data(
      root,
      "{ facetJobs(state: FAILED) { followers } receipts { id } }",
    );
    return facetJobs.length === 2 && facetJobs.some(({ followers }) => followers === 1) && receipts.length === 1;
  });

  // From here on no worker runs, so changes and jobs wait.
  server = await release.serve(["--no-jobs"], settings);
  const stream = subscriber("sse", server.origin, "subscription { taskChanged { cursor } }", await bearer(inA));
  await until(async () =>
    (await (await fetch(`${server.origin}/metrics`)).text()).includes("\nfacet_subscriptions 1\n"),
  );
  await rename(inA, 1, "Paint thrice");
  await until(() => stream.events.length > 0);
  await stream.close();
  await rename(inB, 5, "Post early");
  await order("Due");
  await order("Later", 7);

  const operations = {
    update: await operationOf('updateTask(id: 3, data: { cost: "99.99" }) { id }'),
    deletion: await operationOf("deleteTask(id: 4) { id }"),
    creation: await operationOf('createTask(data: { title: "Mistake", steps: { create: [{ text: "Oops" }] } }) { id }'),
    undone: await operationOf('createTask(data: { title: "Taken back" }) { id }'),
  };
  await server.data(sessions.ann, `mutation { facetUndo(operation: "${operations.undone}") { count } }`);

  const save = (as: Credential, name: string, shared: boolean, condition: string[]) =>
    server.data(
      as,
      `mutation($name: String!, $address: String!, $shared: Boolean!) {
        createFacetView(model: "Task", name: $name, address: $address, shared: $shared) { id } }`,
      {
        name,
        shared,
        address: String(new URLSearchParams({ filter: JSON.stringify([[condition]]), columns: "title" })),
      },
    );
  await save(sessions.ann, "Dear", true, ["cost:gte", "50"]);
  await save(sessions.ann, "Ann's", false, ["title:contains", "Paint"]);
  await save(keyOfA, "The key's", false, ["title:startsWith", "Pr"]);
  await save(inB, "The token's", false, ["title:isNot", "Post"]);

  const retry = (as: Credential, title: string): Request => ({
    as,
    query: create,
    variables: { data: { title } },
    idempotencyKey: "once",
  });
  const retried = await server.record({
    "a key with claims": retry(keyOfA, "Keyed"),
    "a session": retry(sessions.bob, "Signed"),
    "a token": retry(inA, "Twin"),
    "the same subject's token in another tenant": retry(inB, "Twin"),
  });

  const page =
    "query($after: String) { tasksConnection(first: 2, after: $after, orderBy: [{ title: desc }]) { nodes { nodeId title } pageInfo { endCursor } } }";
  const { nodes, pageInfo } = (await server.data(keyOfA, page)).tasksConnection;
  await until(async () => (await sql(databaseUrl, "SELECT FROM facet.api_key WHERE expires_at < now()")).length > 0);
  const answered = await server.record({
    "a key with claims": { as: keyOfA, query: WHO },
    "a key with claims, a rate and an expiry": { as: limited, query: WHO },
    "an admin's key without a tenant": { as: root, query: WHO },
    "a member's key without a tenant": { as: stray, query: WHO },
    "an expired key": { as: expired, query: WHO },
    "the list of keys": { as: root, query: "{ facetKeys { id name roles subject claims rate } }" },
    "an admin's session": { as: sessions.ann, query: WHO },
    "a member's session": { as: sessions.bob, query: WHO },
    "a session's views": { as: sessions.ann, query: VIEWS },
    "a key's views": { as: keyOfA, query: VIEWS },
    "a token's views": { as: inB, query: VIEWS },
    "the views of its subject in another tenant": { as: inA, query: VIEWS },
    history: { as: root, query: "{ facetHistory { entries { id operation actor model kind key before after } } }" },
    "a tenant's operations": {
      as: sessions.ann,
      query: "{ facetOperations { operations { id actor isUndo undone changes { model kind count } } } }",
    },
    "failed jobs": { as: root, query: "{ facetJobs(state: FAILED) { id name attempts lastError followers } }" },
    "a page cursor": { as: keyOfA, query: page, variables: { after: pageInfo.endCursor } },
    "a node id": { as: keyOfA, query: `{ node(nodeId: "${nodes[0].nodeId}") { ... on Task { title } } }` },
  });
  const subscription = { as: inA, cursor: stream.events[0].cursor };
  return { settings, root, keyOfA, sessions, answered, retried, operations, subscription };
}
