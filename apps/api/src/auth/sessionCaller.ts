import type { Caller, Row } from "@facet/model";
import type { Settings } from "../settings/settings.js";
import { tokenCaller } from "./tokenCaller.js";

const NAME_LENGTH = 100;

/** The caller that a person's claims stand for. A name can change, or be another's, so history has the subject too. */
export function sessionCaller(claims: Row, settings: Settings["jwt"]): Caller {
  const caller = tokenCaller(claims, settings);
  const name = [claims.name, claims.email, claims.preferred_username]
    .map((text) => (typeof text === "string" ? text.replace(/[\s\p{Cc}\p{Bidi_Control}]+/gu, " ").trim() : ""))
    .find(Boolean);
  return { ...caller, label: name && `${[...name].slice(0, NAME_LENGTH).join("")} (${caller.sub})` };
}
