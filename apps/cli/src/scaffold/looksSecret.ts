import type { DatamodelField } from "@facet/model";

const ANYWHERE =
  /passw(or)?d|passphrase|passcode|secret(?!ar)|credential|(api|private|access|signing|encryption|session)_?key/;
const AS_WORD =
  /(^|_)(pwd|pw|tokens?|salt|t?otp|ssn|cvv|cvc|jwt|(recovery|backup|reset)_codes?|card_number)(_|$)|(^|_)(hash|digest|pin|pass)$/;
/** `tokenId` and `secretName` speak of a secret without being one. */
const ABOUT_A_SECRET = /_(id|type|name|kind|label)$/;

/** Whether a column's name suggests a password, a key or a token. Flags, counts and dates never do. */
export function looksSecret({ kind, type, name, dbName, isId }: DatamodelField): boolean {
  if (kind !== "scalar" || !["String", "Bytes", "Json"].includes(type)) return false;
  // A row that is found by its hash is addressed by its content.
  if (isId && /^(hash|digest)$/i.test(name)) return false;
  return [name, dbName ?? name]
    .map((text) =>
      text
        .replace(/([a-z\d])([A-Z])/g, "$1_$2")
        .replace(/\W+/g, "_")
        .toLowerCase(),
    )
    .some((words) => (ANYWHERE.test(words) || AS_WORD.test(words)) && !ABOUT_A_SECRET.test(words));
}
