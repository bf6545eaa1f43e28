import { FacetError } from "@facet/model";

export type UrlValue = string | number | bigint | boolean;

/** A parameter that follows other text in its step, as in `/v:version` or `/:name.:format`, is one that is given. */
function isJoined(path: string, name: string, params: object): boolean {
  return Object.hasOwn(params, name) && !new RegExp(`(^|/):${name}\\b`).test(path);
}

/** Fills a path such as `/posts/:id`. Values are escaped, so none can reach another path or add a parameter. */
export function buildUrl(
  base: URL,
  path: string,
  params: Readonly<Record<string, UrlValue>>,
  query: Readonly<Record<string, UrlValue | null | undefined>>,
): URL {
  const filled = path.replace(/:([A-Za-z]\w*)/g, (literal, name: string, at: number) => {
    const value = Object.hasOwn(params, name) ? params[name] : undefined;
    if (at > 0 && path[at - 1] !== "/" && !isJoined(path, name, params)) return literal;
    if (value === undefined) throw new Error(`The path ${path} needs a value for ${name}.`);
    const text = String(value);
    // Escaped or not, a URL treats these as steps between folders.
    if (["", ".", ".."].includes(text) || /\p{Surrogate}/u.test(text)) {
      throw new FacetError("BAD_USER_INPUT", `${JSON.stringify(text)} is not a valid ${name}.`, {
        fields: { [name]: "Is not valid." },
      });
    }
    return encodeURIComponent(text);
  });
  const url = new URL(base);
  if (filled !== "") url.pathname = url.pathname.replace(/\/$/, "") + filled;
  for (const [name, value] of Object.entries(query)) {
    if (value !== undefined && value !== null) url.searchParams.set(name, String(value));
  }
  return url;
}
