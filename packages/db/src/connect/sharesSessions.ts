import type { DatabaseUrl } from "./DatabaseUrl.js";

/**
 * Whether a transaction pooler may stand between Facet and PostgreSQL. One shows itself by greeting its client with a
 * process id of its own making. So does Neon's proxy, which keeps a session for each client unless the name says `-pooler`.
 * The URL's `pgbouncer`, which is Prisma's parameter, decides where it is given.
 */
export function sharesSessions(url: DatabaseUrl, host: string, hasOwnProcessId: boolean): boolean {
  const stated = url.get("pgbouncer");
  if (stated === "true" || stated === "false") return stated === "true";
  if (/\.neon\.tech$/i.test(host)) return /-pooler/i.test(`${host} ${url.get("options")}`);
  return !hasOwnProcessId;
}
