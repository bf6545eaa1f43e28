import { withClient } from "../packages/db/src/withClient.js";

/** The rows of a script's last statement. */
export async function sql(url: string, script: string): Promise<any[]> {
  const results = await withClient(url, (client) => client.query(script));
  return [results].flat().at(-1)!.rows;
}
