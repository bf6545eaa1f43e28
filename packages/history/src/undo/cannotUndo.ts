import { FacetError } from "@facet/model";

/** Why an undo is refused, for a client that has its own words for it. */
export interface Obstacle {
  readonly reason:
    | "UNDONE"
    | "CHANGED"
    | "DELETED"
    | "CREATED_AGAIN"
    | "REFERRED_TO"
    | "UNFIT"
    | "VALUE_LOST"
    | "NOT_RECORDED"
    | "SCHEMA_CHANGED"
    | "EXPIRED";
  readonly model?: string;
  /** The row in question. */
  readonly key?: Record<string, string>;
  readonly field?: string;
}

export function cannotUndo(obstacle: Obstacle, words: string, cause?: unknown): FacetError {
  return new FacetError("CONFLICT", `This operation cannot be undone. ${words}`, { obstacle }, { cause });
}
