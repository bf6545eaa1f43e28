import { moneyText } from "@facet/model";
import pg from "pg";

const { INT8, MONEY, TIMETZ } = pg.types.builtins;
const TEXT_ARRAY = 1009;

/** SQL for the array types of extensions and domains, such as `citext[]`. */
export const OWN_ARRAY_TYPES =
  "ARRAY(SELECT typarray::int8::text FROM pg_type WHERE oid >= 16384 AND typtype IN ('b', 'd'))";

/**
 * The parsers of Prisma's adapter, less its mistakes. It drops only the first character of money, which an aggregate
 * returns as it is printed; it drops a time's zone; and it leaves an array of a type that it does not know as text.
 * A big integer it leaves to the parser that the project may have set for its own `pg`.
 */
export function parsingRight(types: pg.CustomTypesConfig, ownArrays: ReadonlySet<number>): pg.CustomTypesConfig {
  const getTypeParser = (oid: number, format: "text"): unknown => {
    if (oid === Number(MONEY)) return moneyText;
    if (oid === Number(TIMETZ) || oid === Number(INT8)) return String;
    return types.getTypeParser(ownArrays.has(oid) ? TEXT_ARRAY : oid, format);
  };
  return { getTypeParser } as pg.CustomTypesConfig;
}
