import type { Limits } from "@facet/model";
import { cursorWriter } from "../order/cursor.js";
import { listTooLong } from "../plan/listQuery.js";
import type { ListQuery, PageQuery, Plan, Step } from "../plan/Plan.js";

/** What a relation holds: its rows, of which a to-one relation has one at most, its page, or its count. */
export type Part = Cells[] | Page | number;

/**
 * One row as the statement gave it, in the order of its selection's layout: the JSON of each column, which is empty for
 * NULL, whether each field rule holds, and each relation, which is undefined where it is withheld. Sort values follow.
 */
export type Cells = (string | boolean | Part | undefined)[];

export interface Page {
  readonly rows: readonly Cells[];
  readonly totalCount: number | undefined;
  readonly hasPreviousPage: boolean;
  readonly hasNextPage: boolean;
  cursorOf(row: Cells): string;
}

/** Counts what a response will hold, and throws once that is too much. */
export interface Tally {
  readonly limits: Limits;
  count(rows: number, bytes: number): void;
}

/** Cuts a statement's text into rows, by the plan that the statement was written from. It parses no value. */
export class CellReader {
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly tally: Tally,
  ) {}

  cell(): string {
    const start = this.at;
    this.at = this.text.indexOf("\t", start) + 1;
    return this.text.slice(start, this.at - 1);
  }

  number(): number {
    return Number(this.cell());
  }

  flag(): boolean {
    return this.cell() !== "";
  }

  row(plan: Plan, sortValues = 0): Cells {
    const cells: Cells = [];
    const start = this.at;
    for (const column of plan.columns) cells.push(column ? this.cell() : "");
    // Aliases repeat what was read once.
    const { repeats } = plan.selection;
    this.tally.count(repeats, repeats * (this.at - start));
    for (const permit of plan.permits) cells.push(typeof permit === "boolean" ? permit : this.flag());
    for (const step of plan.steps) {
      cells.push((typeof step.permit === "boolean" ? step.permit : this.flag()) ? this.part(step) : undefined);
    }
    for (let left = sortValues; left > 0; left--) cells.push(this.cell());
    return cells;
  }

  list(plan: Plan, query?: ListQuery, sortValues = 0): Cells[] {
    const length = this.number();
    if (query?.unpaged && length > this.tally.limits.listRows) throw listTooLong(plan.model, this.tally.limits);
    const rows: Cells[] = [];
    while (rows.length < length) rows.push(this.row(plan, sortValues));
    return query?.backward ? rows.reverse() : rows;
  }

  page(plan: Plan, { rows: query, cursors, total, earlier, later, size, backward, order }: PageQuery): Page {
    const rows = query ? this.list(plan, query, cursors ? order.length : 0) : [];
    const more = size !== undefined && rows.splice(size).length > 0;
    const totalCount = total === undefined ? undefined : this.number();
    const hasPreviousPage = (earlier !== undefined && this.flag()) || (backward && more);
    const hasNextPage = (later !== undefined && this.flag()) || (!backward && more);
    let write: ReturnType<typeof cursorWriter> | undefined;
    const cursorOf = (row: Cells): string => (write ??= cursorWriter(order))(row.slice(-order.length) as string[]);
    return { rows: backward ? rows.reverse() : rows, totalCount, hasPreviousPage, hasNextPage, cursorOf };
  }

  private part(step: Step): Part {
    if (step.kind === "count") return this.number();
    if (step.kind === "page") return this.page(step.plan, step.page);
    return this.list(step.plan, step.kind === "list" ? step.query : undefined);
  }
}
