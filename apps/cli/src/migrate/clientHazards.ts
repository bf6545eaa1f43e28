import { withClient } from "@facet/db";
import type { Hazard } from "@facet/migrate";
import type { Sql } from "@facet/model";
import type { Serving } from "@facet/role";
import { brokenUses, readUsage, type BrokenUse, type Use } from "@facet/usage";
import { isEnumType, type GraphQLSchema } from "graphql";
import { describeClient } from "../commands/describeClient.js";

const USES_SHOWN = 5;

export interface ClientHazard extends Hazard {
  readonly coordinate?: string;
  readonly uses?: readonly Use[];
}

/** Which clients have used what `schema` takes away. A use is harm from `since` on. */
export async function clientHazards(
  url: string,
  schema: GraphQLSchema,
  serving: readonly Serving[],
  since: Date,
): Promise<ClientHazard[]> {
  const recorded = await withClient(url, (client) => readUsage(client as Sql)).catch((error: { code?: string }) => {
    if (error.code !== "42501") throw error;
  });
  if (recorded === undefined) {
    const remedy = "Give this role USAGE on the schema facet, and SELECT on facet.usage.";
    return [{ kind: "client", harm: true, message: "What the clients use could not be read.", remedy }];
  }
  if (recorded.length === 0) {
    const remedy = "Compare with the deployed API instead: facet schema --check <its schema.graphql>";
    return [{ kind: "client", harm: false, message: "No usage is recorded, so no client is known.", remedy }];
  }
  // The dashboard follows the schema by itself.
  const ofClients = recorded.filter(({ clientKind }) => clientKind !== "dashboard");
  return [...brokenUses(ofClients, schema), ...unanswered(ofClients, schema, serving)].map(
    ({ coordinate, reason, uses }) => {
      const harm = uses.some(({ lastUsedAt }) => lastUsedAt >= since);
      const more = uses.length > USES_SHOWN ? [`  and ${uses.length - USES_SHOWN} more`] : [];
      const message = [
        `${coordinate} ${reason}. Last used by:`,
        ...uses.slice(0, USES_SHOWN).map(describeUse),
        ...more,
      ];
      const remedy = harm
        ? "Keep it as it was, with a deprecationReason, until those clients have moved. If they have, shorten --since."
        : "None is needed, unless one of those clients calls that seldom.";
      return { kind: "client", harm, message: message.join("\n"), remedy, coordinate, uses };
    },
  );
}

/** A client that only reads an enum never names its values, and may test for them all the same. */
function unanswered(recorded: readonly Use[], schema: GraphQLSchema, serving: readonly Serving[]): BrokenUse[] {
  const served = new Set(
    serving.flatMap(({ enums }) =>
      Object.entries(enums).flatMap(([name, values]) => values.map((value) => `${name}.${value}`)),
    ),
  );
  return [...served].flatMap((coordinate) => {
    const [name = "", value = ""] = coordinate.split(".");
    const type = schema.getType(name);
    const uses = recorded.filter((use) => use.role === "selected" && use.type.replace(/\W/g, "") === name);
    if (!isEnumType(type) || type.getValue(value) || uses.length === 0) return [];
    uses.sort((a, b) => b.lastUsedAt.getTime() - a.lastUsedAt.getTime());
    return { coordinate, field: null, reason: `is no longer an answer of the fields of type ${name}`, uses };
  });
}

function describeUse(use: Use): string {
  return `  ${describeClient(use)}${use.operation ? ` in ${use.operation}` : ""}, at ${use.lastUsedAt.toISOString()}`;
}
