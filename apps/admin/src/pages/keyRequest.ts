import { ApiError } from "../api/ApiError.js";
import type { Values } from "../model/Model.js";
import { hasLongNumber } from "../model/exactJson.js";
import { LONG_NUMBER } from "../model/readJson.js";
import { instantsAt } from "../model/zonedTime.js";

/** What has been typed for a new key. `expiresAt` is the draft of an instant. */
export type KeyDraft = Record<"name" | "roles" | "subject" | "claims" | "rate" | "expiresAt", string>;

export function rolesOf({ roles }: KeyDraft): string[] {
  return roles
    .split(",")
    .map((role) => role.trim())
    .filter(Boolean);
}

/** The variables of `createFacetKey`. What cannot be read is refused as the server would refuse it, by its field. */
export function keyRequest(draft: KeyDraft): Values {
  const fields: Record<string, string> = {};
  const [expiresAt = null] = instantsAt(draft.expiresAt, "UTC") ?? [];
  if (draft.expiresAt && !expiresAt) fields.expiresAt = "Must be a whole date and a time that exists.";
  const rate = draft.rate.trim();
  if (!/^\d{0,9}$/.test(rate)) fields.rate = "Must be a whole number, such as 600.";
  let claims: unknown = null;
  try {
    claims = JSON.parse(draft.claims.trim() || "null");
    if (hasLongNumber(draft.claims)) fields.claims = LONG_NUMBER;
  } catch {
    fields.claims = 'Must be JSON, such as {"org": "acme"}.';
  }
  if (Object.keys(fields).length > 0) throw new ApiError({ message: "Some values are wrong.", extensions: { fields } });
  const [name, subject] = [draft.name.trim() || null, draft.subject.trim() || null];
  return { name, roles: rolesOf(draft), subject, claims, rate: rate ? Number(rate) : null, expiresAt };
}
