import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { execFileSync } from "node:child_process";
import { ApolloClient, InMemoryCache } from "@apollo/client";
import { Client } from "@urql/core";
import { printSchema } from "graphql";
import { buildApi } from "../../apps/api/src/index.js";
import config from "../../facet.config.js";
import { loadDatamodel } from "../../packages/prisma/src/index.js";
import { blogRows } from "../blogRows.js";
import { startFacet } from "../startFacet.js";
import { tempFolder } from "../tempFolder.js";
import { apolloLink, urqlExchanges } from "./trusted.js";

let api, documents, headers;
beforeAll(async () => {
  const cwd = tempFolder({
    "codegen.ts": fs.readFileSync("test/clients/codegen.ts"),
    "schema.graphql": printSchema(buildApi(config, loadDatamodel("prisma/schema"), {}).schema),
    "src/posts.ts": `
      import { graphql } from "./gql";
      graphql(\`fragment Heading on Post { id title }\`);
      graphql(\`query One($id: Int!) { post(id: $id) { ...Heading } }\`);
      graphql(\`mutation Rename($id: Int!) { updatePost(id: $id, data: { title: "Renamed" }) { ...Heading } }\`);`,
  });
  fs.symlinkSync(path.resolve("node_modules"), path.join(cwd, "node_modules"));
  const manifest = createRequire(import.meta.url).resolve("@graphql-codegen/cli/package.json");
  execFileSync(process.execPath, [path.join(manifest, "../cjs/bin.js")], { cwd, stdio: "pipe" });
  documents = await import(path.join(cwd, "src/gql/graphql.ts"));
  api = await startFacet({ env: { FACET_TRUSTED_DOCUMENTS: path.join(cwd, "src/gql/persisted-documents.json") } });
  await api.sql(`${blogRows()}; UPDATE "Post" SET published = true`);
  headers = { authorization: `Bearer ${await api.key(["editor"])}` };
}, 60_000);
afterAll(() => api.close());

test("Apollo Client reads a fragment of a trusted document, and keeps it current", async () => {
  const client = new ApolloClient({
    cache: new InMemoryCache(),
    link: apolloLink({ uri: `${api.url}/graphql`, headers }),
  });
  const one = { query: documents.OneDocument, variables: { id: 1 } };
  expect((await client.query(one)).data).toEqual({
    __typename: "Query",
    post: { __typename: "Post", id: 1, title: "Post 1" },
  });
  await client.mutate({ mutation: documents.RenameDocument, variables: { id: 1 } });
  expect(client.readQuery(one).post.title).toBe("Renamed");
});

test("so does urql", async () => {
  const client = new Client({ url: `${api.url}/graphql`, exchanges: urqlExchanges, fetchOptions: { headers } });
  const title = async () => (await client.query(documents.OneDocument, { id: 2 })).data.post.title;
  expect(await title()).toBe("Post 2");
  await client.mutation(documents.RenameDocument, { id: 2 });
  expect(await title()).toBe("Renamed");
});
