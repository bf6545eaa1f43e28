import { missingGrants } from "@facet/catalogue";
import { type Sql, StartupError } from "@facet/model";
import { MissingGrant, readRole } from "@facet/role";
import type pg from "pg";

/** Throws, with the GRANT that would mend it, unless the role may read the ledger in `schema`, or else write it. */
export async function requireLedger(client: pg.Client, schema: string, access: "read" | "write"): Promise<void> {
  const sql = client as Sql;
  const privileges = access === "read" ? ["SELECT"] : ["SELECT", "INSERT", "UPDATE"];
  const grants = await missingGrants(sql, [{ schema, name: "_prisma_migrations", privileges }]);
  if (access === "write") {
    const { rows } = await client.query<{ statement: string }>(
      `SELECT format('GRANT USAGE, CREATE ON SCHEMA %I TO %I;', nspname, current_user) AS statement FROM pg_namespace n
       WHERE nspname = $1 AND NOT (has_schema_privilege(n.oid, 'USAGE') AND has_schema_privilege(n.oid, 'CREATE'))
         AND NOT EXISTS (SELECT FROM pg_class WHERE relnamespace = n.oid AND relname = '_prisma_migrations')`,
      [schema],
    );
    grants.push(...rows.map(({ statement }) => statement));
  }
  if (access === "read" && grants.length === 0) return;
  const { name, readOnlySession } = await readRole(sql);
  if (access === "write" && readOnlySession) {
    throw new StartupError("The connection is read-only, so no migration can be recorded. Use a URL that may write.");
  }
  if (grants.length > 0) throw new MissingGrant(`The role ${name} may not ${access} the ledger of migrations.`, grants);
}
