import type { FieldUse } from "@facet/crud";

/** `passed` is for an argument, an input field or an enum value that stands for no model's field. */
export type Role = FieldUse | "passed";

/** Where a client's name came from. Only a `key` and a `token` vouch for theirs. */
export type ClientKind = "key" | "token" | "dashboard" | "header" | "unnamed";

/** The client or the operation that stands for all those for which there was no room. */
export const OTHER = "(other)";

/** Who made a use. */
export interface Source {
  readonly clientKind: ClientKind;
  readonly client: string | null;
  /** Null for an operation without a name. */
  readonly operation: string | null;
}

/** A part of the schema that a request can name. */
export interface Member {
  /** Such as `Post.body`, `Query.posts(take:)` or `Status.DRAFT`. An input type by itself was sent as `{}`. */
  readonly coordinate: string;
  /** As GraphQL prints it. */
  readonly type: string;
  /** The model's field that it stands for, such as `Post.body`. */
  readonly field: string | null;
  readonly role: Role;
}

/** One client's uses of one member in one operation. The member is as it was at the last of them. */
export interface Use extends Member, Source {
  /** How many requests named it. */
  readonly count: number;
  readonly lastUsedAt: Date;
}
