import { codecOf, FacetError, UnreadableList, valueToText } from "@facet/model";
import type { Column, ModelDescription, Row } from "@facet/model";
import { ownColumn, valueIn, type ExportColumn } from "./ExportColumn.js";

export interface Page {
  readonly model: ModelDescription;
  readonly columns: readonly ExportColumn[];
  /** How many rows of the export come before it. */
  readonly start: number;
  readonly size: number;
  /** Reads its rows, with their keys. */
  fetch(): Promise<Row[]>;
  /** Reads `take` of them again, after the first `skip`. */
  read(columns: readonly ExportColumn[], skip: number, take: number): Promise<Row[]>;
}

/** The page's rows. A value that could not be imported again stops the export, with its row and column named. */
export async function checkedPage(page: Page): Promise<Row[]> {
  const { columns } = page;
  let rows: Row[];
  try {
    rows = await page.fetch();
  } catch (error) {
    if (!(error instanceof UnreadableList)) throw error;
    const column = ownColumn(error.column);
    throw await refusal(page, await firstUnreadable(page, column), column, "a list with a NULL or another list in it");
  }
  const doubtful = columns.filter(({ column }) => codecOf(column).oddity);
  for (const [index, row] of rows.entries()) {
    for (const one of doubtful) {
      const fault = faultOf(one.column, valueIn(row, one));
      if (fault !== undefined) throw await refusal(page, index, one, fault);
    }
  }
  return rows;
}

function faultOf(column: Column, value: unknown): string | undefined {
  if (value === null) return undefined;
  if (Array.isArray(value)) return value.map((item) => faultOf(column, item)).find(Boolean);
  return codecOf(column).oddity?.(column, value);
}

async function firstUnreadable(page: Page, column: ExportColumn): Promise<number> {
  let [from, to] = [0, page.size];
  while (to - from > 1) {
    const middle = Math.floor((from + to) / 2);
    try {
      await page.read([column], from, middle - from);
      from = middle;
    } catch (error) {
      if (!(error instanceof UnreadableList)) throw error;
      to = middle;
    }
  }
  return from;
}

async function refusal(page: Page, index: number, column: ExportColumn, fault: string): Promise<FacetError> {
  const { name, key } = page.model;
  // The key is told only to a caller whose export has it.
  const canTell =
    key.length > 0 && key.every((part) => page.columns.some(({ via, end }) => via.length === 0 && end === part));
  const [row] = canTell ? await page.read(key.map(ownColumn), index, 1) : [];
  const which =
    row && key.every((part) => faultOf(part, row[part.property]) === undefined)
      ? `the ${name} with ${key.map((part) => `${part.name} ${valueToText(part, row[part.property])}`).join(", ")}`
      : `${name} row ${page.start + index + 1}`;
  return new FacetError(
    "CONFLICT",
    `The export stopped: ${column.heading} of ${which} is ${fault}, which could not be imported again. ` +
      "Mend the row, or leave it out with --where.",
  );
}
