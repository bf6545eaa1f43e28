/** An enum's value, which GraphQL writes without quotes. */
export class Word {
  constructor(readonly text: string) {}

  toJSON() {
    return this.text;
  }
}

/** A value as GraphQL text. */
export function literal(value): string {
  if (value instanceof Word) return value.text;
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  if (value === null || typeof value !== "object") return JSON.stringify(value);
  const fields = Object.entries(value).map(([name, item]) => `${name}: ${literal(item)}`);
  return `{${fields.join(", ")}}`;
}
