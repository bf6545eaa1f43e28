import { createHmac, timingSafeEqual } from "node:crypto";

const SIGNATURE_LENGTH = 22;

/** Clients store cursors, so the form stays: a position, and the position from which it may be trusted. */
export function signedCursor(secret: Buffer, position: number, trustedFrom = position): string {
  const place = `${Buffer.from(`change:${position}`).toString("base64url")}=${trustedFrom}`;
  return `${place}.${createHmac("sha256", secret).update(place).digest("base64url").slice(0, SIGNATURE_LENGTH)}`;
}

/** The position, or undefined for a text that is no cursor, has the wrong signature, or is not to be trusted. */
export function readCursor(secret: Buffer, cursor: string): number | undefined {
  const [, start = "", trusted] = /^([\w-]+)=(\d{1,15})\.[\w-]+$/.exec(cursor) ?? [];
  const digits = /^change:(\d{1,15})$/.exec(Buffer.from(start, "base64url").toString())?.[1];
  const [position, trustedFrom] = [Number(digits), Number(trusted)];
  if (digits === undefined || position < trustedFrom) return undefined;
  const [given, right] = [Buffer.from(cursor), Buffer.from(signedCursor(secret, position, trustedFrom))];
  return given.length === right.length && timingSafeEqual(given, right) ? position : undefined;
}
