import { quoteName, tableName, type Description } from "@facet/model";

const NAME = String.raw`"(?:[^"]|"")+"`;
/** A row's JSON object, up to the table that it is read from: in Prisma's SQL, always the next one named. */
const OBJECT = new RegExp(String.raw`JSONB_BUILD_OBJECT\((?:(?! FROM ${NAME}\.).)*? FROM (${NAME}\.${NAME})`, "gs");
const MEMBER = new RegExp(String.raw`(', "t\d+"\.(${NAME}))(?:::text|::numeric)?(?=[,)])`, "g");

/**
 * Prisma reads a joined relation as JSON, and parses a `Decimal` in it as a JavaScript number, which rounds it. A
 * `BigInt[]` there makes it throw. The returned function mends a statement so that both travel as text.
 */
export function keepDigits(description: Description): (sql: string) => string {
  const casts = new Map<string, Map<string, string>>();
  for (const model of description.stored.values()) {
    const columns = model.columns.filter(({ type, list }) => type === "Decimal" || (type === "BigInt" && list));
    const entries = columns.map(({ dbName, list }): [string, string] => {
      const brackets = list ? "[]" : "";
      return [quoteName(dbName), `::numeric${brackets}::text${brackets}`];
    });
    if (entries.length > 0) casts.set(tableName(model), new Map(entries));
  }

  return (sql) =>
    sql.replace(OBJECT, (object, table: string) => {
      const columns = casts.get(table);
      if (columns === undefined) return object;
      return object.replace(MEMBER, (member, start: string, column: string) => {
        const cast = columns.get(column);
        return cast === undefined ? member : start + cast;
      });
    });
}
