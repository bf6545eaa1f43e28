import { isExactInstant, isTimeOfDay, ValueProblem, type Column } from "@facet/model";
import { DateTime, FixedOffsetZone, type Zone } from "luxon";
import type { Convention } from "./Convention.js";
import { serialDate } from "./serialDate.js";

export type DateOrder = "dmy" | "mdy";

export interface DateConventions {
  readonly order: Convention<DateOrder>;
  /** The order of 03.04.2025, which by custom has the day first. */
  readonly dottedOrder: Convention<DateOrder>;
  readonly zone: Convention<Zone>;
  /** The year from which a bare number counts days. */
  readonly serial: "1900" | "1904" | undefined;
  /** The first time that lost digits beyond its milliseconds. */
  cutTime: string | undefined;
  /** The first time of which a column of days took the day as written. */
  cutToDay: string | undefined;
  /** The first instant that has another day in the given zone than the one written. */
  movedDay: string | undefined;
}

type Day = readonly [year: number, month: number, day: number];

const MONTHS = "january february march april may june july august september october november december".split(" ");
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
const TIME =
  /(?:^|t|,? (?:at )?)(\d{1,2})(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?|(?= ?[ap]\.?m)) ?(?:([ap])\.?m\.?)? ?(z|utc|gmt)? ?(?:([+-])(\d\d?):?(\d\d)?)?$/;
const NOT_A_DATE = new ValueProblem("Must be a date such as 2025-03-04, or a time such as 2025-03-04T10:30:00Z.");
const MAX_LENGTH = 80;
const DAY = 86_400_000;
/** Asking a named zone for an offset is slow. */
const YEAR_OFFSETS = new WeakMap<Zone, readonly number[]>();

/** A date, a time of day or both, as people write them. A column without a zone takes what has none as written. */
export function readDate(input: string, column: Column, conventions: DateConventions): Date | ValueProblem {
  if (input.length > MAX_LENGTH) return NOT_A_DATE;
  const text = input.normalize("NFKC").toLowerCase().replace(/\s+/g, " ").replace(WEEKDAY, "");
  if (/^\d{1,5}([.,]\d+)?$/.test(text)) {
    if (conventions.serial === undefined) {
      return new ValueProblem(
        "Is a number, not a date. If it is a spreadsheet's count of days, give --date-serial 1900.",
      );
    }
    return readDate(
      serialDate(Number(text.replace(",", ".")), conventions.serial === "1904") ?? "",
      column,
      conventions,
    );
  }
  const time = TIME.exec(text);
  const dayText = text.slice(0, time?.index);
  const timeOnly = isTimeOfDay(column);
  const day = timeOnly && dayText === "" ? ([1970, 1, 1] as const) : readDay(dayText, input, conventions);
  if (day instanceof ValueProblem) return day;

  const [
    ,
    hours = "0",
    minutes = "0",
    seconds = "0",
    fraction = "",
    half,
    utc,
    sign,
    offsetHours,
    offsetMinutes = "0",
  ] = time ?? [];
  const hour = half === undefined ? Number(hours) : (Number(hours) % 12) + (half === "p" ? 12 : 0);
  const wall = new Date(0);
  wall.setUTCFullYear(day[0], day[1] - 1, day[2]);
  if (wall.getUTCMonth() !== day[1] - 1 || wall.getUTCDate() !== day[2])
    return new ValueProblem("There is no such day.");
  if (
    Number(hours) > (half ? 12 : 23) ||
    Math.max(+minutes, +seconds, +offsetMinutes) > 59 ||
    Number(offsetHours) > 18
  ) {
    return new ValueProblem("There is no such time of day.");
  }
  wall.setUTCHours(hour, Number(minutes), Number(seconds), Number(fraction.padEnd(3, "0").slice(0, 3)));
  const offset = (Number(offsetHours ?? 0) * 60 + Number(offsetMinutes)) * (sign === "-" ? -1 : 1);
  const instant = sign === undefined && utc === undefined ? undefined : new Date(wall.getTime() - offset * 60_000);
  if (column.nativeType === "Date") return dayOf(wall, instant, input, conventions);
  if (/[1-9]/.test(fraction.slice(3)) && !isExactInstant(column)) conventions.cutTime ??= input;
  if (instant !== undefined || column.nativeType === "Time") return instant ?? wall;
  const zone = conventions.zone.choose() as Zone;
  return dayText === "" ? inZoneOnAnyDay(wall, zone) : inZone(wall, zone);
}

