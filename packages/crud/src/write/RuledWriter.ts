import { and, joinPath, type Column, type Filter, type ModelDescription, type Row, type Writer } from "@facet/model";
import { prepareWrites, type Write } from "./prepareWrite.js";
import type { RowWriter } from "./RowWriter.js";

/** The one way in for writes: the derived mutations, `context.db` and imports all check their data here. */
export class RuledWriter implements Writer {
  constructor(private readonly rows: RowWriter) {}

  async create(model: ModelDescription, data: Row, path: string, returning?: Iterable<Column>): Promise<Row> {
    return this.rows.create(await this.prepare(model, "create", data, path), {}, returning);
  }

  async createMany(model: ModelDescription, rows: readonly Row[], path: string): Promise<number> {
    const inputs = rows.map((row, index) => [row, joinPath(path, index)] as const);
    return this.rows.createMany(await prepareWrites(this.rows.access, model, "create", inputs), path);
  }

  async update(model: ModelDescription, target: Filter, data: Row, path: string, guard?: Filter): Promise<Row> {
    return this.rows.update(await this.prepare(model, "update", data, path), target, guard);
  }

  async updateMany(model: ModelDescription, filter: Filter, data: Row, path: string): Promise<number> {
    return this.rows.updateMany(await this.prepare(model, "update", data, path), filter);
  }

  /** Two upserts of one key take turns, or both would find no row and one would fail to create it. */
  async upsert(model: ModelDescription, target: Filter, lockName: string, create: Row, update: Row): Promise<Row> {
    const table = this.rows.table(model);
    await table.takeTurn(lockName);
    const exists = await table.exists(and(target, this.rows.access.rows(model, "read")));
    return exists ? this.update(model, target, update, "update") : this.create(model, create, "create");
  }

  delete(model: ModelDescription, target: Filter, guard?: Filter): Promise<void> {
    return this.rows.delete(model, target, guard);
  }

  deleteMany(model: ModelDescription, filter: Filter): Promise<number> {
    return this.rows.deleteMany(model, filter);
  }

  private async prepare(model: ModelDescription, action: "create" | "update", data: Row, path: string): Promise<Write> {
    return (await prepareWrites(this.rows.access, model, action, [[data, path]]))[0] as Write;
  }
}
