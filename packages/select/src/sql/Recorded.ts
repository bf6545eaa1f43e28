import { fullSqlType, lastEntrySql, logName, type Column, type Relation } from "@facet/model";
import { allSql } from "./logic.js";
import { columnName, Source } from "./Source.js";
import { arrayText } from "./Statement.js";
import { recordsLosses, wentWithSql, type Going } from "./wentWithSql.js";

/**
 * A row that is given as JSON, as history recorded it or a resolver returned it, so that PostgreSQL can test filters
 * on it. A column that the JSON lacks comes from `stored`, the row as it is now. For a row that was deleted,
 * `went` says how.
 */
export class Recorded extends Source {
  constructor(
    private readonly json: string,
    private readonly stored: Source,
    private readonly isStored: string,
    private readonly went?: Going,
  ) {
    super(stored.statement, stored.model);
  }

  /** The test on this row. It fails when it needs a column that is neither recorded nor stored any longer. */
  passes(test: (source: Source) => string): string {
    const { known, value } = this.evaluate(test);
    return allSql([known, value]);
  }

  /** An expression's value on this row, and the condition that the columns which it reads are known. */
  evaluate(write: (source: Source) => string): { known: string; value: string } {
    const expression = write(this);
    const columns = [...this.used];
    if (columns.length === 0) return { known: "true", value: expression };
    const { json, stored, statement } = this;
    const given = statement.alias();
    const types = columns.map((column) => `${columnName(column)} ${fullSqlType(column)}`);
    const names = statement.shared(arrayText(columns.map(({ dbName }) => dbName)), "text[]");
    const value = (column: Column, at: number): string => {
      const name = columnName(column);
      return `CASE WHEN ${json} ? (${names})[${at + 1}] THEN ${given}.${name} ELSE ${stored.column(column)} END AS ${name}`;
    };
    const row = `SELECT ${columns.map(value).join(", ")} FROM jsonb_to_record(${json}) ${given} (${types.join(", ")})`;
    const known = `(${this.isStored} OR ${json} ?& ${names})`;
    const result = `(SELECT ${expression} FROM (${row}) ${this.alias})`;
    const fit = allSql(columns.map((column) => this.fits(column)));
    return fit === "true"
      ? { known, value: result }
      : { known: `(${known} AND ${fit})`, value: `CASE WHEN ${fit} THEN ${result} END` };
  }

  /** A value from before a column changed its type or its labels may be none of its values, and today's is no stand-in. */
  private fits(column: Column): string {
    if (!this.model.recording?.doubtful.includes(column.dbName)) return "true";
    const value = `${this.json} -> ${this.statement.shared(column.dbName, "text")}`;
    return `coalesce(facet.fits(${value}, NULL::${fullSqlType(column)}), ${this.went === undefined})`;
  }

  /** A deleted row is judged with the related rows that went with it. Where history lacks them, it is kept out. */
  override exists(relation: Relation, test: (target: Source) => string, negated: boolean): string {
    const { went } = this;
    const { foreignKey, target, opposite } = relation;
    const found = this.existsOrLast(relation, test, negated);
    if (went === undefined || (foreignKey.length > 0 && !target.softDelete)) return found;
    if (!recordsLosses(relation)) {
      const cascades = foreignKey.length === 0 && !/^(Restrict|NoAction)$/.test(opposite.onDelete ?? "");
      return negated && cascades ? `(${found} OR NOT ${this.isStored})` : found;
    }
    const lost = wentWithSql(this, relation, went, {
      passes: (before, nothing) => new Recorded(before, nothing, "false", went).verdict(test, negated),
      passesStored: test,
    });
    return `(${found} OR (${went.operation} IS NOT NULL AND ${lost}))`;
  }

  /** The test, or where a column is not known, the answer that keeps the row out. */
  private verdict(test: (source: Source) => string, negated: boolean): string {
    return negated ? `NOT ${this.passes((row) => `NOT (${test(row)})`)}` : this.passes(test);
  }

  /** A parent that has gone counts as it last was. */
  private existsOrLast(relation: Relation, test: (target: Source) => string, negated: boolean): string {
    const present = super.exists(relation, test, negated);
    const { foreignKey, references, target } = relation;
    if (foreignKey.length === 0) return present;
    const refers = allSql(foreignKey.map((column) => `${this.column(column)} IS NOT NULL`));
    const gone = `${refers} AND NOT ${super.exists(relation, () => "true", false)}`;
    const recorded = logName(target) !== undefined && target.key.every((column) => references.includes(column));
    const last = recorded ? `coalesce(${this.lastState(relation, test, negated)}, ${negated})` : negated;
    return `CASE WHEN ${gone} THEN ${last} ELSE ${present} END`;
  }

  private lastState(
    { target, foreignKey, references }: Relation,
    test: (target: Source) => string,
    negated: boolean,
  ): string {
    const { statement } = this;
    const [change, nothing] = [statement.alias(), new Source(statement, target)];
    const pairs = target.key.map((column) => {
      const value = this.column(foreignKey[references.indexOf(column)] as Column);
      return `${statement.shared(column.dbName, "text")}, ${value}`;
    });
    const key = `jsonb_build_object(${pairs.join(", ")})`;
    const before = new Recorded(
      `${change}.before`,
      nothing,
      "false",
      this.went && { ...this.went, operation: `${change}.operation` },
    );
    const verdict = before.verdict(test, negated);
    const last = lastEntrySql(target, statement.shared(logName(target) as string, "text"), key);
    return `(SELECT CASE WHEN ${change}.kind = 'DELETED' THEN ${verdict} END FROM ${last} ${change} LEFT JOIN ${nothing.table} ON false)`;
  }
}

/** The condition that a row which came by LEFT JOIN is there. */
export function isFound(source: Source): string {
  const [column] = source.model.key;
  return column ? `${source.column(column)} IS NOT NULL` : "false";
}
