import { quoteName, tableName } from "@facet/model";
import type { Description, ModelDescription, Relation, Session } from "@facet/model";
import { readableRows } from "../columnVisibility.js";
import type { ImportFormat } from "../ImportFormat.js";
import { formatModel } from "../records/formatSource.js";
import { isPlannedRow, refersTo } from "./planRows.js";
import { RuleSql } from "./RuleSql.js";
import type { Stage } from "./Stage.js";

/** One path of a format's `replaces`: the stored rows at its end that the file no longer has. */
export class Replacement {
  private count = 0;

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
  async find(stages: ReadonlyMap<ModelDescription, Stage>, { sql, access }: Session): Promise<number> {
    const [root, own] = [stages.get(this.root), stages.get(this.model)] as [Stage, Stage];
    const keys = this.model.key.map(({ dbName }, index) => `t.${quoteName(dbName)} AS k${index}`);
    this.count = await RuleSql.run(sql, (rules) => {
      const reached = (alias: string, steps: number): string => {
        const relation = this.path[steps - 1];
        if (relation === undefined)
          return `EXISTS (SELECT FROM ${root.plan} r WHERE ${isPlannedRow(root, alias, "r")})`;
        const { model, target, opposite } = relation;
        const parent = `parent${steps}`;
        return `EXISTS (SELECT FROM ${tableName(model)} ${parent} WHERE ${reached(parent, steps - 1)}
            AND ${rules.passes(model, readableRows(relation, access), parent)}
            AND ${refersTo(opposite, ({ dbName }) => `${alias}.${quoteName(dbName)}`, parent)})
          AND ${rules.passes(target, access.related(relation), alias)}`;
      };
      return `CREATE TEMPORARY TABLE ${this.table} ON COMMIT DROP AS
        SELECT row_number() OVER () AS place, ${keys.join(", ")} FROM ${tableName(this.model)} t
        WHERE ${reached("t", this.path.length)} AND NOT EXISTS (SELECT FROM ${own.plan} p WHERE ${isPlannedRow(own, "t", "p")})`;
    });
    return this.count;
  }

  /** Returns how many rows were deleted. */
  async drop({ writer }: Session): Promise<number> {
    const { model, table, count } = this;
    return count === 0 ? 0 : writer.deleteStaged({ model, table, count });
  }
}
