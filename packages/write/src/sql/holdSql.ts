import { idOf, linkTable, type Column, type Filter, type ModelDescription, type Relation } from "@facet/model";
import { allSql, columnName, filterSql, Source, whereSql } from "@facet/select";

/**
 * A rule that is tested here stays true until the commit, because the test locks the related rows that it rests on.
 *
 * A row is locked after the rows that it refers to, and before those that refer to it. That is the order of a cascade and
 * of a nested write, so these do not deadlock with a rule. Each lock is the weakest that will do.
 */

/**
 * Two writers that share a row and then update it deadlock. So a transaction that may yet update them takes its
 * `parents` for itself, and one that has lost a deadlock takes `all` that it holds.
 */
export type Exclusive = "none" | "parents" | "all";

const MODES = ["KEY SHARE", "SHARE", "NO KEY UPDATE", "UPDATE"] as const;
const [KEY_SHARE, SHARE, NO_KEY_UPDATE, UPDATE] = [0, 1, 2, 3];

/** How one statement holds its rules, and what it has come to hold. */
export class Holding {
  /** How many relations the rules follow. */
  relations = 0;
  /**
   * The rules rest on rows that can come and go while the statement waits, which its snapshot would miss. The locks must
   * then be taken by an earlier statement.
   */
  needsEarlierLocks = false;
  /** They rest on there being no such row. */
  doubtful = false;

  /** `changed` is the model whose stored rows the write updates or deletes. */
  constructor(
    readonly exclusive: Exclusive,
    readonly changed?: ModelDescription,
  ) {}
}

class HeldSource extends Source {
  /** The least lock that this row needs, if the rule goes on to rows that refer to it. */
  ownerLock: number | undefined;

  /** `doubtful` says that the rule may rest on there being no such row. */
  constructor(
    private readonly base: Source,
    private readonly holding: Holding,
    private readonly doubtful: boolean,
  ) {
    super(base.statement, base.model);
  }

  override column(column: Column): string {
    return this.base.column(column);
  }

  override exists(relation: Relation, test: (target: Source) => string, negated: boolean): string {
    const { holding } = this;
    const doubtful = this.doubtful || negated;
    const { target, link } = this.follow(relation);
    const held = new HeldSource(target, holding, doubtful);
    const condition = allSql([test(held), this.holdLinkSql(relation, target)]);
    holding.relations++;
    holding.doubtful ||= doubtful;
    if (relation.foreignKey.length === 0) {
      // Only FOR UPDATE keeps new rows from referring to this one. Rows that decide about each other take turns.
      const lock = doubtful ? UPDATE : relation.target === holding.changed ? NO_KEY_UPDATE : KEY_SHARE;
      this.ownerLock = Math.max(this.ownerLock ?? KEY_SHARE, lock);
      holding.needsEarlierLocks = true;
    }
    return held.existsSql(link, condition, relation.references, !relation.list);
  }

  /** Locks the row that `link` finds, and says whether it meets the condition. */
  existsSql(link: string, condition: string, key: readonly Column[], isParent: boolean): string {
    const { base, holding } = this;
    const { table, alias, model, used } = base;
    const found = `SELECT FROM ${table}${whereSql(link, condition)}`;
    if (model.lockable === "none") return `EXISTS (${found})`;
    const readsKeysOnly = [...used].every((column) => key.includes(column) || model.key.includes(column));
    const alone = holding.exclusive === "all" || (holding.exclusive === "parents" && isParent);
    const mode =
      MODES[Math.max(readsKeysOnly ? KEY_SHARE : alone ? NO_KEY_UPDATE : SHARE, this.ownerLock ?? KEY_SHARE)];
    if (model.lockable === "all" && !this.doubtful && this.ownerLock === undefined)
      return `EXISTS (${found} FOR ${mode})`;

    holding.needsEarlierLocks = true;
    const columns = [...used].map((column) => `${alias}.${columnName(column)}`).join(", ");
    const locked = `(SELECT ${columns} FROM ${table} WHERE ${link} OFFSET 0 FOR ${mode}) ${alias}`;
    if (model.lockable === "all") return `EXISTS (SELECT FROM ${locked}${whereSql(condition)})`;
    // A locking read passes over the rows that row security does not let the role update, and those count all the same.
    return `CASE WHEN (SELECT count(*) FROM ${locked}) >= 0 THEN EXISTS (${found}) END`;
  }

