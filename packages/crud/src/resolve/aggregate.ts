import { limitExceeded, type Column, type ModelDescription, type Row } from "@facet/model";
import {
  delegateOf,
  fieldsNamed,
  collectFields,
  listFilter,
  pageSize,
  whereArgs,
  wholeNumber,
  type ReadScope,
} from "@facet/select";
import { getNamedType, type GraphQLObjectType, type GraphQLResolveInfo } from "graphql";

const AGGREGATES = ["min", "max", "sum", "avg"] as const;

/** Computes just the aggregates that are selected, for each group or for all the rows. */
export async function aggregate(
  scope: ReadScope,
  model: ModelDescription,
  args: Row,
  info: GraphQLResolveInfo,
): Promise<Row[]> {
  const { access, limits } = scope;
  const by = [...new Set((args.groupBy ?? []) as string[])].map((name) => model.fields.get(name) as Column);
  for (const column of by) access.assertComparable(column, "group by");
  const query: Row = { ...whereArgs(listFilter(model, args, scope)), _count: { _all: true } };
  for (const kind of AGGREGATES) {
    const columns = selectedColumns(model, info, kind);
    for (const column of columns) access.assertComparable(column, "aggregate");
    if (columns.length > 0) query[`_${kind}`] = Object.fromEntries(columns.map(({ property }) => [property, true]));
  }

  const [take, skip] = [pageSize(args, "take", limits), wholeNumber(args, "skip") ?? 0];
  const delegate = delegateOf(scope.prisma, model);
  const grouping = {
    by: by.map(({ property }) => property),
    orderBy: by.map(({ property }) => ({ [property]: "asc" })),
    take: take ?? limits.listRows + 1,
    skip,
  };
  const groups = await scope.run(async () =>
    by.length > 0 ? delegate.groupBy({ ...query, ...grouping }) : [await delegate.aggregate(query)].slice(skip, take),
  );
  if (groups.length > limits.listRows) {
    throw limitExceeded(limits, "listRows", "There are too many groups", "Page through them with take and skip.");
  }
  scope.hold(groups.length);

  const named = (values: unknown, columns: readonly Column[] = model.columns): Row =>
    Object.fromEntries(
      columns.filter((c) => c.exposed).map((c) => [c.name, (values as Row | undefined)?.[c.property]]),
    );
  return groups.map((group) => ({
    key: named(group, by),
    count: (group._count as Row)._all,
    ...Object.fromEntries(AGGREGATES.map((kind) => [kind, named(group[`_${kind}`])])),
  }));
}

function selectedColumns(model: ModelDescription, info: GraphQLResolveInfo, kind: string): Column[] {
  const type = getNamedType(info.returnType) as GraphQLObjectType;
  const nodes = fieldsNamed(info, type, info.fieldNodes, kind).flat();
  if (nodes.length === 0) return [];
  const fields = collectFields(info, getNamedType(type.getFields()[kind]?.type) as GraphQLObjectType, nodes);
  return [...fields.values()].flatMap(([node]) => (model.fields.get(node.name.value) as Column | undefined) ?? []);
}
