import pg from "pg";
import type { Statement } from "./splitScript.js";

const CHANGE_THE_SERVER = [
  "AlterRoleStmt",
  "AlterRoleSetStmt",
  "DropRoleStmt",
  "GrantRoleStmt",
  "AlterSystemStmt",
  "CreatedbStmt",
  "DropdbStmt",
  "AlterDatabaseStmt",
  "AlterDatabaseSetStmt",
  "CreateTableSpaceStmt",
  "DropTableSpaceStmt",
  "CreateSubscriptionStmt",
  "ReassignOwnedStmt",
  "DropOwnedStmt",
];
const SHARED_OBJECTS = ["OBJECT_DATABASE", "OBJECT_ROLE", "OBJECT_TABLESPACE"];

/**
 * Roles, databases and the server's settings are shared with the real database, beside which a scratch one is made. A
 * replay leaves them as they are. It creates a role only if that is missing, and drops it again afterwards.
 */
export class ServerWide {
  private readonly created: string[] = [];

  async passesOver(client: pg.Client, { node }: Statement): Promise<boolean> {
    if ("CreateRoleStmt" in node) {
      const { role = "" } = node.CreateRoleStmt;
      if ((await client.query("SELECT FROM pg_roles WHERE rolname = $1", [role])).rowCount === 1) return true;
      this.created.push(role);
      return false;
    }
    const { objtype, renameType, objectType } = Object.values(node)[0] as Record<string, string | undefined>;
    return (
      CHANGE_THE_SERVER.some((kind) => kind in node) ||
      SHARED_OBJECTS.includes(objtype ?? renameType ?? objectType ?? "")
    );
  }

  /** Scripts name the real database's roles in their grants and policies. */
  async provideRole(client: pg.Client, role: string): Promise<void> {
    if (!(await this.passesOver(client, { sql: "", line: 0, node: { CreateRoleStmt: { role } } })))
      await client.query(`CREATE ROLE ${pg.escapeIdentifier(role)}`);
  }

  /** The script without the statements to pass over. Each keeps its line. */
  async safeScript(client: pg.Client, script: string, statements: readonly Statement[]): Promise<string> {
    let safe = script;
    for (const statement of statements)
      if (await this.passesOver(client, statement))
        safe = safe.replace(statement.sql, statement.sql.replace(/.+/g, ""));
    return safe;
  }

  /** Call it on the scratch database, once that is no longer needed. */
  async dropRoles(client: pg.Client): Promise<void> {
    for (const role of this.created.reverse().map((name) => pg.escapeIdentifier(name))) {
      // A role that failed to be created is not there.
      await client.query(`DROP OWNED BY ${role} CASCADE; DROP ROLE ${role}`).catch(() => undefined);
    }
  }
}
