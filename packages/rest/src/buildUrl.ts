import { FacetError } from "@facet/model";

export type UrlValue = string | number | bigint | boolean;

/** Fills a path such as `/posts/:id`. Values are escaped, so none can reach another path or add a parameter. */
export function buildUrl(
  base: URL,
  path: string,
  params: Readonly<Record<string, UrlValue>>,
  query: Readonly<Record<string, UrlValue | null | undefined>>,
): URL {
  const filled = path.replace(/:([A-Za-z]\w*)/g, (_, name: string) => {
    if (params[name] === undefined) throw new Error(`The path ${path} needs a value for ${name}.`);
    const text = String(params[name]);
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
