import { and, type Filter } from "@facet/model";
import type { Reader } from "../filter/Reader.js";
import { secureWhere } from "../filter/secureWhere.js";
import type { Load, Selection } from "../walk/Selection.js";
import { listFilter, listQuery } from "./listQuery.js";
import { pageQuery } from "./pageQuery.js";
import type { Plan, Step } from "./Plan.js";
import { prismaQuery } from "./prismaArgs.js";
import { summaryQuery } from "./summaryQuery.js";

/**
 * Joins the caller's rules to a selection. `passedRule` says that its rows have passed their read rule, so that what
 * this proves of related rows need not be tested again.
 */
export function planOf(selection: Selection, reader: Reader, passedRule = true): Plan {
  const { access } = reader;
  const { columns, ruled, loads } = selection.layout;
  return {
    model: selection.model,
    selection,
    columns: ruled.length === 0 ? columns : columns.map((c) => (access.readable(c) === false ? undefined : c)),
    permits: ruled.map((field) => access.readable(field)),
    steps: loads.map((load) => planLoad(load, reader, passedRule)),
  };
}

function planLoad(
  { kind, relation, args, selection, wants, measures }: Load,
  reader: Reader,
  passedRule: boolean,
): Step {
  const { access } = reader;
  const { target } = relation;
  const permit = access.readable(relation);
  if (permit === false) return { kind: "count", relation, permit, filter: false };
  // Only the relation's own field runs its middleware.
  if (relation.guarded && kind !== "rows" && "api" in args)
    access.assertComparable(relation, "count, aggregate or page through");
  // Hand-written code can name a model without a class, whose rows are for admins alone.
  const rule = "prisma" in args ? access.rows(target, "read") : access.related(relation);
  const visible: Filter = passedRule && target.served !== undefined ? access.unproved(relation) : rule;
  if (kind === "count") {
    const filter =
      "prisma" in args
        ? prismaQuery(target, args.prisma, reader, visible).filter
        : listFilter(target, args.api, reader, visible);
    return { kind, relation, permit, filter };
  }
  if (kind === "aggregate" && "api" in args) {
    const query = summaryQuery(target, args.api, measures, reader, visible);
    return { kind: "summary", relation, permit, query, repeats: selection.repeats };
  }
  const plan = planOf(selection, reader);
  if (!relation.list) {
    const filter = "prisma" in args ? and(visible, secureWhere(target, args.prisma.where, access)) : visible;
    return { kind: "one", relation, permit, plan, filter };
  }
  if ("prisma" in args)
    return { kind: "list", relation, permit, plan, query: prismaQuery(target, args.prisma, reader, visible) };
  if (kind === "rows")
    return { kind: "list", relation, permit, plan, query: listQuery(target, args.api, reader, visible) };
  return { kind: "page", relation, permit, plan, page: pageQuery(target, args.api, wants, reader, visible) };
}
