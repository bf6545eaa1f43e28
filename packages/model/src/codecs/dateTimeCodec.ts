import type { Column } from "../description.js";
import { cannotShow } from "../errors.js";
import { asSent, ExactDate, exactly, isExactInstant, isTimeOfDay, withMicroseconds } from "../exact/ExactDate.js";
import { defineCodec, type Codec } from "./Codec.js";
import { ValueProblem } from "./ValueProblem.js";

/** Prisma puts a time on the first day of 1970, and so 24:00 on the second. */
const END_OF_DAY = "1970-01-02T00:00:00.000Z";
const DAY_MS = 86_400_000;

export const dateTimeCodec: Codec<Date> = defineCodec({
  sqlType: "timestamp with time zone",
  check(column, input) {
    const instant = instantFor(column, input as Date | string);
    const year = instant.getUTCFullYear();
    return year >= 1 && year <= 9999 ? instant : new ValueProblem("Must be a date in the years 1 to 9999.");
  },
  toSql(column, value) {
    const text = isoText(value);
    if (!isTimeOfDay(column)) return text;
    return text === END_OF_DAY ? "24:00:00Z" : text.slice(11);
  },
  // A given 19:00-05:00 falls on the second day too, and means 00:00.
  toStored: (column, value) => isoText(value).slice(isTimeOfDay(column) ? 11 : 0),
  showsSql: (column, value) => (isTimeOfDay(column) ? undefined : `extract(year FROM ${value}) BETWEEN 1 AND 9999`),
  fromStored: (column, json) => (typeof json === "string" ? readInstant(json, isExactInstant(column)) : undefined),
  oddity({ nativeType }, value) {
    if (Number.isNaN(value.getTime())) return "a date that is infinite, or outside the years 1 to 9999";
    return nativeType === "Time" && value.getTime() >= DAY_MS ? "the time 24:00" : undefined;
  },
  toText({ model, name }, value) {
    if (!Number.isFinite(Number(value))) throw cannotShow(`${model.name}.${name}`);
    return value.toISOString();
  },
  toJson: (_column, value) => value.toISOString(),
});

function isoText(value: unknown): string {
  return (typeof value === "object" ? (value as Date) : new Date(value as string)).toISOString();
}

function instantFor(column: Column, value: Date | string): Date {
  const instant = new Date(value);
  if (!isExactInstant(column)) return instant;
  if (typeof value === "string") return withMicroseconds(instant, value);
  const sent = asSent(value);
  return sent instanceof ExactDate ? sent : instant;
}

const INSTANT = /^(\d{4}-\d\d-\d\d)?T?(?:(\d\d:\d\d:\d\d(?:\.\d{1,3})?)\d*)?(?:([+-]\d\d)(:\d\d)?)?$/;

/** As Prisma does: a time of day lies on 1970-01-01, what has no zone is in UTC, and infinity is an invalid date. */
export function readInstant(text: string, exact: boolean): Date {
  const parts = INSTANT.exec(text);
  if (parts === null) return new Date(NaN);
  const [, date = "1970-01-01", time = "00:00:00", hours = "+00", minutes = ":00"] = parts;
  const instant = new Date(`${date}T${time}${hours}${minutes}`);
  return exact ? exactly(instant, text) : instant;
}
