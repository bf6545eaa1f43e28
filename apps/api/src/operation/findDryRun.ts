import { badInput, isPlainObject, joinPath } from "@facet/model";

/** "dryrun", and whatever is one letter added, dropped, changed or swapped away from it. */
const NEAR = [..."dryrun"].flatMap((letter, at, word) => {
  const [before, after] = [word.slice(0, at).join(""), word.slice(at + 1).join("")];
  return [`${before}.?${after}`, `${before}${letter}.${after}`, before + after.slice(0, 1) + letter + after.slice(1)];
});
const SPELLING = new RegExp(`^(x|is|as|do|facet)*(${NEAR.join("|")})(mode|only)?$`);
const OTHER_WORDS = /^x?(dry|validateonly)$/;
const WITHIN = /(^|[^a-zA-Z])[dD]ry[^a-zA-Z]?[rR]un|[a-z]DryRun/;
const NO: readonly unknown[] = [undefined, null, false, 0, "false", "0"];

const lettersOf = (name: string): string => name.toLowerCase().replace(/[^a-z]/g, "");

/** Whether a field among a caller's data asks for a dry run. */
export function spellsDryRun(name: string, value: unknown): boolean {
  return !NO.includes(value) && SPELLING.test(lettersOf(name));
}

/** The same for an option, whose name can stand for nothing else and is read more freely. */
function meansDryRun(name: string, value: unknown): boolean {
  if (NO.includes(value)) return false;
  const letters = lettersOf(name);
  if (SPELLING.test(letters) || OTHER_WORDS.test(letters) || WITHIN.test(name)) return true;
  return (letters === "extensions" || letters === "prefer") && typeof value === "string" && /dry.?run/i.test(value);
}

/** The path of an option that asks for a dry run. The options must have been held to the limit on nesting. */
export function findDryRun(options: unknown, path = ""): string | undefined {
  if (!Array.isArray(options) && !isPlainObject(options)) return undefined;
  for (const [name, value] of Object.entries(options)) {
    const found = meansDryRun(name, value) ? joinPath(path, name) : findDryRun(value, joinPath(path, name));
    if (found !== undefined) return found;
  }
  return undefined;
}

/** The name of a parameter in a request's address that asks for a dry run, or else of such a header. */
export function findDryRunInHead({ url = "", headers }: { url?: string; headers: object }): string | undefined {
  const search = url.includes("?") ? [...new URLSearchParams(url.slice(url.indexOf("?")))] : [];
  return [...search, ...Object.entries(headers)].find(([name, value]) => meansDryRun(name, value))?.[0];
}

/** To pass over a dry run that was asked for in the wrong place would be to write. */
export function refuseDryRun(
  path: string | undefined,
  advice = 'Ask for one with "extensions": { "dryRun": true } beside the query.',
): void {
  if (path !== undefined) throw badInput({ [path]: `This does not make a dry run, so nothing was run. ${advice}` });
}
