import { hasCode, type FacetError, type Sql } from "@facet/model";
import pg from "pg";

/** Runs the writes. If the rows do not fit, it takes the writes back and returns why, and the transaction can go on. */
export async function attempt(sql: Sql, write: () => Promise<unknown>): Promise<FacetError | undefined> {
  let refusal: FacetError | undefined;
  await sql.query("SAVEPOINT facet_undo");
  try {
    await write();
  } catch (error) {
    if (!hasCode(error, "CONFLICT", "BAD_USER_INPUT")) throw error;
    refusal = error;
    await sql.query("ROLLBACK TO SAVEPOINT facet_undo");
  }
  await sql.query("RELEASE SAVEPOINT facet_undo");
  return refusal;
}

/** Whether a unique key or an exclusion constraint refused, which PostgreSQL checks as it writes each row. */
export function isClash({ cause }: FacetError): boolean {
  return cause instanceof pg.DatabaseError && ["23505", "23P01"].includes(cause.code ?? "");
}
