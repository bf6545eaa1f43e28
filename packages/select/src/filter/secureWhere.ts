import { isOneOf, parsePrismaWhere, PATTERN_OPERATORS } from "@facet/model";
import type { Access, ColumnTest, Filter, ModelDescription, WhereGuard } from "@facet/model";
import { behindRule } from "./behindRule.js";
import { escapeLike } from "./operators.js";
import { relationFilter } from "./relationFilter.js";

/** A hand-written Prisma `where` under the caller's rules for fields and related rows. */
export function secureWhere(model: ModelDescription, where: unknown, access: Access): Filter {
  const guard: WhereGuard = {
    admit: (field) => access.assertComparable(field, "filter by"),
    column(condition) {
      const { column } = condition;
      if (condition.kind === "json" || column.type !== "String" || column.list)
        return behindRule(access, column, condition);
      return behindRule(access, column, { ...condition, tests: literalTests(condition.tests, condition.caseless) });
    },
    relation: (relation, quantifier, filter) =>
      relationFilter(relation, quantifier, filter, access.rows(relation.target, "read")),
  };
  return parsePrismaWhere(model, where, guard) ?? true;
}

/** Search text is literal here too, so that a resolver can pass on what its caller typed. */
function literalTests(tests: readonly ColumnTest[], caseless: boolean): ColumnTest[] {
  return tests.map((test) => {
    if (test.operator === "not") return { ...test, tests: literalTests(test.tests, caseless) };
    const isPattern = isOneOf(PATTERN_OPERATORS, test.operator) || (caseless && test.operator === "equals");
    return isPattern && typeof test.operand === "string" ? { ...test, operand: escapeLike(test.operand) } : test;
  });
}
