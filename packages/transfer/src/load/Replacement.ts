import { quoteName, tableName } from "@facet/model";
import type { Description, ModelDescription, Relation, Session } from "@facet/model";
import { keysFilter } from "@facet/select";
import { readableRows } from "../columnVisibility.js";
import type { ImportFormat } from "../ImportFormat.js";
import { formatModel } from "../records/formatSource.js";
import { isPlannedRow, refersTo } from "./planRows.js";
import type { RowTests } from "./RowTests.js";
import type { Stage } from "./Stage.js";
import { stagedRow, valuesAsJson } from "./stagedValue.js";

const BATCH_ROWS = 1_000;

/** One path of a format's `replaces`: the stored rows at its end that the file no longer has. */
export class Replacement {
  private constructor(
    private readonly root: ModelDescription,
    readonly path: readonly Relation[],
    private readonly table: string,
  ) {}

  static of(format: ImportFormat, description: Description): Replacement[] {
    return (format.replaces ?? []).map((text, index) => {
      const [first = "", ...steps] = text.split(".");
      const root = formatModel(format, description, first);
      const path: Relation[] = [];
      for (const step of steps.length > 0 ? steps : [""]) {
        const relation = (path.at(-1)?.target ?? root).properties.get(step);
        if (relation?.kind !== "relation" || relation.opposite.foreignKey.length === 0) {
          throw new Error(
            `The import format "${format.name}" replaces "${text}", which is no path of to-many relations.`,
          );
        }
        formatModel(format, description, relation.target.prismaName);
        path.push(relation);
      }
      return new Replacement(root, path, `pg_temp.facet_dropped_${index}`);
    });
  }

  get model(): ModelDescription {
    return (this.path.at(-1) as Relation).target;
  }

  /**
   * Notes the rows to drop, among those that the caller could reach along the path, and returns how many. Call it
   * between planning the model's rows and writing them.
   */
  async find(stages: ReadonlyMap<ModelDescription, Stage>, { sql, access }: Session, tests: RowTests): Promise<number> {
    const [root, own] = [stages.get(this.root), stages.get(this.model)] as [Stage, Stage];
    let reached = (alias: string): string =>
      `EXISTS (SELECT FROM ${root.plan} r WHERE ${isPlannedRow(root, alias, "r")})`;
    for (const [index, relation] of this.path.entries()) {
      const { model, target, opposite } = relation;
      const [isParent, parent] = [reached, `t${index}`];
      const mayFollow = await tests.of(model, readableRows(relation, access), [isParent("t")]);
      const isChild = (alias: string): string =>
        `EXISTS (SELECT FROM ${tableName(model)} ${parent} WHERE ${isParent(parent)} AND ${mayFollow(parent)}
          AND ${refersTo(opposite, ({ dbName }) => `${alias}.${quoteName(dbName)}`, parent)})`;
      const isVisible = await tests.of(target, access.related(relation), [isChild("t")]);
      reached = (alias) => `${isChild(alias)} AND ${isVisible(alias)}`;
    }
    const keys = this.model.key.map(({ dbName }, index) => `t.${quoteName(dbName)} AS k${index}`);
    const { rowCount } = await sql.query(`CREATE TEMPORARY TABLE ${this.table} ON COMMIT DROP AS
      SELECT ${keys.join(", ")} FROM ${tableName(this.model)} t
      WHERE ${reached("t")} AND NOT EXISTS (SELECT FROM ${own.plan} p WHERE ${isPlannedRow(own, "t", "p")})`);
    return rowCount ?? 0;
  }

  /** Returns how many rows were deleted. */
  async drop(stage: Stage, { sql, access, writer }: Session): Promise<number> {
    const { model, table } = this;
    if (access.rows(model, "delete") === true && !model.hooks.beforeDelete && !model.hooks.afterDelete) {
      await sql.query(`ANALYZE ${table}`);
      return (
        (await sql.query(`DELETE FROM ${tableName(model)} t USING ${table} d WHERE ${isPlannedRow(stage, "t", "d")}`))
          .rowCount ?? 0
      );
    }
    const key = valuesAsJson(model.key, (_column, index) => `k${index}`);
    for (let deleted = 0; ;) {
      const { rows } = await sql.query<{ key: string }>(
        `DELETE FROM ${table} WHERE ctid = ANY (ARRAY(SELECT ctid FROM ${table} LIMIT ${BATCH_ROWS})) RETURNING ${key} AS key`,
      );
      if (rows.length === 0) return deleted;
      deleted += await writer.deleteMany(
        model,
        keysFilter(
          model.key,
          rows.map((row) => stagedRow(model.key, row.key)),
        ),
      );
    }
  }
}
