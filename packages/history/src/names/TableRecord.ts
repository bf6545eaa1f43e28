import type { Layout, LayoutColumn } from "@facet/catalogue";
import type { Aliases, Spelling } from "@facet/model";

export interface NotedColumn extends LayoutColumn {
  /** In the entries up to this id, its values may have meant something else. */
  readonly outdated: number;
  /** Those up to this id may have a value that it cannot hold now, or that may be another column's. 0 once they are pruned. */
  readonly doubtful: number;
  readonly aliases: Aliases;
  /** Runs of entries during which it, or one of its labels, may have lent its name to another and got it back. */
  readonly unwatched: readonly { readonly after: number; readonly until: number }[];
}

/** A run of a table's entries. It lists every column and label of its time, so that later renames can be laid over it. */
export interface Era extends Spelling {
  readonly until: number;
  /** A migration fell somewhere among these entries, so each has either the names before it or those after. */
  readonly mixed: boolean;
}

/** A row of `facet.recorded_table`: a table as it was last noted, and what it was before. */
export interface TableRecord {
  readonly name: string;
  readonly listName: string | null;
  /** The table's quoted name. Null once a deploy has found it dropped. */
  readonly place: string | null;
  readonly layout: Omit<Layout, "columns"> & { readonly columns: readonly NotedColumn[] };
  /** The entries up to this id were written before `layout` was last seen to hold. */
  readonly seen: number;
  /** The oldest first. */
  readonly eras: readonly Era[];
}

export interface StoredRecord extends TableRecord {
  /** It came with a dump, so the oids and numbers in it are another database's. */
  readonly restored: boolean;
  /** The table that it was noted of is still there, under any name. */
  readonly stands: boolean;
  readonly revision: string;
  /** The id of the oldest entry in the whole log, or 0. */
  readonly oldest: number;
}
