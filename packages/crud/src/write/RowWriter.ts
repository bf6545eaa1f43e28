import { and, badInput, joinPath, limitExceeded, mustBeGiven, needsValue, refusal, RowError } from "@facet/model";
import type { Access, Column, Context, Filter, Limits, ModelDescription, Row, Transaction } from "@facet/model";
import { keyFilter, keyText, selectColumns, whereArgs } from "@facet/select";
import { writeAfterRow, writeBeforeRow } from "./nestedWrites.js";
import { writeRule, type Write } from "./prepareWrite.js";
import { located, Table } from "./Table.js";
import { stoppedByTrigger, whyNotWritten } from "./whyNotWritten.js";

/**
 * Carries out prepared writes, a row at a time where hooks or nested writes need that. Each row is held to its
 * rule before and after it changes; a breach throws, and the transaction takes everything back.
 */
export class RowWriter {
  constructor(
    private readonly transaction: Transaction,
    readonly access: Access,
    private readonly limits: Limits,
    private readonly context: Context,
  ) {}

  table(model: ModelDescription): Table {
    return new Table(this.transaction, model);
  }

  /** `link` is the foreign key that the enclosing row gives. The row returned holds `returning` too. */
  async create(write: Write, link: Row = {}, returning: Iterable<Column> = []): Promise<Row> {
    const { model, path, nested } = write;
    const { hooks } = model;
    const table = this.table(model);
    await this.checkReferences(write, [write.columns]);
    const data = {
      ...write.columns,
      ...(nested.length > 0 && (await writeBeforeRow(this, nested, undefined))),
      ...link,
    };
    if (hooks.beforeCreate) {
      assertComplete(model, data, path, mustBeGiven);
      await hooks.beforeCreate({ data }, this.context);
    }
    assertComplete(model, data, path);
    await table.reserveKeys([data]);

    const columns = hooks.afterCreate ? model.columns : nested.length > 0 ? table.linkColumns : model.key;
    const select = selectColumns([...columns, ...returning]);
    const row = await located(path, table.delegate.create({ data: table.data(data), select }));
    if (row === null) throw stoppedByTrigger(model);
    if (nested.length > 0) await writeAfterRow(this, nested, row, undefined);
    await this.assertStillAllowed(write, [row], "create");
    if (hooks.afterCreate) await hooks.afterCreate({ row }, this.context);
    return row;
  }

  async createMany(writes: readonly Write[], path: string): Promise<number> {
    const [first] = writes;
    if (first === undefined) return 0;
    const { model } = first;
    const table = this.table(model);
    const data = writes.map(({ columns }) => columns);
    await table.reserveKeys(data);
    const oneByOne = writes.some(({ nested, rule }) => nested.length > 0 || rule !== first.rule);
    if (oneByOne || model.hooks.beforeCreate || model.hooks.afterCreate) {
      for (const write of writes) await this.create(write);
      return writes.length;
    }
    for (const write of writes) assertComplete(model, write.columns, write.path);
    await this.checkReferences({ ...first, path }, data);
    const args = { data: data.map((columns) => table.data(columns)) };
    if (first.rule === true) return (await located(path, table.delegate.createMany(args))).count;
    const rows = await located(path, table.delegate.createManyAndReturn({ ...args, select: selectColumns(model.key) }));
    await this.assertStillAllowed(first, rows, "create");
    return rows.length;
  }

  /** `link` is a foreign key that Facet has already checked. */
  async update(write: Write, target: Filter, guard: Filter = true, link: Row = {}): Promise<Row> {
    const { model, path, nested, rule } = write;
    const { hooks } = model;
    const table = this.table(model);
    const columns = hooks.beforeUpdate || hooks.afterUpdate ? model.columns : table.linkColumns;
    const visible = and(target, this.access.rows(model, "read"));
    const before = this.needsRow(write)
      ? await this.lockRow(table, visible, rule, guard, columns, "update")
      : undefined;

    await this.checkReferences(write, [write.columns], before);
    const data = { ...write.columns, ...(await writeBeforeRow(this, nested, before)), ...link };
    if (before) await hooks.beforeUpdate?.({ row: before, data }, this.context);
    await table.reserveKeys([data]);
    // The conditions are in the UPDATE itself, where PostgreSQL tests them again if another write comes first.
    const filter = before ? keyFilter(model.key, before) : and(visible, rule, guard);
    const args = { ...whereArgs(filter), data: table.data(data), select: selectColumns(before ? columns : model.key) };
    const rows = await located(path, table.delegate.updateManyAndReturn(args));
    const row = rows[0];
    if (row === undefined || rows.length > 1)
      throw await whyNotWritten(this.access, table, { visible, rule, guard }, "update", rows.length);

    await writeAfterRow(this, nested, row, before);
    await this.assertStillAllowed(write, rows, "update");
    if (before) await hooks.afterUpdate?.({ before, row }, this.context);
    return row;
  }

  /** Changes the rows that match and that the caller may both read and update. */
  async updateMany(write: Write, filter: Filter): Promise<number> {
    const { model, path, rule } = write;
    const table = this.table(model);
    const allowed = and(filter, this.access.rows(model, "read"), rule);
    if (this.needsRow(write)) return this.eachRow(table, allowed, (key) => this.update(write, key, filter));

    await this.checkReferences(write, [write.columns]);
    // Prisma reports no rows for an update of nothing.
    if (Object.keys(write.columns).length === 0) return table.delegate.count(whereArgs(allowed));
    const args = { ...whereArgs(allowed), data: table.data(write.columns) };
    if (rule === true) return (await located(path, table.delegate.updateMany(args))).count;
    const rows = await located(path, table.delegate.updateManyAndReturn({ ...args, select: selectColumns(model.key) }));
    await this.assertStillAllowed(write, rows, "update");
    return rows.length;
  }

