import type { ClientModel } from "./clientModels.js";

/** What is wanted of one model's rows, on its way to being a Prisma `select`. */
export class SelectTree {
  private readonly columns: Set<string>;
  private readonly counted = new Set<string>();
  private spareCount: readonly string[] = [];
  private readonly relations = new Map<string, SelectTree>();
  private readonly joined = new Set<string>();

  constructor(readonly model: ClientModel) {
    this.columns = new Set(model.key);
  }

  addColumn(name: string): void {
    this.columns.add(name);
  }

  addEveryColumn(): void {
    for (const name of this.model.columns) this.columns.add(name);
  }

  addCount(relation: string): void {
    this.counted.add(relation);
  }

  /** Prisma gives `_count` only with a count in it, so the first of these is counted where no other is. */
  countAnyOf(relations: readonly string[]): void {
    this.spareCount = relations.slice(0, 1);
  }

  /** What is wanted of a relation's rows, should anything have it read. */
  below(relation: string): SelectTree {
    let tree = this.relations.get(relation);
    if (tree === undefined)
      this.relations.set(relation, (tree = new SelectTree(this.model.relations.get(relation) as ClientModel)));
    return tree;
  }

  join(relation: string): SelectTree {
    this.joined.add(relation);
    return this.below(relation);
  }

  /** Adds a path such as `"author.name"`, which `owner` needs. Where it ends at a relation, returns that one's tree. */
  addPath(path: string, owner: string): SelectTree | undefined {
    const [name = "", ...rest] = path.split(".");
    const { columns, omitted, relations } = this.model;
    if (relations.has(name)) {
      const tree = this.join(name);
      if (rest.length > 0) return tree.addPath(rest.join("."), owner);
      tree.addEveryColumn();
      return tree;
    }
    if (!columns.has(name) && !omitted.has(name)) {
      const known = [...columns, ...omitted, ...relations.keys()].join(", ");
      throw new Error(`${owner} needs "${name}", which the Prisma model ${this.model.name} lacks. It has: ${known}.`);
    }
    if (rest.length > 0) throw new Error(`${owner} needs "${path}", which goes on past a column.`);
    this.addColumn(name);
    return undefined;
  }

  toSelect(): Record<string, unknown> {
    const select: Record<string, unknown> = allTrue(this.columns);
    for (const name of this.joined) select[name] = { select: this.below(name).toSelect() };
    const counted = this.counted.size > 0 ? [...this.counted] : this.spareCount;
    if (counted.length > 0) select._count = { select: allTrue(counted) };
    return select;
  }
}

function allTrue(names: Iterable<string>): Record<string, true> {
  return Object.fromEntries([...names].map((name) => [name, true]));
}
