import type { Column } from "../description.js";
import { keepsMicroseconds } from "./exactInstant.js";

/** An instant to the microsecond. A plain `Date` stands for the whole of its millisecond, and this for one point in it. */
export class ExactDate extends Date {
  readonly #microseconds: number;

  /** `microseconds` is what follows the milliseconds, from 0 to 999. */
  constructor(time: number, microseconds: number) {
    super(time);
    this.#microseconds = microseconds;
  }

  get microseconds(): number {
    return this.#microseconds;
  }

  /** Six digits of a second, unless the last three are zeros. */
  override toISOString(): string {
    return this.#microseconds === 0 ? super.toISOString() : this.toExactString();
  }

  toExactString(): string {
    return `${super.toISOString().slice(0, -1)}${String(this.#microseconds).padStart(3, "0")}Z`;
  }
}

/** The instant that `text` was parsed into, made exact if the text has more than three digits of a second. */
export function withMicroseconds(instant: Date, text: string): Date {
  const digits = /:\d\d[.,]\d{3}(\d{1,3})/.exec(text)?.[1];
  return digits === undefined ? instant : new ExactDate(instant.getTime(), Number(digits.padEnd(3, "0")));
}

const verdicts = new WeakMap<Column, boolean>();

/** Whether the column's microseconds help to identify a row, its own or a related one. Such a column never loses them. */
export function isExactInstant(column: Column): boolean {
  if (column.type !== "DateTime") return false;
  let exact = verdicts.get(column);
  if (exact === undefined) {
    const { uniqueKeys, relations } = column.model;
    const keys = [...uniqueKeys.map(({ columns }) => columns), ...relations.map(({ foreignKey }) => foreignKey)];
    exact = !column.list && keepsMicroseconds(column) && keys.some((key) => key.includes(column));
    verdicts.set(column, exact);
  }
  return exact;
}
