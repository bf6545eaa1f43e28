import { missingColumns } from "@facet/catalogue";
import { useDefaultSchema, withClient } from "@facet/db";
import type { Description, Sql } from "@facet/model";

/** `missingColumns` of the database at `url`, on a connection of its own. */
export function missingColumnsAt(url: string, description: Description): Promise<string[]> {
  useDefaultSchema(description, url);
  return withClient(url, (client) => missingColumns(client as Sql, description));
}
