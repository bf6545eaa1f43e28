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
