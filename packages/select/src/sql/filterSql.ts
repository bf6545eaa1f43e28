import type { Filter, RelationCondition } from "@facet/model";
import type { Measure } from "../measure.js";
import { columnSql } from "./columnSql.js";
import { jsonSql } from "./jsonSql.js";
import { allSql, anySql, notSql, whereSql } from "./logic.js";
import { comparedSql } from "./measureSql.js";
import { foundSql, matchSql } from "./searchSql.js";
import type { Source } from "./Source.js";

/** Where in a filter a condition stands. */
interface Place {
  /** The filter keeps the rows for which the condition is false. Elsewhere it keeps those for which it is true. */
  readonly negated: boolean;
  /** It is under an odd number of the words NOT and isNot, which are all that Prisma counts when it compares JSON. */
  readonly reversed: boolean;
  /** What is compared in place of a column. */
  readonly measure?: Measure;
}

const TOP: Place = { negated: false, reversed: false };

/** A filter as a condition that is true for the rows which Prisma Client would find. */
export function filterSql(source: Source, filter: Filter): string {
  return conditionSql(source, filter, TOP);
}

function conditionSql(source: Source, filter: Filter, place: Place): string {
  if (typeof filter === "boolean") return String(filter);
  switch (filter.kind) {
    case "and":
      return allSql(filter.parts.map((part) => conditionSql(source, part, place)));
    case "or":
      return anySql(filter.parts.map((part) => conditionSql(source, part, place)));
    case "not": {
      const { negated, reversed, measure } = place;
      return notSql(conditionSql(source, filter.part, { negated: !negated, reversed: !reversed, measure }));
    }
    case "isTrue": {
      const condition = filterSql(source, filter.part);
      return place.negated ? `(${condition}) IS TRUE` : condition;
    }
    case "column": {
      const subject = place.measure ? comparedSql(source, place.measure) : source.column(filter.column);
      return columnSql(source, filter, subject);
    }
    case "json":
      return jsonSql(source, filter, place.reversed);
    case "relation":
      return relationSql(source, filter, place);
    case "search":
      return filter.nested ? foundSql(source, filter.text) : matchSql(source, filter.text);
    case "measure":
      return conditionSql(source, filter.test, { ...place, measure: filter.measure });
    case "relatedGroup": {
      const { target, link } = source.follow(filter.relation);
      const rows = `FROM ${target.table}${whereSql(link, filterSql(target, filter.where))}`;
      return `(SELECT ${filterSql(target, filter.having)} ${rows} GROUP BY ())`;
    }
    case "guarded": {
      const condition = conditionSql(source, filter.filter, place);
      return `CASE WHEN ${filterSql(source, filter.rule)} THEN ${condition} END`;
    }
  }
}

function relationSql(source: Source, { relation, quantifier, filter }: RelationCondition, place: Place): string {
  const wantsOne = filter === null ? quantifier === "isNot" : quantifier === "some" || quantifier === "is";
  const { foreignKey } = relation;
  const column = foreignKey.length === 1 ? foreignKey[0] : undefined;
  if (filter === null && column) return `${source.column(column)} IS ${wantsOne ? "NOT " : ""}NULL`;
  const negated = place.negated === wantsOne;
  const reversed = place.reversed !== (quantifier === "isNot");
  const test = (target: Source): string => {
    const below = (asNegated: boolean): string =>
      conditionSql(target, filter ?? true, { negated: asNegated, reversed });
    if (relation.list) return quantifier === "every" ? notSql(below(true)) : below(false);
    // To Prisma a to-one relation is a join, so a comparison with NULL in it is not made true by a NOT around it.
    return negated ? `(${below(true)}) IS NOT FALSE` : below(false);
  };
  const exists = source.exists(relation, test, negated);
  return wantsOne ? exists : `NOT ${exists}`;
}
