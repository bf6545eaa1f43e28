import type { ModelDescription } from "@facet/model";

/** Models by `partitionKey` of each of their partitions, which is what PostgreSQL's errors name. */
export type Partitions = Map<string, ModelDescription>;

export function partitionKey(schema: string | undefined, table: string | undefined): string {
  return JSON.stringify([schema, table]);
}
