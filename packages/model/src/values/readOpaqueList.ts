/** The list in a cursor or a node id, which is JSON in base64url; undefined for any other text. */
export function readOpaqueList(text: string): unknown[] | undefined {
  try {
    const parts: unknown = JSON.parse(Buffer.from(text, "base64url").toString());
    return Array.isArray(parts) ? parts : undefined;
  } catch {
    return undefined;
  }
}
