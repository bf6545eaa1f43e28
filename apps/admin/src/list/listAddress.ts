import type { SortPayload } from "ra-core";
import type { Condition, Groups } from "../model/conditions.js";
import type { Model } from "../model/Model.js";

const PER_PAGE = 25;

/** All that a list's address holds. */
export interface ListAddress {
  q: string;
  groups: Groups;
  sort: SortPayload;
  /** Empty for those that the list starts with. */
  columns: readonly string[];
  page: number;
  perPage: number;
  /** The field that the rows are summarised by. Without one, the rows themselves are shown. */
  by: string;
  /** The period, where that field is a date. */
  per: string;
  /** The field that is added up. Without one, the rows are counted. */
  sum: string;
}

function isListOf<T>(value: unknown, isItem: (item: unknown) => item is T): value is T[] {
  return Array.isArray(value) && value.length > 0 && value.every(isItem);
}

const isText = (value: unknown): value is string => typeof value === "string";
const isCondition = (value: unknown): value is Condition => isListOf(value, isText);
const isGroup = (value: unknown): value is Condition[] => isListOf(value, isCondition);

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** A filter is a list of groups. Any other text stays as a condition that cannot be used, so that it shows. */
function readFilter(text: string): Groups {
  const filter = parsed(text || "[]");
  return Array.isArray(filter) && filter.every(isGroup) ? filter : [[[text]]];
}

export function readAddress(model: Pick<Model, "order">, query: string): ListAddress {
  const params = new URLSearchParams(query);
  const text = (name: string): string => params.get(name) ?? "";
  const count = (name: string): number | undefined =>
    /^[1-9]\d{0,8}$/.test(text(name)) ? Number(text(name)) : undefined;
  return {
    q: text("q"),
    groups: readFilter(text("filter")),
    sort: text("sort") ? { field: text("sort"), order: text("order") === "DESC" ? "DESC" : "ASC" } : model.order,
    columns: text("columns").split(",").filter(Boolean),
    page: count("page") ?? 1,
    perPage: count("perPage") ?? PER_PAGE,
    by: text("by"),
    per: text("per"),
    sum: text("sum"),
  };
}

/** What is as the list starts is left out. */
export function writeAddress({ order }: Pick<Model, "order">, address: ListAddress): string {
  const { q, groups, sort, columns, page, perPage, by, per, sum } = address;
  const sorted = sort.field !== order.field || sort.order !== order.order;
  const parts = {
    q,
    filter: groups.length > 0 && JSON.stringify(groups),
    sort: sorted && sort.field,
    order: sorted && sort.order,
    columns: columns.join(),
    page: page > 1 && String(page),
    perPage: perPage !== PER_PAGE && String(perPage),
    by,
    per: by && per,
    sum: by && sum,
  };
  return String(new URLSearchParams(Object.entries(parts).filter((part): part is [string, string] => !!part[1])));
}

/** The path of a model's list, with only the rows that meet the condition. */
export function pathOfListWhere(model: Model, condition: Condition): string {
  return `/${model.name}?${writeAddress(model, { ...readAddress(model, ""), groups: [[condition]] })}`;
}
