import type { Column, FacetError, Filter, ModelDescription, Relation, Row } from "@facet/model";
import type { ColumnOperation } from "./ColumnOperation.js";

export type WriteAction = "create" | "update";

/** The data for one row, in Prisma's names, and where errors say that it came from. */
export interface WriteInput {
  readonly action: WriteAction;
  readonly data: Row;
  readonly path: string;
}

/** The checked data for one row, and for the rows nested in it. */
export interface Write {
  readonly model: ModelDescription;
  readonly path: string;
  /** Values, and Prisma's `{ increment: 1 }` and its kin from hand-written code. */
  readonly columns: Row;
  /** What a new row gets from its caller. These are the project's choice, so no rule for fields or references applies. */
  readonly filled?: Row;
  /** The API's `increment`, `push` and `merge`, whose columns are not among `columns`. */
  readonly operations: readonly ColumnOperation[];
  /** What the row must satisfy: its model's rule for the action, and the rules of the fields that are written. */
  readonly rule: Filter;
  readonly nested: readonly NestedWrite[];
  /** It may run a hook, for this row or one below it. */
  readonly hooked: boolean;
  /** About how large its values are, with those below it. */
  readonly bytes: number;
}

/** The order in which a relation's writes run: first what makes room. */
export const WORDS = [
  "set",
  "disconnect",
  "delete",
  "update",
  "upsert",
  "connect",
  "connectOrCreate",
  "create",
] as const;
export type Word = (typeof WORDS)[number];

/** One word of one relation. On a to-one relation it has one item. */
export interface NestedWrite {
  readonly relation: Relation;
  readonly word: Word;
  readonly path: string;
  readonly items: readonly NestedItem[];
}

export interface NestedItem {
  readonly path: string;
  readonly sought: Sought;
  /** Where only one of the two will be used, the refusal of either waits until that is known. */
  readonly create?: Write | FacetError;
  readonly update?: Write | FacetError;
}

/** Values of one unique key. */
export interface KeyValues {
  readonly key: readonly Column[];
  readonly values: Row;
}

/** The row that a write is after: its key, which is empty where there can only be one, and whatever else it must match. */
export interface Sought extends KeyValues {
  readonly rest: Filter;
}

export const ANY_ROW: Sought = { key: [], values: {}, rest: true };

export function allowed(write: Write | FacetError | undefined): Write {
  if (write instanceof Error) throw write;
  return write as Write;
}

/** A write that no input has asked for, such as that of a link or of the mark of a deleted row. */
export function ownWrite(model: ModelDescription, path: string, rule: Filter, columns: Row = {}): Write {
  return { model, path, columns, operations: [], rule, nested: [], hooked: hasHooks(model, "update"), bytes: 0 };
}

export function hasHooks({ hooks }: ModelDescription, action: WriteAction | "delete"): boolean {
  if (action === "create") return !!(hooks.beforeCreate ?? hooks.afterCreate);
  return !!(action === "update"
    ? (hooks.beforeUpdate ?? hooks.afterUpdate)
    : (hooks.beforeDelete ?? hooks.afterDelete));
}

/** The nested writes of a write, at every depth. */
export function nestedBelow({ nested }: Write, found: NestedWrite[] = []): NestedWrite[] {
  for (const one of nested) {
    found.push(one);
    for (const { create, update } of one.items) {
      if (isWrite(create)) nestedBelow(create, found);
      if (isWrite(update)) nestedBelow(update, found);
    }
  }
  return found;
}

export function isHooked({ create, update }: NestedItem): boolean {
  return (isWrite(create) && create.hooked) || (isWrite(update) && update.hooked);
}

export function isWrite(write: Write | FacetError | undefined): write is Write {
  return write !== undefined && !(write instanceof Error);
}
