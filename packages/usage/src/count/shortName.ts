const LONGEST = 100;

/** The start of a caller's text, as a copy: a slice would keep the whole request in memory. */
export function shortName(text: string): string {
  return Buffer.from(text.slice(0, LONGEST)).toString();
}
