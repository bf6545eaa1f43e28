import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parse, validate } from "graphql";
import { buildApi } from "../apps/api/src/schema/buildApi.js";
import config from "../facet.config.js";
import { LIMITS } from "../packages/model/src/index.js";
import { loadDatamodel } from "../packages/prisma/src/index.js";
import { importFile } from "../packages/transfer/src/index.js";
import { blogRows } from "./blogRows.js";
import { closedAfterTest } from "./closedAfterTest.js";
import { startFacet } from "./startFacet.js";

const pages = [
  "README.md",
  "CHANGELOG.md",
  ...readdirSync("docs", { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const read = (file) => readFileSync(file, "utf8");
const found = (pattern, files = pages) =>
  files.flatMap((page) => [...read(page).matchAll(pattern)].map((match) => [page, ...match.slice(1)]));

test("the operations in the docs run on the sample", async () => {
  const api = await startFacet();
  try {
    for (const file of config.sample) await importFile(api.facet, file);
    const operations = found(/```graphql\n(.*?)```/gs, [
      "README.md",
      "docs/reference/api.md",
      "docs/reference/limits.md",
      "docs/reference/live.md",
      "docs/how-to/undo.md",
    ]);
    expect(operations.length).toBeGreaterThan(5);
    for (const [, operation] of operations) {
      if (operation.startsWith("subscription")) expect(validate(api.facet.schema, parse(operation))).toEqual([]);
      else expect(JSON.stringify(await api.data(operation))).not.toContain("[]");
    }
  } finally {
    await api.close();
  }
});

test("the operations that replace typegraphql-prisma's are valid", () => {
  const { schema } = buildApi(config, loadDatamodel("prisma/schema"), {});
  const [, queries, mutations] = read("docs/how-to/from-typegraphql-prisma.md").split(/^### .*/m);
  const inTable = (table, kind) =>
    [...table.matchAll(/^\|[^|]+\| `(.+?)`/gm)].map(([, field]) => `${kind} { ${field} }`);
  const operations = [...inTable(queries, "query"), ...inTable(mutations, "mutation")];
  expect(operations.length).toBeGreaterThan(25);
  expect(operations.flatMap((text) => validate(schema, parse(text)).map(({ message }) => [text, message]))).toEqual([]);
});

test.each(found(/<!-- (\S+) -->\s+```(?:ts|js|json)\n(.*?)```/gs))("%s quotes %s as it is", (_, file, code) => {
  const squeezed = (text) => text.replace(/\s+/g, " ").trim();
  expect(squeezed(read(file))).toContain(squeezed(code));
});

test("every link leads to a file, and to a heading in it", () => {
  const anchors = (file) =>
    [...read(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = found(/\]\((?!http)([^)#]*)(?:#([^)]*))?\)/g).filter(([page, target, anchor]) => {
    const file = target === "" ? page : join(dirname(page), target);
    return !existsSync(file) || (anchor !== undefined && !anchors(file).includes(anchor));
  });
  expect(broken).toEqual([]);
});

test("every setting is in the docs", () => {
  const settings = [...read("apps/api/src/settings/settings.ts").matchAll(/^ {2}([A-Z_]+):/gm)].map(([, name]) => name);
  const text = pages.map(read).join();
  expect(
    [...settings, ...Object.values(LIMITS).map(({ setting }) => setting)].filter(
      (name) => !text.includes(`\`${name}\``),
    ),
  ).toEqual([]);
});

test("the mutation in the architecture sends the SQL that stands beside it", async () => {
  const [, mutation, shown] = /```graphql\n(mutation.*?)```\s+```sql\n(.*?)```/s.exec(read("docs/architecture.md"));
  const api = closedAfterTest(await startFacet());
  await api.sql(blogRows());
  const sent = await api.statementsOf(mutation, {}, await api.key([], "1"));
  expect(sent.join(";").replace(/\s/g, "")).toBe(shown.replace(/--.*|\s/g, ""));
});
