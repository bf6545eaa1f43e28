import { StartupError } from "@facet/model";

/** The role lacks a privilege, which these statements would give it. */
export class MissingGrant extends StartupError {
  constructor(
    problem: string,
    readonly grants: readonly string[],
  ) {
    super(withGrants(problem, grants));
  }
}

export function withGrants(problem: string, grants: readonly string[]): string {
  return `${problem} To allow it, have the owner run:${grants.map((grant) => `\n  ${grant}`).join("")}`;
}
