import { defineConfig } from "facet-graphql";
import { accounts, bestiary, blog, catalog, translateAccountErrors } from "./packages/domain/src/index.js";
import { PrismaClient } from "./prisma/generated/client.js";

export default defineConfig({
  prisma: PrismaClient,
  modules: [catalog, blog, bestiary, accounts],
  sample: [
    "prisma/sample/catalog.json",
    "prisma/sample/blog.json",
    "prisma/sample/bestiary.json",
    "prisma/sample/accounts.json",
  ],
  formatError: translateAccountErrors,
  exampleQuery: `# Press the play button. To write, put {"Authorization": "Bearer <key>"} under Headers.
{
  posts(take: 3, orderBy: [{ id: desc }]) {
    title
    excerpt
    author {
      name
    }
    commentsCount
  }
}
`,
});
