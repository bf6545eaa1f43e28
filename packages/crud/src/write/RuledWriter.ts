import { and, joinPath, type Column, type Filter, type ModelDescription, type Row, type Writer } from "@facet/model";
import { readByKeys, readRows, toRow, type Plan } from "@facet/select";
import { createMany, deleteMany, updateMany } from "./bulkWrites.js";
import { takeNestedTurns } from "./connectOrCreate.js";
import { prepareWrites, writeRule, type Write, type WriteInput } from "./prepareWrite.js";
import type { Answer, RowWriter } from "./RowWriter.js";
import type { Outcome } from "./Table.js";
import type { Sought } from "./uniqueFilter.js";
import { matchRows, writeUpserts } from "./upsertMany.js";
import { cannotReturn, notFound } from "./whyNotWritten.js";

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
    return (await this.createAll(model, rows, path, false)).count;
  }

  async createManyAndReturn(plan: Plan, rows: readonly Row[], path: string): Promise<Row[]> {
    return this.read(plan, (await this.createAll(plan.model, rows, path, true)).rows);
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
    return (await updateMany(this.rows, await this.prepare(model, "update", data, path), filter, false)).count;
  }

  async updateManyAndReturn(plan: Plan, filter: Filter, data: Row, path: string): Promise<Row[]> {
    const write = await this.prepare(plan.model, "update", data, path);
    return this.read(plan, (await updateMany(this.rows, write, filter, true)).rows);
  }

  async upsert(model: ModelDescription, sought: Sought, create: Row, update: Row, answer: Answer): Promise<Row> {
    const table = this.rows.table(model);
    const { target } = sought;
    await table.takeTurns([sought]);
    const exists = await table.exists(and(target, this.rows.access.rows(model, "read")));
    return exists
      ? this.update(model, target, update, "update", true, answer)
      : this.create(model, create, "create", answer);
  }

  /** Each row updates the one that has its values in `key`, or else is created. */
  async upsertMany(plan: Plan, key: readonly Column[], rows: readonly Row[], path: string): Promise<Row[]> {
    const upserts = await matchRows(this.rows, plan.model, key, rows, path);
    return this.read(plan, await writeUpserts(this.rows, upserts, await this.prepareAll(plan.model, upserts), path));
  }

  delete(model: ModelDescription, target: Filter, guard?: Filter): Promise<void> {
    return this.rows.delete(model, target, guard);
  }

  /** Answers with the row and its relations as they were just before. */
  async deleteAndReturn(plan: Plan, target: Filter, guard: Filter): Promise<Row> {
    const { model } = plan;
    writeRule(this.rows.access, model, "delete");
    const [row] = await readRows(this.rows.scope, plan, {
      filter: and(target, this.rows.access.rows(model, "read")),
      order: [],
      atMost: 1,
    });
    if (row === undefined) throw notFound(model);
    await this.delete(model, target, guard);
    return row;
  }

  /** To hooks it is an update, though it takes the right to delete. */
  restore(model: ModelDescription, target: Filter, answer: Answer): Promise<Row> {
    const columns = { [(model.softDelete as Column).property]: null };
    const write = { model, path: "", columns, computed: [], operations: [], nested: [], rule: true };
    return this.rows.update(write, target, true, { answer, among: this.rows.access.restorable(model) });
  }

  deleteMany(model: ModelDescription, filter: Filter): Promise<number> {
    return deleteMany(this.rows, model, filter);
  }

  private async prepare(model: ModelDescription, action: "create" | "update", data: Row, path: string): Promise<Write> {
    return (await this.prepareAll(model, [{ action, data, path }]))[0] as Write;
  }

  private async prepareAll(model: ModelDescription, inputs: readonly WriteInput[]): Promise<Write[]> {
    const writes = await prepareWrites(this.rows.access, model, inputs);
    if (writes.some(({ nested }) => nested.length > 0)) await takeNestedTurns(this.rows, writes);
    return writes;
  }

  private async createAll(
    model: ModelDescription,
    rows: readonly Row[],
    path: string,
    returning: boolean,
  ): Promise<Outcome> {
    const inputs = rows.map((data, index): WriteInput => ({ action: "create", data, path: joinPath(path, index) }));
    return createMany(this.rows, await this.prepareAll(model, inputs), path, returning);
  }

  /** The written rows in one statement. The caller must be allowed to read them all. */
  private async read(plan: Plan, keys: readonly Row[]): Promise<Row[]> {
    const { model, selection } = plan;
    const found = await readByKeys(this.rows.scope, plan, model.key, keys, this.rows.access.rows(model, "read"));
    return found.map((cells) => {
      if (cells === undefined) throw cannotReturn(model);
      return toRow(selection, cells);
    });
  }
}
