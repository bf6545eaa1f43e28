import { ValueProblem } from "./ValueProblem.js";

/** PostgreSQL's text holds neither NUL nor half of a surrogate pair. */
const UNSTORABLE = /[\0\p{Surrogate}]/u;

export function checkText(text: string): ValueProblem | undefined {
  if (!UNSTORABLE.test(text)) return undefined;
  return new ValueProblem(
    text.includes("\0") ? "Must not contain the NUL character (U+0000)." : "Must not contain half a surrogate pair.",
  );
}
