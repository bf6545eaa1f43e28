import { defineConfig, defineModule } from "facet-graphql";
import { Receipt, Step, Task } from "./packages/domain/src/models.js";
import { noteRenaming, report, ReportResolver } from "./packages/domain/src/work.js";
import { PrismaClient } from "./prisma/generated/client.js";

export default defineConfig({
  prisma: PrismaClient,
  tenant: { column: "orgId", claim: "org" },
  modules: [
    defineModule({
      name: "tasks",
      models: [Task, Step, Receipt],
      resolvers: [ReportResolver],
      jobs: [report],
      handlers: [noteRenaming],
    }),
  ],
});
