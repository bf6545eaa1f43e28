import { randomInt } from "node:crypto";
import type { Column } from "../description.js";

/** Whether the column keeps more digits of a second than Prisma's milliseconds. */
export function keepsMicroseconds(column: Column): boolean {
  if (column.type !== "DateTime" || column.nativeType === undefined || column.nativeType === "Date") return false;
  return (column.nativeArgs[0] ?? 6) > 3;
}

const CAPACITY = 20_000;
const [FIRST, LAST] = [Date.UTC(200, 0), Date.UTC(900, 0)];
const standIns = new Map<number, string>();

/**
 * Prisma cuts every DateTime parameter to milliseconds. This gives it a stand-in, a random instant over a thousand
 * years ago, which Facet's driver adapter swaps for `text` just before the statement is sent.
 */
export function exactInstant(text: string): Date {
  if (standIns.size >= CAPACITY) standIns.delete(standIns.keys().next().value as number);
  const time = FIRST + randomInt(LAST - FIRST);
  standIns.set(time, text);
  return new Date(time);
}

export function textOfExactInstant(parameter: Date | string): string | undefined {
  return standIns.size === 0 ? undefined : standIns.get(new Date(parameter).getTime());
}
