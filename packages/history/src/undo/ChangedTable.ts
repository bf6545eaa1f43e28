import { readColumns, readForeignKeys, readRowTriggers, readTables } from "@facet/catalogue";
import type { CatalogueColumn, RowTrigger } from "@facet/catalogue";
import type { Description, ModelDescription, Recording, Sql } from "@facet/model";
import { linksOf, logSql, modelsByHistoryName, quoteName, tableName, valueToText } from "@facet/model";
import pg from "pg";
import { recordedRow, type Recorded } from "../log/recordedRow.js";
import { recordingOf } from "../names/recordingOf.js";
import { surveyTables } from "../names/surveyTables.js";
import type { NotedColumn } from "../names/TableRecord.js";
import { cannotUndo } from "./cannotUndo.js";
import { rebuiltBy, type Rebuilt } from "./rebuiltColumns.js";

export interface TableColumn {
  readonly name: string;
  readonly type: string;
  readonly generated: boolean;
  readonly alwaysIdentity: boolean;
  readonly json: boolean;
  readonly required: boolean;
  readonly hasDefault: boolean;
  readonly rebuilt: Rebuilt;
}

/** A run of an operation's entries, by the ids of its ends. */
export interface Span {
  readonly first: bigint;
  readonly last: bigint;
}

const WATCHING_TRIGGERS = ["facet_history", "facet_unrecorded"];

function tableColumn(stored: CatalogueColumn, triggers: readonly RowTrigger[]): TableColumn {
  const column = {
    name: stored.name,
    type: stored.type,
    generated: stored.computed !== null,
    alwaysIdentity: stored.identity === "always",
    json: stored.type === "json" || stored.type === "jsonb",
    required: stored.notNull,
    hasDefault: stored.hasDefault,
  };
  return { ...column, rebuilt: rebuiltBy(triggers, column) };
}

/** A table that an operation changed, and the SQL for what became of each of its rows. The operation is `$1`. */
export class ChangedTable {
  private constructor(
    /** The name in the log. */
    readonly name: string,
    readonly table: string,
    /** Undefined for the table of a many-to-many relation. */
    readonly model: ModelDescription | undefined,
    readonly key: readonly string[],
    readonly columns: readonly TableColumn[],
    readonly noted: readonly NotedColumn[],
    /** As it is at this moment, which the description may not have learnt yet. */
    readonly recording: Recording,
    private readonly span?: Span,
  ) {}

  /** The tables that have these names in the log. In a transaction, no migration can change them afterwards. */
  static async readAll(sql: Sql, description: Description, names: readonly string[]): Promise<ChangedTable[]> {
    const models = modelsByHistoryName(description);
    const places = names.map((name) => {
      const model = models.get(name);
      const table = model ? tableName(model) : linksOf(description).find((link) => link.name === name)?.table;
      if (table === undefined || model?.history === false)
        throw cannotUndo(
          { reason: "NOT_RECORDED", model: model?.name },
          `${model?.name ?? name} no longer keeps history.`,
        );
      return { name, table, model };
    });
    for (const { table } of places) await sql.query(`SELECT FROM ${table} LIMIT 0`);
    const survey = await surveyTables(sql, description, false);
    const tables: ChangedTable[] = [];
    for (const { name, table, model } of places) {
      const record = survey.tables.find((one) => one.record.place === table)?.record;
      if (record?.name !== name)
        throw cannotUndo(
          { reason: "SCHEMA_CHANGED", model: model?.name },
          `The table ${table} has been replaced since.`,
        );
      const triggers = await readRowTriggers(sql, table);
      const columns = (await readColumns(sql, [table]))(table).map((column) => tableColumn(column, triggers));
      const key = model?.key.map(({ dbName }) => dbName) ?? ["A", "B"];
      tables.push(new ChangedTable(name, table, model, key, columns, record.layout.columns, recordingOf(record)));
    }
    return tables;
  }

