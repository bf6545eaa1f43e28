const MARK = "refused by Facet:";
const MARKED = new RegExp(`${MARK}([\\d,]*)`);

/**
 * An integer expression that stops its statement. Plain SQL cannot raise an error, and the database may lack Facet's
 * functions, so a cast fails instead. `numbers` is text such as `0,2`. It must not be constant, or planning would fail.
 */
export function raiseSql(numbers: string): string {
  return `('${MARK}' || ${numbers})::int`;
}

/** The numbers that `raiseSql` was given, if this is its error. PostgreSQL quotes the text in any language. */
export function raisedNumbers({ code, message }: { code?: string; message: string }): number[] | undefined {
  return code === "22P02" ? MARKED.exec(message)?.[1]?.split(",").map(Number) : undefined;
}
