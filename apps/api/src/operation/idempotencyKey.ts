import { badInput, isPlainObject, joinPath } from "@facet/model";

/** An operation's own key, which counts for more than its request's. One that is no string is refused as an empty one is. */
export function idempotencyKeyIn(extensions: unknown): string | undefined {
  const key = isPlainObject(extensions) ? (extensions.idempotencyKey ?? undefined) : undefined;
  return key === undefined || typeof key === "string" ? key : "";
}

/** The path of a field or a header that holds a key, however its name is spelt. */
export function findIdempotencyKey(fields: unknown, path = ""): string | undefined {
  const names = isPlainObject(fields) ? Object.keys(fields) : [];
  const found = names.find((name) => /^(x.?)?idempoten(cy|ce|t).?key$/i.test(name));
  return found && joinPath(path, found);
}

/** To pass over a key that was given in the wrong place would be to write twice. */
export function refuseIdempotencyKey(path: string | undefined): void {
  if (path === undefined) return;
  throw badInput({
    [path]:
      'No key is read here, so nothing was run. Give it as "extensions": { "idempotencyKey": "..." } beside the query.',
  });
}
