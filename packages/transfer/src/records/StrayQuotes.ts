import { badFile } from "../Problems.js";

/**
 * Watches for two quotes that are text, such as ditto or inch marks, and that make one cell of the rows between them.
 * Such a cell's lines end as the file's rows do, and each has a whole row's cells.
 */
export class StrayQuotes {
  private doubtfulRow: number | undefined;
  /** Whether some other cell needs its quotes, which shows that the file's writer quotes cells. */
  private isQuotingShown = false;

  constructor(
    private readonly delimiter: string,
    /** Excel ends a row with CRLF, and a line inside a cell with LF. */
    private readonly lineEnd: string,
  ) {}

  add(cells: readonly string[], quoted: readonly boolean[], row: number): void {
    if ((this.isQuotingShown && this.doubtfulRow !== undefined) || !quoted.includes(true)) return;
    const wrapped = cells.filter((_cell, index) => quoted[index]);
    if (this.mayBeRows(cells, wrapped)) this.doubtfulRow ??= row;
    else this.isQuotingShown ||= wrapped.some((cell) => cell.includes(this.delimiter) || /["\r\n]/.test(cell));
    // In a single column every line is a whole row, so a refusal would meet every cell of several lines.
    if (cells.length === 1) this.isQuotingShown = true;
  }

  /** Call when the whole file has been read. Refuses a file that leaves the question open. */
  settle(notices: Set<string>): void {
    if (this.doubtfulRow === undefined) return;
    const doubt = `A quote in row ${this.doubtfulRow} is closed on a later line, and each of those lines could be a row.`;
    if (this.isQuotingShown) {
      notices.add(`${doubt} What the quotes hold was read as one cell; --quote none reads quotes as text.`);
      return;
    }
    throw badFile(
      `${doubt} Give --quote none if the quotes are text, as ditto and inch marks are, or --quote double if they wrap one cell.`,
    );
  }

  private mayBeRows(cells: readonly string[], wrapped: readonly string[]): boolean {
    const { delimiter, lineEnd } = this;
    const spansLines = (cell: string): boolean => cell.includes(lineEnd);
    if (!wrapped.some(spansLines)) return false;
    // Only with tabs is a cell such as "Heroes" as likely to be text as to be quoted.
    if (delimiter !== "\t" && !wrapped.every(spansLines)) return false;
    const lines = cells.join(delimiter).split(lineEnd);
    return lines.every((line, index) => {
      const isBlank = line.trim() === "" && index > 0 && index < lines.length - 1;
      return isBlank || (!/[\r\n]/.test(line) && line.split(delimiter).length === cells.length);
    });
  }
}
