import { and } from "@facet/model";
import type { Access, Column, Context, Filter, ModelDescription, Row, Transaction } from "@facet/model";
import { mustBeGiven } from "@facet/model";
import { keyFilter, ReadScope, type Plan } from "@facet/select";
import { addApplied, applyToRow } from "./applyOperations.js";
import { assertComplete } from "./assertComplete.js";
import { located } from "./located.js";
import { writeAfterRow, writeBeforeRow } from "./nestedWrites.js";
import { writeRule, type Write } from "./prepareWrite.js";
import { References, type Test } from "./References.js";
import { Table, type LockedRow } from "./Table.js";
import { testsOf, validateResults, verify } from "./testWritten.js";
import { cannotReturn, stoppedByTrigger, whyNotWritten } from "./whyNotWritten.js";

/** What a write of one row is to answer with. */
export interface Answer {
  /** Read in the transaction, and under the read rule like any other row. */
  readonly plan: Plan;
  /** A refusal is sure to end the transaction, so the write need not wait for its references to be checked. */
  readonly final?: boolean;
}

export interface RowOptions {
  /** A foreign key that the enclosing row gives, or that Facet has already checked. */
  readonly link?: Row;
  /** Columns for the returned row to hold, beside the key. */
  readonly returning?: readonly Column[];
  readonly answer?: Answer;
  /** The rows that an update looks among, if not those that the caller may read. */
  readonly among?: Filter;
}

/**
 * Carries out prepared writes of one row. The row is held to its rule before and after it changes;
 * a breach throws, and the transaction takes everything back.
 */
export class RowWriter {
  /** A statement of this writer's has changed a row. */
  hasWritten = false;
  readonly access: Access;

  constructor(
    private readonly transaction: Transaction,
    readonly scope: ReadScope,
    private readonly context: Context,
  ) {
    this.access = scope.access;
  }

  table(model: ModelDescription): Table {
    return new Table(this.transaction, this.scope, model, () => (this.hasWritten = true));
  }

  async create(write: Write, { link, returning = [], answer }: RowOptions = {}): Promise<Row> {
    const { model, path, nested } = write;
    const { hooks } = model;
    const table = this.table(model);
    const references = new References(this.access, model, path, [write.columns]);
    const data = { ...write.filled, ...write.columns, ...link };
    if (nested.length > 0 || hooks.beforeCreate) await references.check(this.scope, [data]);
    if (nested.length > 0) Object.assign(data, await writeBeforeRow(this, nested, undefined), link);
    if (hooks.beforeCreate) {
      assertComplete(model, data, path, mustBeGiven);
      await hooks.beforeCreate({ data }, this.context);
    }
    assertComplete(model, data, path);
    const columns = hooks.afterCreate ? model.columns : nested.length > 0 ? table.linkColumns : model.key;
    const row = await this.checked(references, [data], undefined, answer, async () => {
      await table.reserveKeys([data], [write.columns]);
      return located(write, table.insert(data, [...columns, ...returning]));
    });
    if (row === undefined) throw stoppedByTrigger(model);
    if (nested.length > 0) await writeAfterRow(this, nested, row, undefined);
    const after = hooks.afterCreate && ((): unknown => hooks.afterCreate?.({ row }, this.context));
    return this.conclude(model, row, testsOf(this.access, write, references, "create"), after, answer);
  }

  async update(
    write: Write,
    given: Filter,
    guard: Filter = true,
    { link, answer, among }: RowOptions = {},
  ): Promise<Row> {
    const { model, path, nested, rule } = write;
    const { hooks } = model;
    const table = this.table(model);
    const columns = hooks.beforeUpdate || hooks.afterUpdate ? model.columns : table.linkColumns;
    const visible = and(given, among ?? this.access.rows(model, "read"));
    const operands = write.operations.map(({ column }) => column);
    const locked =
      operands.length > 0 || this.needsRow(write)
        ? await this.lockRow(table, visible, rule, guard, [...columns, ...operands], "update")
        : undefined;
    const before = locked?.row;
    const references = new References(this.access, model, path, [write.columns]);
    const data = { ...write.columns, ...link };
    if (locked && before) {
      const applied = await applyToRow(this.access, table, write, locked);
      await references.check(this.scope, [data], before);
      Object.assign(data, await writeBeforeRow(this, nested, before), link);
      await addApplied(
        data,
        applied,
        hooks.beforeUpdate && (() => hooks.beforeUpdate?.({ row: before, data }, this.context)),
      );
    }
    // The conditions are in the UPDATE itself, where PostgreSQL tests them again if another write comes first.
    const filter = before ? keyFilter(model.key, before) : and(visible, rule, guard);
    const { rows } = await this.checked(references, [data], before, answer, async () => {
      await table.reserveKeys([data]);
      return located(write, table.update(filter, data, [...(before ? columns : model.key), ...write.computed]));
    });
    const row = rows[0];
    if (row === undefined || rows.length > 1) {
      throw await whyNotWritten(this.access, table, { visible, rule, guard }, "update", rows.length);
    }
    if (write.computed.length > 0) await validateResults(write, rows);
    if (nested.length > 0) await writeAfterRow(this, nested, row, before);
    const after = before && hooks.afterUpdate && ((): unknown => hooks.afterUpdate?.({ before, row }, this.context));
    return this.conclude(model, row, testsOf(this.access, write, references, "update"), after, answer);
  }

  async delete(model: ModelDescription, given: Filter, guard: Filter = true): Promise<void> {
    const { hooks } = model;
    const table = this.table(model);
    const rule = writeRule(this.access, model, "delete");
    const visible = and(given, this.access.rows(model, "read"));
    const hooked = hooks.beforeDelete !== undefined || hooks.afterDelete !== undefined;
    const row = hooked ? (await this.lockRow(table, visible, rule, guard, model.columns, "delete")).row : undefined;
    if (row) await hooks.beforeDelete?.({ row }, this.context);
    const count = await table.delete(row ? keyFilter(model.key, row) : and(visible, rule, guard));
    if (count !== 1) throw await whyNotWritten(this.access, table, { visible, rule, guard }, "delete", count);
    if (row) await hooks.afterDelete?.({ row }, this.context);
  }

  /** Runs a write whose references must hold. Where it may, it sends their check in the write's own round trip. */
  private async checked<T>(
    references: References,
    rows: Row[],
    before: Row | undefined,
    answer: Answer | undefined,
    write: () => Promise<T>,
  ): Promise<T> {
    if (!answer?.final) return references.check(this.scope, rows, before).then(write);
    return this.transaction.readAhead(
      (source) => references.check(new ReadScope(source, this.access, this.scope.limits), rows, before),
      write,
    );
  }

  /** Without a hook in between, the tests and the answer are one statement. */
  private async conclude(
    model: ModelDescription,
    row: Row,
    tests: Test[],
    hook: (() => unknown) | undefined,
    answer?: Answer,
  ): Promise<Row> {
    if (hook) {
      await verify(this.scope, model, [row], tests);
      await hook();
    }
    const read = await verify(this.scope, model, [row], hook ? [] : tests, answer?.plan);
    if (answer && !read) throw cannotReturn(model);
    return read ?? row;
  }

  /** Whether an update must go a row at a time: for hooks, nested writes, or the rest of a compound foreign key. */
  needsRow({ model, nested, columns }: Write): boolean {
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
  ): Promise<LockedRow> {
    const [row] = await table.lock(and(visible, rule, guard), columns, 1);
    if (row === undefined) throw await whyNotWritten(this.access, table, { visible, rule, guard }, action, 0);
    return row;
  }
}
