import { Extensions } from "type-graphql";

/**
 * Lets callers preview a hand-written mutation. It is for one that does nothing outside the database, and counts on no
 * write of its own having lasted, as a count of wrong tries does.
 */
export function AllowDryRun(): MethodDecorator {
  return Extensions({ allowDryRun: true });
}
