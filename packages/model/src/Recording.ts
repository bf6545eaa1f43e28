/** What has become of the columns and of the enum labels that some entries of the log name. The rest are as they were. */
export interface Spelling {
  readonly columns: Readonly<Record<string, string>>;
  /** By the column's name in those entries. */
  readonly labels: Readonly<Record<string, Readonly<Record<string, string>>>>;
}

/** Every name that some release's API has had for a column, and for each of its labels. */
export interface Aliases {
  readonly names: readonly string[];
  readonly labels: Readonly<Record<string, readonly string[]>>;
}

/** How Facet's own tables know a table, whatever has been renamed since they first did. */
export interface Recording {
  /** Its name in the log. */
  readonly name: string;
  /** The name that its saved views are kept under. */
  readonly listName: string | null;
  /** The oldest first. Each holds for the entries up to the id `until` that no earlier one holds for. */
  readonly spellings: readonly (Spelling & { readonly until: number })[];
  /** The columns of which the log may have values that they cannot hold now. */
  readonly doubtful: readonly string[];
  /** By the column's name in the table. */
  readonly aliases: ReadonlyMap<string, Aliases>;
}
