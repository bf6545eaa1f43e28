import type { Use } from "@facet/usage";

export function describeClient({ clientKind, client }: Use): string {
  return clientKind === "unnamed" || clientKind === "dashboard" ? clientKind : `${clientKind} ${client}`;
}
