/** Undefined for a body that is no JSON, which each route refuses in its own words. */
export function parseJson(body: Buffer): unknown {
  try {
    return JSON.parse(body.toString());
  } catch {
    return undefined;
  }
}
