import type { Row } from "@facet/model";
import type { GivenRelation, GivenRow } from "../plan/Plan.js";
import type { Source } from "./Source.js";
import { arrayText, listText } from "./Statement.js";

/** The number of the resolver's row that the statement is completing. */
export const ROOT_NUMBER = "given.n";

/** The condition that the resolver gave `target`'s row in the relation of `source`'s row, or gave that row no relation. */
export function isGivenSql(source: Source, target: Source, { holders, pairs }: GivenRelation): string {
  const holder = [ROOT_NUMBER, ...keySql(source)];
  const isHolder = `(${holder.join(", ")}) IN (SELECT * FROM unnest(${holderLists(source, holders).join(", ")}))`;
  const pair = [...holder, ...keySql(target)].join(", ");
  return `(NOT ${isHolder} OR (${pair}) IN (SELECT * FROM unnest(${pairLists(source, target, pairs).join(", ")})))`;
}

/** Where `target`'s row stands in the list that the resolver gave. The places are an object, so that each is found at once. */
export function givenPlaceSql(source: Source, target: Source, { pairs }: GivenRelation): string {
  const lists = pairLists(source, target, pairs);
  const names = lists.map((_, at) => `k${at}`).join(", ");
  const places = `SELECT jsonb_object_agg(ROW(${names})::text, place) FROM unnest(${lists.join(", ")}) WITH ORDINALITY listed (${names}, place)`;
  return `((${places}) ->> ROW(${[ROOT_NUMBER, ...keySql(source), ...keySql(target)].join(", ")})::text)::int`;
}

function keySql(source: Source): string[] {
  return source.model.key.map((column) => source.column(column));
}

function keyLists({ model, statement }: Source, rows: readonly { row: Row }[]): string[] {
  return model.key.map((column) => {
    const values = rows.map(({ row }) => row[column.property]);
    return statement.typed(listText(column, values), `${column.sqlType}[]`);
  });
}

function holderLists(source: Source, holders: readonly GivenRow[]): string[] {
  const roots = source.statement.typed(arrayText(holders.map(({ root }) => String(root))), "bigint[]");
  return [roots, ...keyLists(source, holders)];
}

function pairLists(source: Source, target: Source, pairs: GivenRelation["pairs"]): string[] {
  const holders = pairs.map(({ holder }) => holder);
  return [...holderLists(source, holders), ...keyLists(target, pairs)];
}
