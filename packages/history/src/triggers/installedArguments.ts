import { namesArgument } from "./triggerArguments.js";

/** A trigger's arguments: the name in the log, the key's columns, and then lists of columns. */
export function parseArguments(stored: Buffer): string[] {
  return stored.toString().split("\0").slice(0, -1);
}

export function namesIn(argument = ""): string[] {
  return [...argument.matchAll(/"((?:[^"\\]|\\.)*)"/g)].map(([, name = ""]) => name.replace(/\\(.)/g, "$1"));
}

/** Whether a trigger records these columns under the wanted name and key. Another release may have it record more. */
export function recordsAll(installed: readonly string[], wanted: readonly string[], names: readonly string[]): boolean {
  const recorded = [...namesIn(installed[2]), ...namesIn(installed[3])];
  return installed[0] === wanted[0] && installed[1] === wanted[1] && names.every((name) => recorded.includes(name));
}

/** The installed arguments, with the wanted columns that they lack. The name and the key stay as they are. */
export function widenArguments(installed: readonly string[], wanted: readonly string[]): string[] {
  return Array.from({ length: Math.max(installed.length, wanted.length) }, (_, i) =>
    i < 2 ? (installed[i] as string) : namesArgument([...new Set([...namesIn(installed[i]), ...namesIn(wanted[i])])]),
  );
}
