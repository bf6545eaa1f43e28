import { and, not, or, type Filter } from "@facet/model";
import { isIn, isNull } from "../filter/compare.js";
import { exactValue } from "../filter/exactValue.js";
import { through } from "../filter/relationFilter.js";
import type { OrderTerm } from "./parseOrder.js";

/**
 * The rows that sort after the given values, or also at them. Prisma's own `cursor` is not used: it needs its row
 * to exist still, and sends no LIMIT when a sort column is nullable.
 */
export function after(terms: readonly OrderTerm[], given: readonly unknown[], inclusive = false): Filter {
  const values = terms.map(({ column }, index) => exactValue(column, given[index]));
  const exact = terms.reduceRight<Filter>(
    (rest, term, index) => or([beyond(term, values[index]), and(at(term, values[index]), rest)]),
    inclusive,
  );
  return and(terms.length > 1 ? indexBound(terms[0] as OrderTerm, values[0]) : true, exact);
}

function on(term: OrderTerm, filter: Filter): Filter {
  return term.via.reduceRight((inner, relation) => through(relation, inner), filter);
}

function present(term: OrderTerm): Filter {
  return on(term, not(isNull(term.column)));
}

function at(term: OrderTerm, value: unknown): Filter {
  return value === null ? not(present(term)) : on(term, { [term.column.property]: value });
}

function beyond(term: OrderTerm, value: unknown): Filter {
  if (value === null) return term.descending && present(term);
  const { column, descending } = term;
  // Prisma has no `<` for enums and booleans, so the values that lie beyond are listed.
  const range: readonly unknown[] = column.type === "Boolean" ? [false, true] : column.enumValues.map((v) => v.name);
  const position = range.indexOf(value);
  const strictly =
    range.length > 0
      ? isIn(column, descending ? range.slice(0, position) : range.slice(position + 1))
      : { [column.property]: { [descending ? "lt" : "gt"]: value } };
  return or([on(term, strictly), !descending && not(present(term))]);
}

/** Says again what the chain of ORs implies for the first column, in a form that an index can start from. */
function indexBound(term: OrderTerm, value: unknown): Filter {
  const { column, descending } = term;
  if (value === null || column.type === "Boolean" || column.type === "Enum") return true;
  if (!descending && present(term) !== true) return true;
  return on(term, { [column.property]: { [descending ? "lte" : "gte"]: value } });
}
