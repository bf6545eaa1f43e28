import type { FieldNode, GraphQLField, GraphQLNamedType, GraphQLObjectType } from "graphql";
import { collectFields, type Operation } from "../walk/collectFields.js";
import { namedType, objectTypes } from "../walk/typeKinds.js";
import type { FieldUse, SchemaReader } from "./SchemaReader.js";
import type { SelectTree } from "./SelectTree.js";

type Definition = GraphQLField<unknown, unknown>;

/** Walks GraphQL selections into a `SelectTree`. One walker serves one call of `select`. */
export class SelectWalker {
  private readonly walked = new Map<SelectTree, Map<Definition, Set<FieldNode>>>();

  constructor(
    private readonly operation: Operation,
    private readonly reader: SchemaReader,
    /** Whether an object type can stand for the tree's rows. */
    private readonly fits: (type: GraphQLObjectType, tree: SelectTree) => boolean,
  ) {}

  /** Adds what `nodes` select on rows that are given out as the type. */
  rows(tree: SelectTree, type: GraphQLNamedType, nodes: readonly FieldNode[]): void {
    const possible = objectTypes(this.operation.schema, type);
    // A row that is given out as a scalar, such as JSON, is given whole.
    if (possible.length === 0) return tree.addEveryColumn();
    this.addNeeds(tree, this.reader.needsToResolve(type), type.name);
    const fitting = possible.filter((one) => this.fits(one, tree));
    for (const object of fitting.length > 0 ? fitting : possible) {
      for (const group of collectFields(this.operation, object, nodes).values()) {
        const field = object.getFields()[group[0].name.value];
        const fresh = field ? this.notYetWalked(tree, field, group) : [];
        if (field === undefined || fresh.length === 0) continue;
        for (const use of this.reader.usesOf(object, field))
          this.field(tree, `${object.name}.${field.name}`, field, use, fresh);
      }
    }
  }

  private field(tree: SelectTree, name: string, field: Definition, use: FieldUse, nodes: readonly FieldNode[]): void {
    const { property, needs } = use;
    const { columns, omitted, relations } = tree.model;
    const type = namedType(field.type);
    const stored = columns.has(property) || omitted.has(property) || relations.has(property) || property === "_count";
    // A property that Prisma does not give was put on the row by the host's code.
    const needed = use.runsCode || !stored || needs ? this.addNeeds(tree, needs, name) : [];
    // The field may answer with the very rows that it needs, or with its relation's if something else has those read.
    const candidates = needed.filter((one) => objectTypes(this.operation.schema, type).some((o) => this.fits(o, one)));
    if (relations.has(property)) candidates.push(tree.below(property));
    for (const candidate of candidates) this.rows(candidate, type, nodes);

    if (columns.has(property)) tree.addColumn(property);
    if (!use.handsOn) return;
    if (property === "_count") this.counts(tree, type, nodes);
    if (!relations.has(property)) return;
    if (!hasArguments(field, nodes)) tree.join(property);
    else if (needs === undefined) throw cannotFollow(name);
  }

  /** Prisma's `_count { comments }`. */
  private counts(tree: SelectTree, type: GraphQLNamedType, nodes: readonly FieldNode[]): void {
    for (const object of objectTypes(this.operation.schema, type)) {
      const relationOf = (field: Definition): string[] =>
        this.reader
          .usesOf(object, field)
          .flatMap(({ property }) => (tree.model.relations.has(property) ? property : []));
      tree.countAnyOf(Object.values(object.getFields()).flatMap(relationOf));
      for (const group of collectFields(this.operation, object, nodes).values()) {
        const field = object.getFields()[group[0].name.value];
        const [relation] = field ? relationOf(field) : [];
        if (field === undefined || relation === undefined) continue;
        // The resolver of a count sees only the counts, so it cannot make up for a filter that was left out.
        if (hasArguments(field, group))
          throw new Error(
            `select(info) cannot tell what the arguments of ${object.name}.${field.name} mean. Give _count a resolver of its own.`,
          );
        tree.addCount(relation);
      }
    }
  }

  /** Returns the trees of the relations that the paths end at. */
  private addNeeds(tree: SelectTree, needs: readonly string[] | undefined, owner: string): SelectTree[] {
    // Reading too much is slow, but reading too little would be wrong in silence.
    if (needs === undefined) tree.addEveryColumn();
    return (needs ?? []).flatMap((path) => tree.addPath(path, owner) ?? []);
  }

  /** Aliases share a tree, so fragments that multiply under them are walked once. */
  private notYetWalked(tree: SelectTree, field: Definition, nodes: readonly FieldNode[]): FieldNode[] {
    const byField = this.walked.get(tree) ?? new Map<Definition, Set<FieldNode>>();
    const seen = byField.get(field) ?? new Set<FieldNode>();
    this.walked.set(tree, byField.set(field, seen));
    return nodes.filter((node) => !seen.has(node) && seen.add(node));
  }
}

function hasArguments({ args }: Definition, nodes: readonly FieldNode[]): boolean {
  return args.some(({ defaultValue }) => defaultValue !== undefined) || nodes.some((node) => node.arguments?.length);
}

function cannotFollow(name: string): Error {
  return new Error(
    `select(info) cannot tell what the arguments of ${name} mean, and the field has no resolver to leave them to. ` +
      "Give it one, or `extensions: { needs: [] }` if its parent's resolver loads it.",
  );
}
