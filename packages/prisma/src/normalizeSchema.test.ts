import { expect, test } from "@jest/globals";
import { describeFiles } from "./loadDatamodel.js";
import { normalizeSchema } from "./normalizeSchema.js";
import { parseConfig } from "./schemaLanguage.js";

const PRISMA_5 = `generator client {
  provider        = "prisma-client-js"
  binaryTargets   = ["native"]
  previewFeatures = [
    "multiSchema", "views", "postgresqlExtensions", "tracing", "relationJoins",
    // "partialIndexes"
  ]
}
datasource db {
  provider          = "postgresql"
  url               = env("URL")
  directUrl         = "postgresql://user:secret@localhost/shop"
  shadowDatabaseUrl = env("SHADOW")
  relationMode      = "prisma"
  schemas           = ["shop"]
  extensions        = [citext]
}
/// The total of each day.
view Total {
  day Int @id
  @@index([day])
  @@schema("shop")
}
`;

test.each(["\n", "\r\n"])("a schema for Prisma 5, with lines that end in %j, is valid for Prisma 7", (end) => {
  const files = normalizeSchema([["schema.prisma", PRISMA_5.replaceAll("\n", end)]]);
  expect(parseConfig(files)).toMatchObject({
    generators: [{ provider: { value: "prisma-client" }, previewFeatures: ["postgresqlExtensions", "views"] }],
    datasources: [{ schemas: ["shop"] }],
  });
  expect(describeFiles(files).models).toMatchObject([
    { name: "Total", documentation: "The total of each day.", fields: [{ name: "day", isUnique: true }] },
  ]);
  expect(files[0]![1].split(end)[13]).toBe('  relationMode      = "prisma"');
  expect(files[0]![1]).not.toContain("secret");
});
