import { and, asList, badInput, hasGap, isPlainObject, toWhere } from "@facet/model";
import type { Access, Filter, ModelDescription, Row } from "@facet/model";
import { checkOrderBy, countRows, delegateOf, intern, keyFilter, keyText, lookUp, planOf } from "@facet/select";
import { prismaQuery, prismaSelection, readRows, secureWhere, selectionBehind, type Plan } from "@facet/select";
import { deleteAndReturn, readWritten } from "../resolve/writtenRow.js";
import { notFound } from "../write/whyNotWritten.js";
import { uniqueFilter, uniqueTarget } from "../write/uniqueFilter.js";
import { modelProxy, transactionMethod } from "./modelProxy.js";
import type { RequestContext } from "./RequestContext.js";

/** Prisma's model methods, answered by the same reader and writer as the derived API. */
export function createRuledDb(context: RequestContext): object {
  const $transaction = transactionMethod(context, (inner) => inner.db);
  return modelProxy(context.runtime.description, { $transaction }, (model) => new RuledDelegate(context, model));
}

class RuledDelegate {
  constructor(
    private readonly context: RequestContext,
    private readonly model: ModelDescription,
  ) {}

  private get access(): Access {
    return this.context.scope.access;
  }

  async findMany(args: Row = {}): Promise<Row[]> {
    const { scope } = this.context;
    const plan = this.plan(args);
    return (await readRows(scope, plan, prismaQuery(this.model, args, scope))).map((row) => this.handOver(plan, row));
  }

  async findFirst(args: Row = {}): Promise<Row | null> {
    return (await this.findMany({ ...args, take: Number(args.take) < 0 ? -1 : 1 }))[0] ?? null;
  }

  async findUnique(args: Row): Promise<Row | null> {
    const { key, values, rest } = uniqueTarget(this.model, args.where as Row, this.access);
    if (rest !== true) return this.findFirst(args);
    const plan = this.plan(args);
    const row = await lookUp(this.context.scope, plan, key, values);
    // Other requests may be holding the same row.
    return row && this.handOver(plan, { ...row });
  }

  async findFirstOrThrow(args?: Row): Promise<Row> {
    return (await this.findFirst(args)) ?? Promise.reject(notFound(this.model));
  }

  async findUniqueOrThrow(args: Row): Promise<Row> {
    return (await this.findUnique(args)) ?? Promise.reject(notFound(this.model));
  }

  async count(args: Row = {}): Promise<unknown> {
    const { where, ...rest } = args;
    if (Object.keys(rest).length === 0) return countRows(this.context.scope, this.model, this.readable(where));
    return delegateOf(this.context.scope.prisma, this.model).count(this.summary(args));
  }

  async aggregate(args: Row): Promise<Row> {
    return delegateOf(this.context.scope.prisma, this.model).aggregate(this.summary(args));
  }

  async groupBy(args: Row): Promise<Row[]> {
    return delegateOf(this.context.scope.prisma, this.model).groupBy(this.summary(args));
  }

  create(args: Row): Promise<Row> {
    return this.writeOne(args, ({ writer }) => writer.create(this.model, args.data as Row, ""));
  }

  update(args: Row): Promise<Row> {
    return this.writeOne(args, ({ writer }) => writer.update(this.model, this.unique(args), args.data as Row, ""));
  }

  upsert(args: Row): Promise<Row> {
    return this.writeOne(args, ({ writer }) => {
      const { key, values, rest } = uniqueTarget(this.model, args.where as Row, this.access);
      const target = and(keyFilter(key, values), rest);
      return writer.upsert(this.model, target, keyText(key, values), args.create as Row, args.update as Row);
    });
  }

  async delete(args: Row): Promise<Row> {
    const plan = this.plan(args);
    return this.handOver(
      plan,
      await this.context.inTransaction((inner) => deleteAndReturn(inner, plan, this.unique(args), true)),
    );
  }

  async createMany({ data, skipDuplicates }: Row): Promise<{ count: number }> {
    if (skipDuplicates) throw new Error("context.db has no skipDuplicates. Use upsert, or context.unrestrictedDb.");
    return {
      count: await this.context.inTransaction(({ writer }) =>
        writer.createMany(this.model, asList<Row>(data as Row), ""),
      ),
    };
  }

  async updateMany(args: Row): Promise<{ count: number }> {
    const filter = this.bulkFilter(args);
    return {
      count: await this.context.inTransaction(({ writer }) =>
        writer.updateMany(this.model, filter, args.data as Row, ""),
      ),
    };
  }

  async deleteMany(args: Row = {}): Promise<{ count: number }> {
    const filter = this.bulkFilter(args);
    return { count: await this.context.inTransaction(({ writer }) => writer.deleteMany(this.model, filter)) };
  }

  private plan(args: Row): Plan {
    const asked = selectionBehind(args.select, this.model);
    if (asked) return planOf(asked, this.context.scope);
    const selection = prismaSelection(this.model, args);
    // A nested `where` can hold values that a signature does not tell apart, such as Prisma's kinds of null.
    return planOf(selection.loads.size === 0 ? intern(selection) : selection, this.context.scope);
  }

  private handOver(plan: Plan, row: Row): Row {
    this.context.scope.produced.set(row, plan.selection);
    return row;
  }

  private async writeOne(args: Row, write: (context: RequestContext) => Promise<Row>): Promise<Row> {
    const plan = this.plan(args);
    return this.handOver(
      plan,
      await this.context.inTransaction(async (inner) => readWritten(inner, plan, await write(inner))),
    );
  }

  private unique({ where }: Row): Filter {
    return uniqueFilter(this.model, where as Row, this.access);
  }

  private readable(where: unknown): Filter {
    return and(this.access.rows(this.model, "read"), secureWhere(this.model, where, this.access));
  }

  /** Prisma ignores an undefined value, which would widen a bulk write to rows that it was not meant for. */
  private bulkFilter({ where, limit }: Row): Filter {
    if (limit !== undefined) throw new Error("context.db has no `limit` on bulk writes. Filter by the rows' keys.");
    if (where !== undefined && hasGap(where))
      throw badInput({ where: "A value in the filter of a bulk write is missing." });
    return secureWhere(this.model, where, this.access);
  }

  /** Arguments that summarize rows tell of every field that they name. */
  private summary({ where, ...args }: Row): Row {
    const names = (value: unknown): unknown[] =>
      Array.isArray(value) || isPlainObject(value)
        ? Object.entries(value).flatMap(([k, v]) => [k, ...names(v)])
        : [value];
    for (const name of names(args)) {
      const field = this.model.properties.get(name as string);
      if (field) this.access.assertComparable(field, "aggregate");
    }
    checkOrderBy(this.model, args.orderBy, this.access);
    return { ...args, where: toWhere(this.readable(where)) };
  }
}
