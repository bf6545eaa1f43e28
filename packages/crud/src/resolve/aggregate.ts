import { limitExceeded, type Column, type ModelDescription, type Row } from "@facet/model";
import { collectFields, fieldsNamed, listFilter, pageSize, readSummary, sized, wholeNumber } from "@facet/select";
import type { Measure, ReadScope } from "@facet/select";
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
  const rows = { filter: listFilter(model, args, scope) };
  const keys = by.map((column): Measure => ({ kind: "key", column }));
  const measures: Measure[] = [...keys, { kind: "count" }];
  for (const kind of AGGREGATES) {
    for (const column of selectedColumns(model, info, kind)) {
      access.assertComparable(column, "aggregate");
      measures.push({ kind, column });
    }
  }
  const size = { ...sized(pageSize(args, "take", limits), limits), skip: wholeNumber(args, "skip") };
  const order = keys.map((measure) => ({ measure, descending: false, nullsFirst: false }));
  const groups = await readSummary(scope, { model, rows, by, measures, order, ...size });
  if (groups.length > limits.listRows) {
    throw limitExceeded(limits, "listRows", "There are too many groups", "Page through them with take and skip.");
  }
  return groups.map((values) => {
    const group: Row = { key: {}, min: {}, max: {}, sum: {}, avg: {} };
    measures.forEach(({ kind, column }, at) => {
      if (column) (group[kind] as Row)[column.name] = values[at];
      else group[kind] = values[at];
    });
    return group;
  });
}

function selectedColumns(model: ModelDescription, info: GraphQLResolveInfo, kind: string): Set<Column> {
  const type = getNamedType(info.returnType) as GraphQLObjectType;
  const nodes = fieldsNamed(info, type, info.fieldNodes, kind).flat();
  if (nodes.length === 0) return new Set();
  const fields = collectFields(info, getNamedType(type.getFields()[kind]?.type) as GraphQLObjectType, nodes);
  return new Set(
    [...fields.values()].flatMap(([node]) => (model.fields.get(node.name.value) as Column | undefined) ?? []),
  );
}