  async delete(model: ModelDescription, target: Filter, guard: Filter = true): Promise<void> {
    const { hooks } = model;
    const table = this.table(model);
    const rule = writeRule(this.access, model, "delete");
    const visible = and(target, this.access.rows(model, "read"));
    const hooked = hooks.beforeDelete !== undefined || hooks.afterDelete !== undefined;
    const row = hooked ? await this.lockRow(table, visible, rule, guard, model.columns, "delete") : undefined;

    if (row) await hooks.beforeDelete?.({ row }, this.context);
    const { count } = await table.delegate.deleteMany(
      whereArgs(row ? keyFilter(model.key, row) : and(visible, rule, guard)),
    );
    if (count !== 1) throw await whyNotWritten(this.access, table, { visible, rule, guard }, "delete", count);
    if (row) await hooks.afterDelete?.({ row }, this.context);
  }

  async deleteMany(model: ModelDescription, filter: Filter): Promise<number> {
    const table = this.table(model);
    const allowed = and(filter, this.access.rows(model, "read"), writeRule(this.access, model, "delete"));
    if (!model.hooks.beforeDelete && !model.hooks.afterDelete)
      return (await table.delegate.deleteMany(whereArgs(allowed))).count;
    return this.eachRow(table, allowed, async (key) => {
      // Deleting an earlier row may have cascaded to this one.
      if (await table.exists(key)) await this.delete(model, key, filter);
    });
  }

  /** Whether an update must see the row first: for hooks, nested writes, or the rest of a compound foreign key. */
  private needsRow({ model, nested, columns }: Write): boolean {
    if (nested.length > 0 || model.hooks.beforeUpdate || model.hooks.afterUpdate) return true;
    return model.relations.some((relation) => {
      const given = relation.foreignKey.filter(({ property }) => property in columns).length;
      return given > 0 && given < relation.foreignKey.length && this.access.related(relation) !== true;
    });
  }

  private async lockRow(
    table: Table,
    visible: Filter,
    rule: Filter,
    guard: Filter,
    columns: readonly Column[],
    action: string,
  ): Promise<Row> {
    const found = await table.find(and(visible, rule), table.model.key, 1);
    if (found[0]) await table.lock(found[0]);
    const [row] = found[0] ? await table.find(and(visible, rule, guard), columns, 1) : [];
    if (row === undefined) throw await whyNotWritten(this.access, table, { visible, rule, guard }, action, 0);
    return row;
  }

  private async eachRow(table: Table, filter: Filter, write: (key: Filter) => Promise<unknown>): Promise<number> {
    const { model } = table;
    const rows = await table.find(filter, model.key, this.limits.listRows + 1);
    if (rows.length > this.limits.listRows) {
      const what = `Too many ${model.name} rows match for a write that runs row by row`;
      throw limitExceeded(this.limits, "listRows", what, "Narrow the filter, and repeat the write.");
    }
    for (const row of rows) await write(keyFilter(model.key, row));
    return rows.length;
  }

  /** A foreign key may not point at a row that the caller cannot read. The refusal is that for a missing row. */
  private async checkReferences({ model, path }: Write, rows: readonly Row[], before: Row = {}): Promise<void> {
    for (const relation of model.relations) {
      const { foreignKey, references, target } = relation;
      const written = rows.filter((row) => foreignKey.some(({ property }) => property in row));
      const visible = written.length === 0 || this.access.related(relation);
      if (visible === true) continue;
      const wanted = new Map<string, Row>();
      for (const row of written) {
        const values = foreignKey.map(({ property }) => (property in row ? row[property] : before[property]) ?? null);
        const referred = Object.fromEntries(references.map(({ property }, index) => [property, values[index]]));
        if (!values.includes(null)) wanted.set(keyText(references, referred), referred);
      }
      if (await this.table(target).allMatch([...wanted.values()], visible, references)) continue;
      const names = foreignKey.map(({ name }) => name);
      throw new RowError("BAD_USER_INPUT", `There is no such ${target.name}.`, names).at(path);
    }
  }

  private async assertStillAllowed({ model, rule }: Write, rows: readonly Row[], action: string): Promise<void> {
    if (rule === true || (await this.table(model).allMatch(rows, rule))) return;
    throw refusal(this.access.caller, `${action} ${model.name} rows with these values`);
  }
}

function assertComplete(model: ModelDescription, data: Row, path: string, isNeeded = needsValue): void {
  const missing = model.columns.filter((column) => isNeeded(column) && data[column.property] === undefined);
  if (missing.length === 0) return;
  const problems = missing.map((column): [string, string] => {
    const relation = model.relations.find(({ exposed, foreignKey }) => exposed && foreignKey.includes(column));
    if (relation && !column.exposed) return [joinPath(path, relation.name), "Is required."];
    return [joinPath(path, column.name), relation ? `Is required, unless ${relation.name} is given.` : "Is required."];
  });
  throw badInput(Object.fromEntries(problems));
}