/** An instant has the day that it is in the given zone. Midnight is how programs write a bare day, so it stays. */
function dayOf(wall: Date, instant: Date | undefined, input: string, conventions: DateConventions): Date {
  const startOf = (time: number): number => Math.floor(time / DAY) * DAY;
  const written = startOf(wall.getTime());
  if (written === wall.getTime()) return wall;
  const zone = conventions.zone.given;
  const time = instant?.getTime();
  const day = zone && time !== undefined ? startOf(time + zone.offset(time) * 60_000) : written;
  if (day === written) conventions.cutToDay ??= input;
  else conventions.movedDay ??= input;
  return new Date(day);
}

/** A time without a day has an offset only in a zone that keeps one all year. */
function inZoneOnAnyDay(wall: Date, zone: Zone): Date | ValueProblem {
  let offsets = YEAR_OFFSETS.get(zone);
  if (offsets === undefined) {
    const year = new Date().getUTCFullYear();
    offsets = [...new Set(MONTHS.map((_name, month) => zone.offset(Date.UTC(year, month))))];
    YEAR_OFFSETS.set(zone, offsets);
  }
  const [offset = 0] = offsets;
  if (offsets.length === 1) return new Date(wall.getTime() - offset * 60_000);
  const example = FixedOffsetZone.instance(offset).formatOffset(0, "short");
  return new ValueProblem(
    `Has no day, and the offset of ${zone.name} changes in the year. Add the offset, or give one as in --time-zone ${example}.`,
  );
}

function inZone(wall: Date, zone: Zone): Date | ValueProblem {
  if (zone instanceof FixedOffsetZone) return new Date(wall.getTime() - zone.offset(0) * 60_000);
  const local = DateTime.fromJSDate(wall, { zone: "utc" }).setZone(zone, { keepLocalTime: true });
  if (local.hour === wall.getUTCHours() && local.getPossibleOffsets().length === 1) return local.toJSDate();
  return new ValueProblem(`The clocks of ${zone.name} skip or repeat this time. Add its offset, such as +01:00.`);
}

function readDay(text: string, input: string, conventions: DateConventions): Day | ValueProblem {
  const yearFirst = /^(\d{4})(?:[-/.年] ?(\d\d?)[-/.月] ?(\d\d?)[.日]?|(\d\d)(\d\d))$/.exec(text);
  if (yearFirst)
    return [Number(yearFirst[1]), Number(yearFirst[2] ?? yearFirst[4]), Number(yearFirst[3] ?? yearFirst[5])];

  const named =
    /^(?<day>\d\d?)(?:st|nd|rd|th|\.)?[- /]?(?<month>[a-z]{3,})\.?,?[- /]?(?<year>\d{4}|\d\d)$/.exec(text) ??
    /^(?<month>[a-z]{3,})\.?[- /](?<day>\d\d?)(?:st|nd|rd|th)?,?[- /](?<year>\d{4}|\d\d)$/.exec(text);
  if (named) {
    const { day, month = "", year = "" } = named.groups ?? {};
    const index = MONTHS.findIndex((name) => name.startsWith(month));
    return index === -1 ? NOT_A_DATE : [fullYear(year), index + 1, Number(day)];
  }

  const [, first, mark, second, year] = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/.exec(text) ?? [];
  if (year === undefined) return NOT_A_DATE;
  const [a, b] = [Number(first), Number(second)];
  const convention = mark === "." ? conventions.dottedOrder : conventions.order;
  let order = convention.given;
  if (order === undefined && year.length === 2) {
    return new ValueProblem("Has a year of two digits, which may come first or last. Give --date-order dmy or mdy.");
  }
  if (order === undefined && (a > 12 || b > 12)) {
    order = a > 12 ? "dmy" : "mdy";
    if (Math.min(a, b) <= 12) convention.observe(order, input);
  }
  order ??= a === b ? "dmy" : convention.choose();
  if (order === undefined) {
    return new ValueProblem("May have the day or the month first. Give --date-order dmy or --date-order mdy.");
  }
  return order === "dmy" ? [fullYear(year), b, a] : [fullYear(year), a, b];
}

/** Spreadsheets read 00 to 29 as this century. */
function fullYear(text: string): number {
  const year = Number(text);
  return text.length > 2 ? year : year + (year < 30 ? 2000 : 1900);
}
