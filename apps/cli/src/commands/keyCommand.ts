import { Command, InvalidArgumentError } from "commander";
import { createKey, listKeys, revokeKey } from "@facet/db";
import { withFacet } from "../project/withFacet.js";

export function keyCommand(): Command {
  const key = new Command("key").description("Manage API keys");
  key
    .command("create")
    .description("Make a key and print it. It cannot be shown again")
    .requiredOption("--role <role>", "a role of the key; repeat it, or use commas, for several", collectRoles)
    .option("--subject <subject>", "whom the key acts as, for owner rules")
    .option("--name <name>", "a label for the list")
    .action(async ({ role: roles, subject, name }: { role: string[]; subject?: string; name?: string }) => {
      const created = await withFacet(({ database }) => createKey(database.pool, { roles, subject, name }));
      console.log(created.secret);
    });
  key
    .command("list")
    .description("List the keys, without their secrets")
    .action(async () => {
      const keys = await withFacet(({ database }) => listKeys(database.pool));
      printTable([
        ["ID", "ROLES", "SUBJECT", "NAME", "CREATED", "REVOKED"],
        ...keys.map(({ id, roles, subject, name, createdAt, revokedAt }) =>
          [id, roles.join(","), subject, name, createdAt.toISOString(), revokedAt?.toISOString()].map(
            (text) => text ?? "-",
          ),
        ),
      ]);
    });
  key
    .command("revoke")
    .description("Stop a key from working")
    .argument("<id>", "the key's ID, from `facet key list`")
    .action(async (id: string) => {
      const revoked = await withFacet(({ database }) => revokeKey(database.pool, id));
      console.log(`Revoked ${revoked.id}`);
    });
  return key;
}

function collectRoles(text: string, earlier: string[] = []): string[] {
  const roles = text.split(",").map((role) => role.trim());
  if (roles.includes("")) throw new InvalidArgumentError("A role needs a name, such as editor.");
  return [...earlier, ...roles];
}

function printTable(rows: string[][]): void {
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  for (const row of rows)
    console.log(
      row
        .map((text, column) => text.padEnd(width(column)))
        .join("  ")
        .trimEnd(),
    );
}
