import { FacetError, isPlainObject } from "@facet/model";
import { printable } from "./ImportSummary.js";

export interface RowProblem {
  readonly model: string;
  /** The row as a spreadsheet numbers it, or the record's position in its JSON list, from 1. */
  readonly row: number;
  /** The row's key, which helps to find a record in a JSON file. */
  readonly key?: string;
  /** The heading as the file spells it. */
  readonly column?: string;
  readonly value?: string;
  readonly message: string;
}

export const PROBLEMS_SHOWN = 20;
export const VALUE_LENGTH = 200;
/** A message from the database, a validator or a hook may quote a whole value. */
const MESSAGE_LENGTH = 1_000;

/** Collects what is wrong with rows: the first few, and how many there are. */
export class Problems {
  private readonly shown: RowProblem[] = [];
  private count = 0;

  add(problem: RowProblem): void {
    this.count++;
    const { shown } = this;
    // Checks run one after another, so a later one may find an earlier row.
    const later = shown.findIndex(({ model, row }) => model === problem.model && row > problem.row);
    if (later === -1 && shown.length === PROBLEMS_SHOWN) return;
    shown.splice(later === -1 ? shown.length : later, 0, inBrief(problem));
    shown.splice(PROBLEMS_SHOWN);
  }

  /** Counts problems that come after those already added. */
  addUnseen(count: number): void {
    this.count += count;
  }

  throwIfAny(): void {
    const { count, shown } = this;
    if (count === 0) return;
    const lines = [
      `Nothing was imported: the file has ${count} ${count === 1 ? "problem" : "problems"}.`,
      ...shown.map((problem) => `  ${printable(describeProblem(problem))}`),
      ...(count > shown.length ? [`  And ${count - shown.length} more.`] : []),
    ];
    throw new FacetError("BAD_USER_INPUT", lines.join("\n"), { problems: shown, problemCount: count });
  }
}

function describeProblem({ model, row, key, column, value, message }: RowProblem): string {
  const place = `${model} row ${row}${key === undefined ? "" : ` (${key})`}`;
  const cell =
    (column === undefined ? "" : `, column ${quote(column)}`) + (value === undefined ? "" : `, value ${quote(value)}`);
  return `${place}${cell}: ${message}`;
}

/** The problem with none of its texts longer than is shown. */
export function inBrief({ key, column, value, message, ...place }: RowProblem): RowProblem {
  return {
    ...place,
    key: key && shorten(key),
    column: column && shorten(column),
    value: value && shorten(value),
    message: shorten(message, MESSAGE_LENGTH),
  };
}

/** It is always a copy, since a piece of a string keeps the whole of it in memory. */
export function shorten(text: string, length = VALUE_LENGTH): string {
  return structuredClone(text.length > length ? `${text.slice(0, length - 1)}…` : text);
}

/** A value of a file, as text. */
export function shownValue(value: unknown): string {
  return Array.isArray(value) || isPlainObject(value) ? JSON.stringify(value) : String(value);
}

/** A piece of a file, fit for a message. */
export function quote(text: string): string {
  return JSON.stringify(shorten(text));
}

/** Refuses a file as a whole. */
export function badFile(message: string): FacetError {
  return new FacetError("BAD_USER_INPUT", printable(message));
}
