/** An enum's value: a string in variables, and a bare word in an operation's text. */
export class Word {
  constructor(readonly text: string) {}

  toJSON(): string {
    return this.text;
  }
}

/** Writes a value into an operation's text. Keys must be names from the schema; JSON's strings are GraphQL's too. */
export function literal(value: unknown): string {
  if (value instanceof Word) return value.text;
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const entries = Object.entries(value).map(([name, item]) => `${name}: ${literal(item)}`);
  return `{ ${entries.join(", ")} }`;
}
