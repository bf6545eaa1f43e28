import type { Facet } from "@facet/api";

/** The command that makes an admin key, as it must be typed: `facet` alone is not on a shell's path. */
export function createKeyHint({ description }: Facet): string {
  // Facet's own checkout runs the command through a script of npm's, which first builds it.
  const inCheckout = process.env.npm_lifecycle_script?.includes("scripts/facet.js");
  return `${inCheckout ? "npm run -s facet --" : "npx facet"} key create --role admin${description.tenancy ? " --all-tenants" : ""}`;
}
