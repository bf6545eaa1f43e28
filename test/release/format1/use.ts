import { setTimeout as sleep } from "node:timers/promises";
import { sql } from "../../sql.js";
import { subscriber } from "../../subscribers.js";
import { until } from "../../until.js";
import type { RunningRelease } from "../RunningRelease.js";
import { bearer, type Request } from "../send.js";

/** Uses the release as its clients did, and returns what they were left with. */
export async function use(release: RunningRelease): Promise<object> {
  const { databaseUrl, facet } = release;
  const unrecorded = (script: string) => sql(databaseUrl, `SET session_replication_role = replica; ${script}`);
  const admin = facet("key create --role admin --name root");
  const editor = facet("key create --role editor --subject 7 --name editor");
  const revoked = facet("key create --role editor --name revoked");
  facet(`key revoke ${(await sql(databaseUrl, "SELECT id FROM facet.api_key WHERE name = 'revoked'"))[0].id}`);
  const [inA, inB] = ["A", "B"].map((org) => ({ sub: "u", org, iss: "https://id.example.com" }));

  const { origin, data, record } = await release.serve();
  /** Keeps one write apart from the next in history, as they would be in use. */
  const later = async (...request: Parameters<typeof data>) => (await sleep(1100), data(...request));

  await unrecorded(`INSERT INTO "Note" ("orgId", title, slug, body, meta) VALUES
    ('A', 'Plan', 'plan', 'Ship on Friday', '{"theme": "light", "size": 2}'),
    ('A', 'Red', 'red', NULL, '[{"k": "red"}]'), ('B', 'Blue', 'blue', 'Keep me', '[{"k": "blue"}]'),
    ('B', 'Diary', 'diary', 'Private', NULL);
    INSERT INTO "Reading" VALUES ('hall', '2025-03-04 10:00:00.123456Z', 1), ('roof', '2025-03-04 10:00:00.5Z', 2)`);

  // The damage that docs/how-to/repair-0.1.0.md tells of. Each operation goes wrong on its second run.
  const edit = "mutation($t: String, $b: String) { updateNote(id: 1, data: { title: $t, body: $b }) { id } }";
  for (const t of ["Plan B", "Plan C"]) await later(editor, edit, { t });
  const theme = "mutation($c: JSON) { updateNote(id: 1, data: { meta: { theme: $c, size: 2 } }) { id } }";
  for (const c of ["dim", "dark"]) await later(editor, theme, { c });
  const purge = "mutation($c: JSON) { deleteNotes(where: { meta: { has: { k: $c } } }) { count } }";
  for (const c of ["green", "red"]) await later(editor, purge, { c });
  const create = "mutation($title: String!) { createNote(data: { title: $title }) { id orgId slug } }";
  for (const as of [inB, inA]) await later(as, create, { title: "Shared" }, "mixed-up");
  facet("import - --model Reading", facet("export Reading"));
  await unrecorded('INSERT INTO "Part" SELECT id, 5 FROM generate_series(1, 10002) id');
  facet("import - --model Part", facet("export Part").replace("\r\n2,5", "\r\n2,6"));
  await unrecorded('DELETE FROM "Part" WHERE id > 3');
  await unrecorded(
    `INSERT INTO "Reading" VALUES ('yard', '2025-03-04 10:00:00.250001Z', 3), ('yard', '2025-03-04 10:00:01Z', 4)`,
  );

  const stream = subscriber("sse", origin, "subscription { noteChanged { cursor } }", await bearer(inA));
  await later(inA, create, { title: "Heard" });
  await until(() => stream.events.length > 0);
  await stream.close();
  const retries = {
    "an API key": { as: editor, query: 'mutation { createNote(data: { orgId: "B", title: "Keyed" }) { id } }' },
    "a token with claims": { as: inA, query: create, variables: { title: "Missed" } },
  };
  const retried = [];
  for (const [name, request] of Object.entries(retries)) {
    await sleep(1100);
    retried.push(...(await record({ [name]: { ...request, idempotencyKey: "once" } })));
  }

  const { notesConnection, readingsConnection, note, readings } = await data(
    editor,
    `{ notesConnection(first: 2, orderBy: [{ title: desc }]) { pageInfo { endCursor } }
       readingsConnection(first: 1, where: { sensor: { equals: "yard" } }) { pageInfo { endCursor } }
       note(id: 1) { nodeId } readings(where: { level: { equals: 3 } }) { nodeId } }`,
  );
  const requests: Record<string, Request> = {
    "an API key": { as: editor, query: "{ facetCaller { subject roles } notes { nodeId title shout body meta } }" },
    "a revoked key": { as: revoked, query: "{ notesCount }" },
    "a tenant's rules": { as: inB, query: "{ notes { title } note(id: 1) { id } diary: note(id: 4) { meta } }" },
    "a refused write": { as: inB, query: 'mutation { updateNote(id: 1, data: { title: "Mine" }) { id } }' },
    validation: { as: inB, query: create, variables: { title: "" } },
    "hand-written resolvers": { as: inA, query: '{ latestNotes { id shout } everyonesNotes slugsOf(org: "B") }' },
    "a route": { as: inB, path: "/notes/diary" },
    "a route to a hidden row": { as: inA, path: "/notes/diary" },
    history: { as: admin, query: '{ facetHistory(model: "Note") { entries { id actor kind key before after } } }' },
    "a page cursor": {
      as: editor,
      query:
        "query($after: String) { notesConnection(first: 2, after: $after, orderBy: [{ title: desc }]) { nodes { title } } }",
      variables: { after: notesConnection.pageInfo.endCursor },
    },
    "a page cursor with microseconds": {
      query: "query($after: String) { readingsConnection(first: 5, after: $after) { nodes { level } } }",
      variables: { after: readingsConnection.pageInfo.endCursor },
    },
    "node ids": {
      as: editor,
      query:
        "query($a: ID!, $b: ID!) { a: node(nodeId: $a) { ... on Note { id } } b: node(nodeId: $b) { ... on Reading { level } } }",
      variables: { a: note.nodeId, b: readings[0].nodeId },
    },
  };
  return { answered: await record(requests), retried, subscription: { as: inA, cursor: stream.events[0].cursor } };
}
