import { InvalidArgumentError } from "commander";

const UNIT_MS: Readonly<Record<string, number>> = { m: 60_000, h: 3_600_000, d: 86_400_000, w: 604_800_000 };

/** The start of a period that ends now, such as `30d`. */
export function parseSince(text: string): Date {
  const [, amount, unit = ""] = /^([1-9]\d{0,4})([mhdw])$/.exec(text) ?? [];
  const ms = UNIT_MS[unit];
  if (ms === undefined) throw new InvalidArgumentError("Give minutes, hours, days or weeks, such as 12h or 30d.");
  return new Date(Date.now() - Number(amount) * ms);
}
