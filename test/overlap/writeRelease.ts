import fs from "node:fs";
import path from "node:path";
import type { Place } from "../facet.js";
import { ADMIN_KEY } from "../startFacet.js";
import { tempFolder } from "../tempFolder.js";

export interface Release {
  /** Prisma's models, with `;` for a line's end. */
  schema: string;
  /** For each class, the options of `@Model` and then its fields beside `id`. */
  classes: Record<string, string[]>;
  /** Scripts by name. */
  migrations: Record<string, string>;
  /** More of the module, and of the configuration. */
  module?: string;
  config?: string;
  adopted?: boolean;
}

const HEADING = fs.readFileSync("test/release/format2/project/prisma/schema/schema.prisma", "utf8").split("model")[0];

/** A checkout of one release of a project, on the database at `url`. */
export function writeRelease(url: string, { schema, classes, migrations, module, config, adopted }: Release): Place {
  const source = Object.entries(classes).map(
    ([name, [options, ...fields]]) => `
      @ObjectType() @Model({ allow: { read: anyone, write: anyone }, ${options} })
      class ${name} { @Field(() => Int) id!: number; ${fields.join("; ")} }`,
  );
  const adoption = { schema: "prisma/schema", migrations: "prisma/migrations" };
  const cwd = tempFolder({
    "package.json": JSON.stringify({ type: "module", ...(adopted && { facet: adoption }) }),
    "prisma/schema/schema.prisma": HEADING + schema.replaceAll(";", "\n"),
    "facet.config.ts": `
      import { anyone, defineConfig, defineJob, defineModule, Model, onChange } from "facet-graphql";
      import { Field, Int, ObjectType } from "type-graphql";
      import { PrismaClient } from "./${adopted ? "facet" : "prisma"}/generated/client.js";
      ${source.join("")}
      const shop = defineModule({ name: "shop", models: [${Object.keys(classes)}], ${module ?? ""} });
      export default defineConfig({ prisma: PrismaClient, modules: [shop], ${config ?? ""} });`,
    ...Object.fromEntries(
      Object.entries(migrations).map(([name, sql]) => [path.join("prisma/migrations", name, "migration.sql"), sql]),
    ),
  });
  return { cwd, env: { DATABASE_URL: url, FACET_ADMIN_KEY: ADMIN_KEY } };
}
