import { hasCode, type FacetError, type Sql } from "@facet/model";

/** Runs `work` under a savepoint. When a row is refused, it undoes the work and returns the refusal. */
export async function attempt(sql: Sql, work: () => Promise<unknown>): Promise<FacetError | undefined> {
  await sql.query("SAVEPOINT facet_import");
  let refusal: FacetError | undefined;
  try {
    await work();
  } catch (error) {
    if (!hasCode(error, "BAD_USER_INPUT", "CONFLICT", "FORBIDDEN", "NOT_FOUND", "UNAUTHENTICATED")) throw error;
    refusal = error;
    await sql.query("ROLLBACK TO SAVEPOINT facet_import");
  }
  await sql.query("RELEASE SAVEPOINT facet_import");
  return refusal;
}
