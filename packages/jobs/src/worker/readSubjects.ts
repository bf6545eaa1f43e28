import { readChanges, type LoggedChange } from "@facet/history";
import type { Work } from "@facet/model";
import type { JobTenant } from "../queue/jobTenant.js";
import type { Taken } from "../queue/Queue.js";
import { tenantsOfChanges } from "../queue/tenantsOfChanges.js";
import type { WorkerHost } from "./WorkerHost.js";

/** What an attempt is about. */
export interface Subject {
  readonly tenant: JobTenant;
  /** A handler's, unless it has gone from the log. */
  readonly change?: LoggedChange;
}

/** Reads the subjects of all these jobs at once, and returns the way to each. */
export async function readSubjects(
  { database, description, limits }: WorkerHost,
  work: Work,
  jobs: readonly Taken[],
): Promise<(job: Taken) => Subject> {
  const isConfined = description.tenancy !== undefined && !(work.job ?? work.handler.options).allTenants;
  if (work.job) return ({ data }) => ({ tenant: isConfined ? data.tenant : undefined });

  await database.ready();
  const { pool } = database;
  const positions = jobs.flatMap(({ data }) => data.position ?? []);
  const { changes } = await readChanges(pool, description, limits, { positions });
  const tenants = isConfined ? await tenantsOfChanges(pool, work.model, positions) : undefined;
  return ({ data: { position = 0 } }) => ({
    tenant: tenants && (tenants.get(position) ?? null),
    change: changes.find((change) => change.position === position),
  });
}
