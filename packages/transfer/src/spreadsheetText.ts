/** A spreadsheet runs a cell that starts with one of these as a formula, and shows one with an apostrophe as text. */
const FORMULA = /^'*[=+\-@\t\r]/;

/** Text that already has apostrophes there gets one more, so that `unguardFormula` undoes this exactly. */
export function guardFormula(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

export function unguardFormula(text: string): string {
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}

/** Whether the text is how a spreadsheet's row of totals begins. */
export function isTotalLabel(text: string): boolean {
  return /^((grand |sub)?totals?|sum|summe|gesamt):?$/i.test(text);
}

/** How R, database tools and people write "no value". In a text column it may be text: NA is Namibia. */
export function isWordForNull(text: string): boolean {
  return text.length <= 4 && /^(null|\\N|n\/?a)$/i.test(text);
}

/** Whether text may have been meant as no value. `#N/A` is a lookup that failed, so it never clears one unasked. */
export function mayMeanNull(text: string): boolean {
  return isWordForNull(text) || text === "#N/A";
}

/** Whether an import would doubt that this text under this heading is data, so that an export must mark it as such. */
export function needsMarking(text: string, heading: string): boolean {
  return text === heading || isTotalLabel(text) || mayMeanNull(text);
}
