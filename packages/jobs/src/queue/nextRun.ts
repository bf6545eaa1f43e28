import { StartupError } from "@facet/model";
import type { CronExpression } from "cron-parser";

const DAY_MS = 86_400_000;

/** How far a zone's clocks are ahead of UTC at an instant, in milliseconds. */
type Offsets = (instant: number) => number;

/**
 * When a schedule, as facet.cron keeps it, is next due. A time that the clocks skip is due as they jump, and one that they
 * repeat is due the first time. A schedule for every hour has no time of day to keep, so it keeps its pace instead.
 */
export async function nextRun(name: string, schedule: string, after: Date): Promise<Date> {
  const { default: parser } = await import("cron-parser");
  const [timeZone, ...fields] = schedule.split(/\s+/);
  // cron-parser passes over a midnight that the clocks skip, so it is given their readings as if in UTC.
  const parse = (reading: number): CronExpression =>
    parser.parseExpression(fields.join(" "), { tz: "UTC", currentDate: new Date(reading) });
  try {
    const offsetAt = offsetsOf(timeZone);
    const now = after.getTime();
    const readings = parse(now + offsetAt(now));
    if (readings.fields.hour.length === 24) {
      const atPace = [offsetAt(now), offsetAt(now + DAY_MS)].flatMap((offset) => {
        const instant =
          parse(now + offset)
            .next()
            .getTime() - offset;
        return offsetAt(instant) === offset ? instant : [];
      });
      if (atPace.length > 0) return new Date(Math.min(...atPace));
    }
    let next = now;
    while (next <= now) next = firstInstantAt(readings.next().getTime(), offsetAt);
    return new Date(next);
  } catch (cause) {
    throw new StartupError(`The schedule of the job ${name} is wrong: ${(cause as Error).message}.`, { cause });
  }
}

function offsetsOf(timeZone: string | undefined): Offsets {
  const format = new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" });
  return (instant) => {
    const [, sign = "+", hours = 0, minutes = 0] = /GMT([+-])(\d+):(\d+)/.exec(format.format(instant)) ?? [];
    return Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) * 60_000;
  };
}

/** The first instant at which the clocks show this reading, or have jumped past it. */
function firstInstantAt(reading: number, offsetAt: Offsets): number {
  const [offsetBefore, offsetAfter] = [offsetAt(reading - DAY_MS), offsetAt(reading + DAY_MS)];
  const shown = [offsetBefore, offsetAfter].find((offset) => offsetAt(reading - offset) === offset);
  if (shown !== undefined) return reading - shown;
  let [before, jumped] = [reading - offsetAfter, reading - offsetBefore];
  while (jumped - before > 1) {
    const middle = Math.floor((before + jumped) / 2);
    if (offsetAt(middle) === offsetBefore) before = middle;
    else jumped = middle;
  }
  return jumped;
}
