import { isPlainObject, joinPath } from "@facet/model";

/** A payload as JSON. What would come back as something else, as a Date would, is refused. */
export function payloadText(payload: unknown): string | undefined {
  const text = JSON.stringify(payload, (_, value: unknown) => (typeof value === "bigint" ? null : value));
  if (payload !== undefined) assertJson(payload, "payload");
  return text;
}

function assertJson(value: unknown, path: string): void {
  if (value === null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value)) return;
  if (Array.isArray(value))
    return [...(value as unknown[])].forEach((item, at) => assertJson(item, joinPath(path, at)));
  if (!isPlainObject(value)) {
    const kind = typeof value === "object" ? value.constructor.name : typeof value === "number" ? value : typeof value;
    throw new TypeError(`A job's payload is kept as JSON, which cannot hold ${path} (${kind}). Give it as text.`);
  }
  for (const [name, member] of Object.entries(value))
    if (member !== undefined) assertJson(member, joinPath(path, name));
}
