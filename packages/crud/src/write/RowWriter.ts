import { and, badInput, isExactInstant, limitExceeded, refusal, validateColumns } from "@facet/model";
import type {
  Access,
  Column,
  Context,
  ExactDate,
  FieldProblems,
  Filter,
  ModelDescription,
  Row,
  Transaction,
} from "@facet/model";
import { mustBeGiven } from "@facet/model";
import { countRows, keyFilter, ReadScope, readWritten, type Plan } from "@facet/select";
import { assertComplete } from "./assertComplete.js";
import { writeAfterRow, writeBeforeRow } from "./nestedWrites.js";
import { writeRule, type Write } from "./prepareWrite.js";
import { References, type Test } from "./References.js";
import { located, Table } from "./Table.js";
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
}

/**
 * Carries out prepared writes, a row at a time where hooks or nested writes need that. Each row is held to its
 * rule before and after it changes; a breach throws, and the transaction takes everything back.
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
    const data = { ...write.columns, ...link };
    if (nested.length > 0 || hooks.beforeCreate) await references.check(this.scope, [data]);
    if (nested.length > 0) Object.assign(data, await writeBeforeRow(this, nested, undefined), link);
    if (hooks.beforeCreate) {
      assertComplete(model, data, path, mustBeGiven);
      await hooks.beforeCreate({ data }, this.context);
    }
    assertComplete(model, data, path);
    const columns = hooks.afterCreate ? model.columns : nested.length > 0 ? table.linkColumns : model.key;
    const row = await this.checked(references, [data], undefined, answer, async () => {
      await table.reserveKeys([data]);
      return located(path, table.insert(data, [...columns, ...returning]));
    });
    if (row === undefined) throw stoppedByTrigger(model);
    if (nested.length > 0) await writeAfterRow(this, nested, row, undefined);
    const after = hooks.afterCreate && ((): unknown => hooks.afterCreate?.({ row }, this.context));
    return this.conclude(model, row, this.testsOf(write, references, "create"), after, answer);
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
    const references = new References(this.access, model, path, data);
    await references.check(this.scope, data);
    const tests = this.testsOf(first, references, "create");
    const { count, rows } = await located(path, table.insertMany(data, tests.length > 0 ? model.key : undefined));
    await this.verify(model, rows, tests);
    return count;
  }

  async update(write: Write, given: Filter, guard: Filter = true, { link, answer }: RowOptions = {}): Promise<Row> {
    const { model, path, nested, rule } = write;
    const { hooks } = model;
    const table = this.table(model);
    const columns = hooks.beforeUpdate || hooks.afterUpdate ? model.columns : table.linkColumns;
    const visible = await this.visible(model, given);
    const before = this.needsRow(write)
      ? await this.lockRow(table, visible, rule, guard, columns, "update")
      : undefined;
    const references = new References(this.access, model, path, [write.columns]);
    const data = { ...write.columns, ...link };
    if (before) {
      await references.check(this.scope, [data], before);
      Object.assign(data, await writeBeforeRow(this, nested, before), link);
      await hooks.beforeUpdate?.({ row: before, data }, this.context);
    }
    // The conditions are in the UPDATE itself, where PostgreSQL tests them again if another write comes first.
    const filter = before ? keyFilter(model.key, before) : and(visible, rule, guard);
    const { rows } = await this.checked(references, [data], before, answer, async () => {
      await table.reserveKeys([data]);
      return located(path, table.update(filter, data, [...(before ? columns : model.key), ...write.computed]));
    });
    const row = rows[0];
    if (row === undefined || rows.length > 1) {
      throw await whyNotWritten(this.access, table, { visible, rule, guard }, "update", rows.length);
    }
    if (write.computed.length > 0) await validateResults(write, rows);
    if (nested.length > 0) await writeAfterRow(this, nested, row, before);
    const after = before && hooks.afterUpdate && ((): unknown => hooks.afterUpdate?.({ before, row }, this.context));
    return this.conclude(model, row, this.testsOf(write, references, "update"), after, answer);
  }

  /** Changes the rows that match and that the caller may both read and update. */
  async updateMany(write: Write, filter: Filter): Promise<number> {
    const { model, path, rule, columns, computed } = write;
    const table = this.table(model);
    const allowed = and(filter, this.access.rows(model, "read"), rule);
    if (this.needsRow(write)) return this.eachRow(table, allowed, (key) => this.update(write, key, filter));
    const references = new References(this.access, model, path, [columns]);
    await references.check(this.scope, [columns]);
    // Prisma reports no rows for an update of nothing.
    if (Object.keys(columns).length === 0) return countRows(this.scope, model, allowed);
    const tests = this.testsOf(write, references, "update");
    const returning = tests.length + computed.length > 0 ? [...model.key, ...computed] : undefined;
    const { count, rows } = await located(path, table.update(allowed, columns, returning));
    await validateResults(write, rows);
    await this.verify(model, rows, tests);
    return count;
  }

  async delete(model: ModelDescription, given: Filter, guard: Filter = true): Promise<void> {
    const { hooks } = model;
    const table = this.table(model);
    const rule = writeRule(this.access, model, "delete");
    const visible = await this.visible(model, given);
    const hooked = hooks.beforeDelete !== undefined || hooks.afterDelete !== undefined;
    const row = hooked ? await this.lockRow(table, visible, rule, guard, model.columns, "delete") : undefined;
    if (row) await hooks.beforeDelete?.({ row }, this.context);
    const count = await table.delete(row ? keyFilter(model.key, row) : and(visible, rule, guard));
    if (count !== 1) throw await whyNotWritten(this.access, table, { visible, rule, guard }, "delete", count);
    if (row) await hooks.afterDelete?.({ row }, this.context);
  }

  async deleteMany(model: ModelDescription, filter: Filter): Promise<number> {
    const table = this.table(model);
    const allowed = and(filter, this.access.rows(model, "read"), writeRule(this.access, model, "delete"));
    if (!model.hooks.beforeDelete && !model.hooks.afterDelete) return table.delete(allowed);
    return this.eachRow(table, allowed, async (key) => {
      // Deleting an earlier row may have cascaded to this one.
      if (await table.exists(key)) await this.delete(model, key, filter);
    });
  }

  /** The readable row that a target stands for. Of several within one millisecond, that is the one with no microseconds. */
  async visible(model: ModelDescription, target: Filter): Promise<Filter> {
    const visible = and(target, this.access.rows(model, "read"));
    const instants = model.columns.filter(isExactInstant);
    if (instants.length === 0) return visible;
    const rows = await this.table(model).find(visible, [...model.key, ...instants], this.scope.limits.listRows);
    const exact = rows.filter((row) =>
      instants.every(({ property }) => !(row[property] as ExactDate | null)?.microseconds),
    );
    if (rows.length < 2) return visible;
    if (exact.length !== 1)
      throw await whyNotWritten(this.access, this.table(model), { visible, rule: true, guard: true }, "", rows.length);
    return and(keyFilter(model.key, exact[0] as Row), visible);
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

  private testsOf({ model, rule }: Write, references: References, action: string): Test[] {
    const breach = (): ReturnType<typeof refusal> =>
      refusal(this.access.caller, `${action} ${model.name} rows with these values`);
    return rule === true ? references.remaining : [...references.remaining, { filter: rule, refusal: breach }];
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
      await this.verify(model, [row], tests);
      await hook();
    }
    const read = await this.verify(model, [row], hook ? [] : tests, answer?.plan);
    if (answer && !read) throw cannotReturn(model);
    return read ?? row;
  }

  private async verify(
    model: ModelDescription,
    rows: readonly Row[],
    tests: readonly Test[],
    plan?: Plan,
  ): Promise<Row | undefined> {
    const { passed, row } = await readWritten(
      this.scope,
      model,
      rows,
      tests.map(({ filter }) => filter),
      plan,
    );
    const failed = tests.find((_, at) => !passed[at]);
    if (failed) throw failed.refusal();
    return row;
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
    const [row] = await table.find(and(visible, rule, guard), columns, 1, true);
    if (row === undefined) throw await whyNotWritten(this.access, table, { visible, rule, guard }, action, 0);
    return row;
  }

  private async eachRow(table: Table, filter: Filter, write: (key: Filter) => Promise<unknown>): Promise<number> {
    const { model } = table;
    const { limits } = this.scope;
    const rows = await table.find(filter, model.key, limits.listRows + 1);
    if (rows.length > limits.listRows) {
      const what = `Too many ${model.name} rows match for a write that runs row by row`;
      throw limitExceeded(limits, "listRows", what, "Narrow the filter, and repeat the write.");
    }
    for (const row of rows) await write(keyFilter(model.key, row));
    return rows.length;
  }
}

/** What `{ decrement: 40 }` and its kin come to is known only now, and is held to the same validators as a given value. */
async function validateResults({ model, path, computed }: Write, rows: readonly Row[]): Promise<void> {
  const problems: FieldProblems = {};
  for (const row of computed.length > 0 ? rows : []) {
    await validateColumns(model, new Map(computed.map((column) => [column, row[column.property]])), path, problems);
    if (Object.keys(problems).length > 0) throw badInput(problems);
  }
}
