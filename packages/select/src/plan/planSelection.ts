import { and, toWhere, type Access, type Column, type Field, type Filter, type Relation, type Row } from "@facet/model";
import type { Reader } from "../filter/Reader.js";
import { selectColumns } from "../filter/keys.js";
import { through } from "../filter/relationFilter.js";
import { Selection, type Load } from "../walk/Selection.js";
import { listFilter, listQuery, type ListQuery } from "./listQuery.js";
import { pageQuery, type PageQuery } from "./pageQuery.js";
import type { FieldCheck, Plan, Statement, Step } from "./Plan.js";
import { prismaQuery, secureWhere } from "./prismaArgs.js";
import { rowTest } from "./rowTest.js";

/** With a token for each user there can be any number of callers, and planning again is cheap. */
const CALLERS_PER_SELECTION = 32;

function planner(passedRule: boolean): (selection: Selection, reader: Reader) => Plan {
  const plans = new WeakMap<Selection, Map<Access, Plan>>();
  return (selection, reader) => {
    let byAccess = plans.get(selection);
    if (byAccess === undefined) plans.set(selection, (byAccess = new Map<Access, Plan>()));
    let plan = byAccess.get(reader.access);
    if (plan === undefined) {
      plan = new Planner(selection, reader, passedRule).plan();
      if (byAccess.size >= CALLERS_PER_SELECTION) byAccess.clear();
      if (!plan.fleeting) byAccess.set(reader.access, plan);
    }
    return plan;
  };
}

/** The plan for rows that the caller's read rule has let through. */
export const planOf = planner(true);

/** The plan for rows that may not have passed the read rule, which then says nothing of the rows around them. */
export const planOfUnchecked = planner(false);

/** The slots in which a connection's reads wait until it is put together. */
export function partSlot(slot: string, part: "rows" | "total" | "earlier" | "later"): string {
  return `${slot} ${part}`;
}

/** Spreads a selection's loads over as few statements as Prisma can express. */
class Planner {
  private readonly statements: Statement[] = [{ select: {}, filter: true, steps: [] }];
  private readonly connections: { slot: string; page: PageQuery }[] = [];

  constructor(
    private readonly selection: Selection,
    private readonly reader: Reader,
    private readonly passedRule: boolean,
  ) {}

  plan(): Plan {
    const { selection, connections } = this;
    const { model } = selection;
    const withheld = (field: Field): boolean => this.reader.access.readable(field) === false;
    const columns = new Set([...selection.columns].filter((column) => !withheld(column)));
    for (const [slot, load] of selection.loads) if (!withheld(load.relation)) this.addLoad(slot, load);
    const checks = [...selection.ruled].flatMap((field) => this.check(field, columns));

    const [first, ...followUps] = this.statements as [Statement, ...Statement[]];
    const instants = [...selection.instants];
    const asksAgain = followUps.length > 0 || instants.length > 0 || checks.some(({ test }) => test === undefined);
    // Prisma refuses an empty `select`, which `__typename` alone would give.
    const empty = columns.size === 0 && first.steps.length === 0;
    if (asksAgain || empty) for (const column of model.key) columns.add(column);
    if (empty && columns.size === 0) columns.add(model.columns[0] as Column);
    for (const { select } of followUps) Object.assign(select, selectColumns(model.key));

    const steps = this.statements.flatMap((statement) => statement.steps);
    return {
      model,
      selection,
      first: { ...first, select: { ...selectColumns(columns), ...first.select } },
      followUps,
      steps,
      connections,
      checks,
      instants,
      fansOut: steps.some(({ relation, plan }) => relation.list || plan?.fansOut),
      fleeting: connections.some(({ page }) => page.fleeting) || steps.some(({ plan }) => plan?.fleeting),
    };
  }

  private check(field: Field, columns: Set<Column>): FieldCheck[] {
    const filter = this.reader.access.readable(field);
    if (filter === true) return [];
    const needed = new Set<Column>();
    const test = rowTest(field.model, filter, needed);
    if (test) for (const column of needed) columns.add(column);
    return [{ field, filter, test }];
  }

  private addLoad(slot: string, { kind, relation, args, selection, wants }: Load): void {
    const { reader } = this;
    const { target } = relation;
    if ("prisma" in args) {
      const query = prismaQuery(target, args.prisma, reader);
      if (kind === "count") return this.addCount(slot, relation, query.filter);
      if (relation.list) return this.addMany(slot, relation, query, selection);
      const extra = secureWhere(target, args.prisma.where, reader.access);
      return this.addOne(slot, relation, and(reader.access.rows(target, "read"), extra), selection);
    }
    if (kind === "count") return this.addCount(slot, relation, listFilter(target, args.api, reader));
    if (!relation.list) {
      const open = this.passedRule && reader.access.seesThrough(relation);
      return this.addOne(slot, relation, open || reader.access.related(relation), selection);
    }
    if (kind === "rows") return this.addMany(slot, relation, listQuery(target, args.api, reader), selection);

    const page = pageQuery(target, args.api, wants, reader);
    this.connections.push({ slot, page });
    if (page.rows) this.addMany(partSlot(slot, "rows"), relation, page.rows, selection);
    if (page.total !== undefined) this.addCount(partSlot(slot, "total"), relation, page.total);
    if (page.earlier) this.addMany(partSlot(slot, "earlier"), relation, page.earlier, new Selection(target));
    if (page.later) this.addMany(partSlot(slot, "later"), relation, page.later, new Selection(target));
  }

  private addMany(slot: string, relation: Relation, query: ListQuery, selection: Selection): void {
    const plan = planOf(selection, this.reader);
    const args = { ...whereArgs(query.filter), ...query.args, select: plan.first.select };
    this.place({ slot, relation, plan, unpaged: query.unpaged }).select[relation.property] = args;
  }

  private addOne(slot: string, relation: Relation, visible: Filter, selection: Selection): void {
    const plan = planOf(selection, this.reader);
    const step = { slot, relation, plan, unpaged: false };
    const { select } = plan.first;
    if (visible === true || !relation.required) {
      this.place(step).select[relation.property] = { ...whereArgs(visible), select };
      return;
    }
    // Prisma takes no `where` on a required relation, so it is read for just the rows whose target may be seen.
    const filter = through(relation, visible);
    this.statements.push({ select: { [relation.property]: { select } }, filter, steps: [step] });
  }

  private addCount(slot: string, relation: Relation, filter: Filter): void {
    const { select } = this.place({ slot, relation, plan: undefined, unpaged: false });
    const counts = (select._count ??= { select: {} }) as { select: Row };
    counts.select[relation.property] = filter === true || whereArgs(filter);
  }

  /** A Prisma `select` holds each relation once and its count once, so a second use goes in a later statement. */
  private place(step: Step): Statement {
    const clashes = (other: Step): boolean => other.relation === step.relation && !other.plan === !step.plan;
    let statement = this.statements.find(({ filter, steps }) => filter === true && !steps.some(clashes));
    if (statement === undefined) this.statements.push((statement = { select: {}, filter: true, steps: [] }));
    statement.steps.push(step);
    return statement;
  }
}

export function whereArgs(filter: Filter): Row {
  return filter === true ? {} : { where: toWhere(filter) };
}
