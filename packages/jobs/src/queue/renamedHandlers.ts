import { historyName, type Sql, type Work } from "@facet/model";
import { lockHandler, type HandlerWork } from "./deliveries.js";

/**
 * The former names of handlers, by their present ones. A handler without a `name` is named for its module and its model,
 * so one of the same table and kind that has gone is itself. `stored` has each known handler's table, as the log names it.
 */
export function renamedHandlers(work: readonly Work[], stored: ReadonlyMap<string, string>): Map<string, string> {
  const handlers = work.filter((one): one is HandlerWork => one.handler !== undefined);
  const staying = handlers.filter(({ name, model }) => stored.get(name) === historyName(model));
  const gone = new Set([...stored.keys()].filter((name) => !staying.some((one) => one.name === name)));
  const renamed = new Map<string, string>();
  for (const { name, handler, model } of handlers.filter((one) => !staying.includes(one))) {
    if (handler.options.name !== undefined) continue;
    const alike = [...gone].filter(
      (other) => stored.get(other) === historyName(model) && other.endsWith(`.${handler.label}`),
    );
    const [former, ...others] = alike.length > 1 ? alike.filter((other) => moduleOf(other) === moduleOf(name)) : alike;
    if (former === undefined || others.length > 0) continue;
    renamed.set(name, former);
    gone.delete(former);
  }
  return renamed;
}

function moduleOf(name: string): string {
  return name.split(".").slice(0, -2).join(".");
}

/** Moves their positions, deliveries and jobs all at once, since two may have exchanged their names. `sql` is one connection. */
export async function renameHandlers(sql: Sql, renamed: ReadonlyMap<string, string>): Promise<void> {
  const values = [[...renamed.keys()], [...renamed.values()]];
  const pairs = "unnest($1::text[], $2::text[]) AS pair (present, former)";
  await sql.query("BEGIN");
  for (const former of [...renamed.values()].sort()) await lockHandler(sql, former);
  // A key is checked for each row, so each name is first given up. One that a removed handler had is taken over.
  await sql.query(`UPDATE facet.handler SET name = ' ' || present FROM ${pairs} WHERE name = former`, values);
  await sql.query("DELETE FROM facet.handler WHERE name = ANY ($1)", [values[0]]);
  await sql.query("UPDATE facet.handler SET name = substr(name, 2) WHERE substr(name, 2) = ANY ($1)", [values[0]]);
  await sql.query(`UPDATE facet.delivery SET handler = present FROM ${pairs} WHERE handler = former`, values);
  await sql.query(`UPDATE facet.job SET name = present FROM ${pairs} WHERE name = former`, values);
  await sql.query("COMMIT");
}
