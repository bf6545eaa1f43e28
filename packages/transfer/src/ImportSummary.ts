export interface ModelCounts {
  readonly model: string;
  created: number;
  updated: number;
  unchanged: number;
  /** Only a module's format deletes. */
  deleted: number;
}

export interface ImportSummary {
  /** "CSV", "JSON", "xlsx", or the name of a module's format. */
  readonly format: string;
  readonly dryRun: boolean;
  /** In the order written. */
  readonly models: readonly ModelCounts[];
  /** The collections of a JSON object that were not imported. */
  readonly skipped: readonly string[];
  /** Whatever was inferred or left out. */
  readonly notices: readonly string[];
}

export function describeCounts({ created, updated, unchanged, deleted }: ModelCounts): string {
  return `${created} created, ${updated} updated, ${unchanged} unchanged${deleted > 0 ? `, ${deleted} deleted` : ""}`;
}

export function describeSummary({ format, dryRun, models, skipped, notices }: ImportSummary): string {
  return [
    dryRun ? `Dry run (${format}); nothing was changed.` : `Imported (${format}).`,
    ...models.map((counts) => `  ${counts.model}: ${describeCounts(counts)}`),
    ...(models.length === 0 ? ["  The file holds no rows."] : []),
    ...(skipped.length > 0 ? [`Skipped collections: ${skipped.map(printable).join(", ")}.`] : []),
    ...notices.map((notice) => `Note: ${printable(notice)}`),
  ].join("\n");
}

/** A file's text must not steer the terminal that shows it. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
