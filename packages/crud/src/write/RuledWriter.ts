import { and, joinPath, type Column, type Filter, type ModelDescription, type Row, type Writer } from "@facet/model";
import { readRows, type Plan } from "@facet/select";
import { prepareWrites, writeRule, type Write } from "./prepareWrite.js";
import type { Answer, RowWriter } from "./RowWriter.js";
import { notFound } from "./whyNotWritten.js";

/** The row that an upsert is after: a unique key's values, and whatever else it must match. */
export interface Sought {
  readonly key: readonly Column[];
  readonly values: Row;
  readonly target: Filter;
}

/** The one way in for writes: the derived mutations, `context.db` and imports all check their data here. */
export class RuledWriter implements Writer {
  constructor(private readonly rows: RowWriter) {}

  get hasWritten(): boolean {
    return this.rows.hasWritten;
  }

  async create(model: ModelDescription, data: Row, path: string, answer?: Answer): Promise<Row> {
    return this.rows.create(await this.prepare(model, "create", data, path), { answer });
  }

  async createMany(model: ModelDescription, rows: readonly Row[], path: string): Promise<number> {
    const inputs = rows.map((row, index) => [row, joinPath(path, index)] as const);
    return this.rows.createMany(await prepareWrites(this.rows.access, model, "create", inputs), path);
  }

  async update(
    model: ModelDescription,
    target: Filter,
    data: Row,
    path: string,
    guard?: Filter,
    answer?: Answer,
  ): Promise<Row> {
    return this.rows.update(await this.prepare(model, "update", data, path), target, guard, { answer });
  }

  async updateMany(model: ModelDescription, filter: Filter, data: Row, path: string): Promise<number> {
    return this.rows.updateMany(await this.prepare(model, "update", data, path), filter);
  }

  /** Two upserts of one key take turns, or both would find no row and one would fail to create it. */
  async upsert(
    model: ModelDescription,
    { key, values, target }: Sought,
    create: Row,
    update: Row,
    answer: Answer,
  ): Promise<Row> {
    const table = this.rows.table(model);
    await table.takeTurn(key, values);
    const exists = await table.exists(and(target, this.rows.access.rows(model, "read")));
    return exists
      ? this.update(model, target, update, "update", true, answer)
      : this.create(model, create, "create", answer);
  }

  delete(model: ModelDescription, target: Filter, guard?: Filter): Promise<void> {
    return this.rows.delete(model, target, guard);
  }

  /** Answers with the row and its relations as they were just before. */
  async deleteAndReturn(plan: Plan, target: Filter, guard: Filter): Promise<Row> {
    const { model } = plan;
    writeRule(this.rows.access, model, "delete");
    const [row] = await readRows(this.rows.scope, plan, {
      filter: await this.rows.visible(model, target),
      order: [],
      atMost: 1,
    });
    if (row === undefined) throw notFound(model);
    await this.delete(model, target, guard);
    return row;
  }

  deleteMany(model: ModelDescription, filter: Filter): Promise<number> {
    return this.rows.deleteMany(model, filter);
  }

  private async prepare(model: ModelDescription, action: "create" | "update", data: Row, path: string): Promise<Write> {
    return (await prepareWrites(this.rows.access, model, action, [[data, path]]))[0] as Write;
  }
}
