import type { Description } from "@facet/model";

/** Places each model without `@@schema` where Prisma does: in the URL's `schema`, or in `public`. */
export function useDefaultSchema(description: Description, url: string): string {
  const schema = new URLSearchParams(url.split("?")[1]).get("schema") ?? "public";
  for (const model of description.stored.values()) model.schema ??= schema;
  return schema;
}
