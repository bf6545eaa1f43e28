import { createHmac, timingSafeEqual } from "node:crypto";
import type { FeedPlace } from "@facet/model";

const SIGNATURE_LENGTH = 22;

function unsignedCursor(position: number): string {
  return Buffer.from(`change:${position}`).toString("base64url");
}

/** Base64 ends at the "=", so a process of 0.1.0, which may still run during a deploy, reads this as its own kind. */
export function signedCursor(secret: Buffer, { position, provenFrom }: FeedPlace): string {
  const place = `${unsignedCursor(position)}=${provenFrom}`;
  return `${place}.${createHmac("sha256", secret).update(place).digest("base64url").slice(0, SIGNATURE_LENGTH)}`;
}

/** Undefined for a text that is no cursor, or has the wrong signature. An unsigned cursor has no `provenFrom`. */
export function readCursor(secret: Buffer, cursor: string): { position: number; provenFrom?: number } | undefined {
  const [, start = "", proven] = /^([\w-]+)(?:=(\d{1,15})\.[\w-]+)?$/.exec(cursor) ?? [];
  const digits = /^change:(\d{1,15})$/.exec(Buffer.from(start, "base64url").toString())?.[1];
  if (digits === undefined) return undefined;
  const position = Number(digits);
  if (proven === undefined) return cursor === unsignedCursor(position) ? { position } : undefined;
  const place = { position, provenFrom: Number(proven) };
  const [given, right] = [Buffer.from(cursor), Buffer.from(signedCursor(secret, place))];
  return given.length === right.length && timingSafeEqual(given, right) ? place : undefined;
}
