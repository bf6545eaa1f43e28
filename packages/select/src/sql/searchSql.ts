import { searchVectorSql, type Search } from "@facet/model";
import { Recorded } from "./Recorded.js";
import { Source } from "./Source.js";

/** More positions than any phrase skips for its stop words, under a word that no search can name. */
const GAP = `''' '':100'::tsvector`;

/**
 * The indexed words run on from one column into the next, where a phrase must not. So for a search with a phrase the
 * index finds the candidates, by what the search does not negate, and each is tested with gaps between its columns.
 */
export function matchSql(source: Source, text: string): string {
  const search = source.model.search as Search;
  const [words, query] = sides(source, text);
  if (search.columns.length === 1) return `${words} @@ ${query}`;
  const hasPhrase = `q::text LIKE '%> %'`;
  const positive = `CASE querytree(q) WHEN 'T' THEN q || !!q ELSE querytree(q)::tsquery END`;
  const candidates = `(SELECT CASE WHEN ${hasPhrase} THEN ${positive} ELSE q END FROM ${query} typed (q))`;
  const apart = searchVectorSql(search, (column) => source.column(column), GAP);
  return `(${words} @@ ${candidates} AND ((SELECT NOT ${hasPhrase} FROM ${query} typed (q)) OR ${apart} @@ ${query}))`;
}

/** The matches are looked up once, by the index. Beside a condition that has none, each row's words would be worked out. */
export function foundSql(source: Source, text: string): string {
  const { model, statement } = source;
  if (source instanceof Recorded || model.view || model.key.length === 0) return matchSql(source, text);
  const found = new Source(statement, model);
  const keyOf = (rows: Source): string => model.key.map((column) => rows.column(column)).join(", ");
  return `(${keyOf(source)}) IN (SELECT ${keyOf(found)} FROM ${found.table} WHERE ${matchSql(found, text)})`;
}

/** A real would not come back from a cursor as the value that it was. */
export function rankSql(source: Source, text: string): string {
  return `ts_rank(${sides(source, text).join(", ")})::float8`;
}

/** As a subquery the text is parsed once, where a plan that is shared between texts would parse it for each row. */
function sides(source: Source, text: string): [vector: string, query: string] {
  const search = source.model.search as Search;
  const query = `(SELECT websearch_to_tsquery('${search.language}', ${source.statement.typed(text, "text")}))`;
  return [searchVectorSql(search, (column) => source.column(column)), query];
}
