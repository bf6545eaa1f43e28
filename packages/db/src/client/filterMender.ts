import { quoteName, type Description } from "@facet/model";
import type { SqlQuery } from "@prisma/driver-adapter-utils";

const ILIKE = /'(?:[^']|'')*'|("(?:[^"]|"")*")( ILIKE )?/g;

/** Returns the function that mends the conditions of any statement that Prisma Client has written, read or write. */
export function filterMender({ stored }: Description): (query: SqlQuery) => SqlQuery {
  const columns = [...stored.values()].flatMap((model) => model.columns);
  const padded = new Set(columns.filter((c) => c.nativeType === "Char").map(({ dbName }) => quoteName(dbName)));

  return (query) => {
    let { sql, argTypes } = query;
    const { args } = query;
    // Prisma casts a column to text for LIKE but not for ILIKE, where the padding of char(n) would then count.
    if (padded.size > 0 && sql.includes('" ILIKE ')) {
      sql = sql.replace(ILIKE, (token, name: string, like?: string) =>
        like && padded.has(name) ? `${name}::text${like}` : token,
      );
    }
    // Prisma calls a list in a filter a scalar, and the adapter would then send its bytes as base64 text.
    if (args.some(Array.isArray)) {
      argTypes = argTypes.map((type, at) => (Array.isArray(args[at]) ? { ...type, arity: "list" } : type));
    }
    return { sql, args, argTypes };
  };
}