  private holdLinkSql(relation: Relation, target: Source): string {
    if (!relation.list || !relation.opposite.list || relation.linksLockable !== "all") return "true";
    const { table, near, far } = linkTable(relation);
    const links = this.statement.alias();
    const ends = `${links}."${near}" = ${this.column(idOf(this.model))} AND ${links}."${far}" = ${target.column(idOf(relation.target))}`;
    return `EXISTS (SELECT FROM ${table} ${links} WHERE ${ends} FOR KEY SHARE)`;
  }
}

export interface Subject {
  /** The statement is about to change these stored rows. */
  readonly changes?: boolean;
  /** The conditions that pick its rows, where PostgreSQL may look at others too. */
  readonly among?: readonly string[];
}

/** The rule as a condition on the source's row. A row that fails it, or that is not among those picked, locks nothing. */
export function holdSql(source: Source, rule: Filter, holding: Holding, { changes, among = [] }: Subject = {}): string {
  if (typeof rule === "boolean") return String(rule);
  const own = new Holding(holding.exclusive, holding.changed);
  const root = new HeldSource(source, own, false);
  let held = filterSql(root, rule);
  holding.relations += own.relations;
  holding.needsEarlierLocks ||= own.needsEarlierLocks;
  holding.doubtful ||= own.doubtful;
  if (own.relations === 0) return held;
  if (changes && root.ownerLock !== undefined)
    held = `CASE WHEN ${lockItselfSql(source, root.ownerLock)} THEN ${held} END`;
  // One parent is locked only if it passes. Any more could be locked on the way to a refusal.
  const passes = own.relations === 1 && !own.needsEarlierLocks ? [] : [`(${filterSql(source, rule)}) IS NOT FALSE`];
  const guard = allSql([...among, ...passes]);
  return guard === "true" ? held : `CASE WHEN ${guard} THEN ${held} ELSE false END`;
}

/** Whether the filter at most asks that parents match. Holding such a one needs no earlier statement. */
export function onlyLooksUp(filter: Filter): boolean {
  if (typeof filter === "boolean" || filter.kind === "column" || filter.kind === "json") return true;
  if (filter.kind === "and" || filter.kind === "or") return filter.parts.every(onlyLooksUp);
  if (filter.kind !== "relation" || filter.quantifier !== "is" || filter.filter === null) return false;
  const { foreignKey, target } = filter.relation;
  return foreignKey.length > 0 && target.lockable !== "some" && onlyLooksUp(filter.filter);
}

function lockItselfSql(source: Source, lock: number): string {
  const again = new Source(source.statement, source.model);
  const same = source.model.key.map((column) => `${again.column(column)} = ${source.column(column)}`);
  return `EXISTS (SELECT FROM ${again.table}${whereSql(...same)} FOR ${MODES[Math.max(lock, NO_KEY_UPDATE)]})`;
}

export interface HeldRow {
  /** The columns that `link` finds it by. */
  readonly key: readonly Column[];
  readonly link: string;
  /** A foreign key of the written row will refer to it. */
  readonly isParent: boolean;
}

/** Whether the row exists and passes the rule. If so, it is held too. */
export function holdRowSql(source: Source, rule: Filter, holding: Holding, { key, link, isParent }: HeldRow): string {
  const before = holding.relations;
  const held = new HeldSource(source, holding, false);
  const exists = held.existsSql(link, filterSql(held, rule), key, isParent);
  if (holding.relations === before) return exists;
  return `CASE WHEN EXISTS (SELECT FROM ${source.table}${whereSql(link, filterSql(source, rule))}) THEN ${exists} ELSE false END`;
}
