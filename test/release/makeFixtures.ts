// Makes the files of one format again, by running the release that wrote it: a064c87 for 1, and 12213ea for 2. It needs
// a built checkout of that commit, an empty database that it owns as a superuser, and a pg_dump that suits the server:
//
//   node --import ./scripts/runSource.js test/release/makeFixtures.ts FORMAT CHECKOUT DATABASE_URL
//   npx prettier --write test/release
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { RunningRelease } from "./RunningRelease.js";
import { checksum, commandsAndFlags, compile, helpOfBuild, migrationChecksums, settingNames } from "./surface.js";

const [format, checkout, databaseUrl] = process.argv.slice(2);
const folder = `test/release/format${format}`;
const keep = (name: string, content: string | object) =>
  fs.writeFileSync(`${folder}/${name}`, typeof content === "string" ? content : JSON.stringify(content));

const { MIGRATIONS } = await import(
  `${checkout}/packages/${format === "1" ? "db" : "migrate"}/dist/tables/migrations.js`
);
keep("schema.graphql", fs.readFileSync(`${checkout}/schema.graphql`, "utf8"));
keep("surface.json", {
  exports: compile(checkout).exports,
  commands: commandsAndFlags(helpOfBuild(checkout)),
  settings: settingNames(checkout),
  prismaMigrations: migrationChecksums(checkout),
  facetMigrations: MIGRATIONS.map(checksum),
});

const { use } = await import(`./format${format}/use.js`);
const release = new RunningRelease(checkout, `${folder}/project`, databaseUrl);
try {
  release.facet("migrate deploy");
  keep("clients.json", await use(release));
} finally {
  await release.close();
}

const dump = execFileSync("pg_dump", ["--no-owner", "--no-privileges", "--inserts", databaseUrl], { encoding: "utf8" });
// pg_dump's own comments and psql's commands go. The comments in Facet's functions are indented, and stay.
keep(
  "dump.sql",
  dump
    .replace(/^(--|\\).*\n/gm, "")
    .replace(/\n{3,}/g, "\n\n")
    .trimStart(),
);
