import { type ApiKey, createKey, keyCaller, listKeys, revokeKey } from "@facet/api";
import { Command, InvalidArgumentError } from "commander";
import { DateTimeScalar, isConfined, type TenantClaim } from "@facet/model";
import { withFacet } from "../project/withFacet.js";
import { parseObject } from "./parseObject.js";
import { printTable } from "./printTable.js";

interface CreateOptions {
  role: string[];
  subject?: string;
  name?: string;
  claims?: Record<string, unknown>;
  allTenants?: boolean;
  rate?: number;
  expires?: Date;
}

export function keyCommand(): Command {
  const key = new Command("key").description("Manage API keys");
  key
    .command("create")
    .description("Make a key and print it. It cannot be shown again")
    .requiredOption("--role <role>", "a role of the key; repeat it, or use commas, for several", collectRoles)
    .option("--subject <subject>", "whom the key acts as, for owner rules")
    .option("--name <name>", "a label for the list")
    .option("--claims <json>", "what rules read as the caller's claims", (json) => parseObject(json, '{"org":"A"}'))
    .option("--all-tenants", "let it reach every tenant, in place of one that its claims name")
    .option("--rate <n>", "the most requests a minute", parseRate)
    .option(
      "--expires <date>",
      "when it stops working: 2031-01-31 (at 00:00 UTC) or 2031-01-31T18:00:00+01:00",
      parseExpiry,
    )
    .action(async ({ role: roles, expires: expiresAt, ...rest }: CreateOptions) => {
      const created = await withFacet(({ database, description }) =>
        createKey(database.pool, { roles, expiresAt, ...rest }, description.tenancy),
      );
      console.log(created.secret);
    });
  key
    .command("list")
    .description("List the keys, without their secrets")
    .action(async () => {
      const rows = await withFacet(async ({ database, description }) =>
        (await listKeys(database.pool)).map((one) => cellsOf(one, description.tenancy)),
      );
      printTable([
        ["ID", "ROLES", "SUBJECT", "NAME", "CREATED", "REVOKED", "EXPIRES", "USED", "RATE", "CLAIMS"],
        ...rows,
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

function parseRate(text: string): number {
  if (!/^[1-9]\d*$/.test(text))
    throw new InvalidArgumentError("Give a whole number of requests a minute, such as 600.");
  return Number(text);
}

/** A time without an offset is refused, since it would mean another instant on each machine. */
function parseExpiry(text: string): Date {
  try {
    return new Date(DateTimeScalar.parseValue(/^[\d-]+$/.test(text) ? `${text}T00:00:00Z` : text) as Date);
  } catch {
    throw new InvalidArgumentError(
      "Give a day, such as 2031-01-31, or a time with its offset, such as 2031-01-31T18:00:00Z.",
    );
  }
}

function cellsOf(key: ApiKey, tenancy: TenantClaim | undefined): string[] {
  const { id, roles, subject, name, rate, claims } = key;
  const times = [key.createdAt, key.revokedAt, key.expiresAt, key.lastUsedAt].map((time) => time?.toISOString());
  const json = Object.keys(claims).length > 0 ? JSON.stringify(claims) : undefined;
  const terms = tenancy && !isConfined(keyCaller(key), tenancy) ? `${json ?? "-"} (all tenants)` : json;
  return [id, roles.join(","), subject, name, ...times, rate?.toString(), terms].map((text) => text ?? "-");
}