  /** A table without history's triggers that a deletion reaches, and whether other tables inherit from this one. */
  async blindSpots(sql: Sql): Promise<{ unwatched: string | null; inherited: boolean }> {
    const keysTo = await readForeignKeys(sql, [this.table]);
    const tableOf = await readTables(sql, [this.table]);
    const unwatched = keysTo(this.table)
      .filter(({ derived, spreadsDeletion }) => !derived && spreadsDeletion)
      .find(({ holder }) => !holder.triggers.some((name) => WATCHING_TRIGGERS.includes(name)));
    return { unwatched: unwatched?.holder.name ?? null, inherited: tableOf(this.table)?.inherited ?? false };
  }

  /** The table as if the operation had made only these changes. */
  during(span: Span): ChangedTable {
    return new ChangedTable(
      this.name,
      this.table,
      this.model,
      this.key,
      this.columns,
      this.noted,
      this.recording,
      span,
    );
  }

  get label(): string {
    return this.model?.name ?? `The link ${this.name}`;
  }

  /** The log as an item of FROM that needs an alias. */
  get log(): string {
    return logSql(this);
  }

  /** The condition on `log` that a row is one of the operation's changes to this table. */
  get entries(): string {
    const during = this.span ? ` AND id BETWEEN ${this.span.first} AND ${this.span.last}` : "";
    return `operation = $1 AND model = ${pg.escapeLiteral(this.name)}${during}`;
  }

  /**
   * Each row as `n`, with its key, and with its columns before the operation and after it, or NULL where it was not there.
   * An unrecorded column that a deleted row held nothing in counts as recorded. `lacked` is the `lacks` that goes with `before`.
   */
  get net(): string {
    const whole = `before || coalesce((SELECT jsonb_object_agg(l.key, NULL::int) FROM jsonb_each(lacks) l WHERE l.value = 'false'), '{}')`;
    return `(SELECT key, (array_agg(${whole} ORDER BY id))[1] AS before, (array_agg(after ORDER BY id DESC))[1] AS after,
        (array_agg(lacks ORDER BY id))[1] AS lacked, max(id) AS last
      FROM ${this.log} c WHERE ${this.entries} GROUP BY key) n CROSS JOIN ${this.record("n.key", "k", this.key)}`;
  }

  /** The condition that the stored row `t` is the row `n`. */
  get sameRow(): string {
    return this.key.map((name) => `t.${quoteName(name)} = k.${quoteName(name)}`).join(" AND ");
  }

  /** The condition that the stored row `t` holds another value than this recorded row, in a column that both have. */
  differs(recorded: string): string {
    return `EXISTS (SELECT FROM to_jsonb(t.*) AS stored (whole), jsonb_each(${recorded}) v WHERE stored.whole -> v.key <> v.value)`;
  }

  /** A recorded row with the table's own types. */
  record(json: string, alias: string, names: readonly string[]): string {
    const columns = this.columns.filter(({ name }) => names.includes(name));
    return `jsonb_to_record(${json}) ${alias} (${columns.map(({ name, type }) => `${quoteName(name)} ${type}`).join(", ")})`;
  }

  /** A row as the API names it, such as `Post {"id":5}`. */
  describeRow(key: Record<string, unknown>): string {
    const named = Object.entries(key).map(([name, value]) => [this.fieldName(name), value]);
    return `${this.label} ${JSON.stringify(Object.fromEntries(named))}`;
  }

  /** A recorded key's exposed parts, by their names in the API. */
  keyAsText(recorded: Recorded): Record<string, string> | undefined {
    if (!this.model) return undefined;
    const row = recordedRow(this.model, recorded);
    const shown = this.model.key.filter(({ exposed, property }) => exposed && property in row);
    return Object.fromEntries(shown.map((column) => [column.name, valueToText(column, row[column.property])]));
  }

  fieldName(column: string): string {
    return this.model?.columns.find(({ dbName }) => dbName === column)?.name ?? column;
  }
}
