import type { Column } from "../description.js";

/** An instant to the microsecond. Outside a key, a plain `Date` stands for the whole of its millisecond. */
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

/** As `withMicroseconds`, for text that PostgreSQL wrote. It leaves out trailing zeros, and is exact all the same. */
export function exactly(instant: Date, text: string): ExactDate {
  const read = withMicroseconds(instant, text);
  return read instanceof ExactDate ? read : new ExactDate(read.getTime(), 0);
}

const sent = new WeakMap<Date, ExactDate>();

/** Notes the digits of an input that its scalar has dropped. Only a column that identifies a row asks for them. */
export function noteMicroseconds(instant: unknown, text: unknown): void {
  const read = instant instanceof Date && typeof text === "string" && withMicroseconds(instant, text);
  if (read instanceof ExactDate) sent.set(instant as Date, read);
}

/** An input as it was sent, microseconds included. */
export function asSent(instant: Date): Date {
  return sent.get(instant) ?? instant;
}

/** Whether the column keeps more digits of a second than Prisma's milliseconds. */
export function keepsMicroseconds(column: Column): boolean {
  if (column.type !== "DateTime" || column.nativeType === undefined || column.nativeType === "Date") return false;
  return (column.nativeArgs[0] ?? 6) > 3;
}

export function isTimeOfDay({ nativeType }: Column): boolean {
  return nativeType === "Time" || nativeType === "Timetz";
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
