import type { LockLimits } from "@facet/model";
import { readBlocks, type SchemaFile } from "@facet/prisma";
import { withBriefLocks } from "../locks/withBriefLocks.js";
import { withSchemaClient } from "../withSchemaClient.js";
import { lockMigrations } from "./lockMigrations.js";
import { readMigrations } from "./readMigrations.js";
import { splitScript } from "./splitScript.js";

/** Drops each schema, and makes those of $2 again with their owners, grants and default privileges. */
const STATEMENTS = `
  SELECT format('DROP SCHEMA %I CASCADE;', nspname) || CASE WHEN nspname = ANY ($2) THEN concat(
    format('CREATE SCHEMA %I AUTHORIZATION %s;', nspname, nspowner::regrole),
    (SELECT string_agg(format('GRANT %s ON SCHEMA %I TO %s;', privilege_type, nspname,
       CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END), '') FROM aclexplode(nspacl)),
    (SELECT string_agg(format('ALTER DEFAULT PRIVILEGES FOR ROLE %s IN SCHEMA %I GRANT %s ON %s TO %s;',
       defaclrole::regrole, nspname, privilege_type,
       CASE defaclobjtype WHEN 'r' THEN 'TABLES' WHEN 'S' THEN 'SEQUENCES' WHEN 'f' THEN 'FUNCTIONS' ELSE 'TYPES' END,
       CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END), '')
     FROM pg_default_acl, aclexplode(defaclacl) WHERE defaclnamespace = n.oid AND pg_has_role(defaclrole, 'USAGE'))
  ) ELSE '' END AS sql
  FROM pg_namespace n WHERE nspname = ANY ($1)`;

/** Empties the project's schemas and Facet's own, in one transaction. Any other schema is left alone. */
export async function resetDatabase(
  url: string,
  migrationsDir: string,
  files: SchemaFile[],
  limits?: LockLimits,
): Promise<void> {
  const made = await schemasMadeBy(migrationsDir);
  await withSchemaClient(url, async (client, home) => {
    await lockMigrations(client);
    const used = [home, "facet", ...readBlocks(files).flatMap(({ schema }) => schema ?? [])];
    const kept = used.filter((name) => !made.includes(name));
    const { rows } = await client.query<{ sql: string }>(STATEMENTS, [[...used, ...made], kept]);
    const script = rows.map(({ sql }) => sql).join("\n");
    await withBriefLocks(client, { summary: "the reset", limits }, () => client.query(script));
  });
}

/** The schemas that a migration would fail to make if they were there. */
async function schemasMadeBy(migrationsDir: string): Promise<string[]> {
  const scripts = await Promise.all(readMigrations(migrationsDir).map(({ sql }) => splitScript(sql.trimStart())));
  return scripts
    .flatMap((statements) => statements ?? [])
    .flatMap(({ node }) => ("CreateSchemaStmt" in node ? node.CreateSchemaStmt : []))
    .flatMap(({ schemaname, if_not_exists }) => (if_not_exists ? [] : (schemaname ?? [])));
}
