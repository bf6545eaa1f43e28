import { inspect } from "node:util";
import { FacetError, StartupError } from "@facet/model";

/** The message of an error that the user can mend, and the whole stack of any other. */
export function describeFailure(error: unknown): string {
  if (error instanceof StartupError || error instanceof FacetError) return error.message;
  if (error instanceof Error && "syscall" in error) return error.message;
  if (error instanceof Error && "severity" in error) return `PostgreSQL refused: ${error.message}`;
  return inspect(error);
}
