import type { Column } from "@facet/model";
import { isNullable, reversed, type Direction, type Hop, type OrderTerm } from "../order/OrderTerm.js";
import type { Bound, ListQuery } from "../plan/Plan.js";
import { filterSql } from "./filterSql.js";
import { allSql, anySql, whereSql } from "./logic.js";
import { comparedSql } from "./measureSql.js";
import { rankSql } from "./searchSql.js";
import type { Source } from "./Source.js";

/** An order on a source: an expression for each term, and the joins that they need. */
export class Ordering {
  readonly expressions: readonly string[];
  joins = "";
  private readonly joined = new Map<string, Source>();

  constructor(
    private readonly source: Source,
    private readonly terms: readonly OrderTerm[],
    expressions?: readonly string[],
  ) {
    this.expressions = expressions ?? terms.map((term) => this.expression(term));
  }

  /** What follows ORDER BY. */
  get list(): string {
    return this.terms.map((term, at) => (this.expressions[at] as string) + directionSql(term)).join(", ");
  }

  reversed(): Ordering {
    return new Ordering(this.source, reversed(this.terms), this.expressions);
  }

  /** The conditions for the rows between a query's cursors. */
  within({ after, before }: Pick<ListQuery, "after" | "before">): string[] {
    const values = (bound: Bound): (string | null)[] =>
      bound.values.map((value, at) =>
        value === null ? null : this.source.statement.value((this.terms[at] as OrderTerm).column, value),
      );
    const conditions = after ? [this.after(values(after), after.inclusive)] : [];
    if (before) conditions.push(this.reversed().after(values(before), before.inclusive));
    return conditions;
  }

  /** The rows that sort after these values, or also at them. Each value is an expression, or null for NULL. */
  private after(values: readonly (string | null)[], inclusive: boolean): string {
    const { terms, expressions } = this;
    const [first] = terms as [OrderTerm];
    const own = (term: OrderTerm, at: number): boolean => term.via.length === 0 && !isNullable(term) && !!values[at];
    // A row comparison is what an index can start from, so it takes as many of the leading terms as it can.
    const end = terms.findIndex((term, at) => !own(term, at) || term.descending !== first.descending);
    const sign = first.descending ? "<" : ">";
    const row = (length: number, operator: string): string =>
      `(${expressions.slice(0, length).join(", ")}) ${operator} (${values.slice(0, length).join(", ")})`;
    if (end < 0) return row(terms.length, inclusive ? `${sign}=` : sign);
    const exact = terms.reduceRight((rest, term, at) => {
      const [expression, value] = [expressions[at] as string, values[at] ?? null];
      const same = value === null ? `${expression} IS NULL` : `${expression} = ${value}`;
      return anySql([beyond(term, expression, value), rest === "false" ? rest : allSql([same, rest])]);
    }, String(inclusive));
    const noNullsFollow = values[0] !== null && (first.nullsFirst || !isNullable(first));
    return allSql([end > 0 || noNullsFollow ? row(Math.max(end, 1), `${sign}=`) : "true", exact]);
  }

  /** The rows that sort at or after another row, whose values are not known here and so may each be NULL. */
  fromRow(values: readonly string[]): string {
    if (!this.terms.some(isNullable)) return this.after(values, true);
    return this.terms.reduceRight((rest, term, at) => {
      const [expression, value] = [this.expressions[at] as string, values[at] as string];
      const later = `CASE WHEN ${value} IS NULL THEN ${beyond(term, expression, null)} ELSE ${beyond(term, expression, value)} END`;
      return anySql([later, allSql([`${expression} IS NOT DISTINCT FROM ${value}`, rest])]);
    }, "true");
  }

  private expression({ via, column, related, rank, valueSql }: OrderTerm): string {
    if (valueSql) return valueSql(this.source);
    const holder = via.reduce((from, hop) => this.join(from, hop), this.source);
    if (rank !== undefined) return rankSql(holder, rank);
    if (related === undefined && !column.sql) return holder.column(column);
    let value: string;
    if (related) {
      const { target, link } = holder.follow(related.relation);
      value = `(SELECT ${comparedSql(target, related.measure)} FROM ${target.table}${whereSql(link, filterSql(target, related.filter))})`;
    } else value = holder.column(column);
    const last = via.at(-1)?.relation;
    if (last === undefined || related?.neverNull) return value;
    // A count or an expression has a value even where the join found no row.
    const joinedBy = (last.references[0] ?? last.opposite.foreignKey[0]) as Column;
    return `CASE WHEN ${holder.column(joinedBy)} IS NOT NULL THEN ${value} END`;
  }

  private join(from: Source, { relation, visible }: Hop): Source {
    const name = `${from.alias} ${relation.property}`;
    const known = this.joined.get(name);
    if (known) return known;
    const { target, link } = from.follow(relation);
    this.joins += ` LEFT JOIN ${target.table} ON ${allSql([link, filterSql(target, visible)])}`;
    this.joined.set(name, target);
    return target;
  }
}

export function directionSql({ descending, nullsFirst }: Direction): string {
  const nulls = nullsFirst === descending ? "" : ` NULLS ${nullsFirst ? "FIRST" : "LAST"}`;
  return (descending ? " DESC" : "") + nulls;
}

function beyond(term: OrderTerm, expression: string, value: string | null): string {
  if (value === null) return term.nullsFirst ? `${expression} IS NOT NULL` : "false";
  const strictly = `${expression} ${term.descending ? "<" : ">"} ${value}`;
  return term.nullsFirst || !isNullable(term) ? strictly : anySql([strictly, `${expression} IS NULL`]);
}
