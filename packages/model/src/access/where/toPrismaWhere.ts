import type { ColumnTest, Filter } from "../Condition.js";
import type { Where } from "./parsePrismaWhere.js";

/** A rule's filter as its author would write it. */
export function toPrismaWhere(filter: Filter): Where {
  if (typeof filter === "boolean") return filter ? {} : { OR: [] };
  switch (filter.kind) {
    case "and":
      return { AND: filter.parts.map(toPrismaWhere) };
    case "or":
      return { OR: filter.parts.map(toPrismaWhere) };
    case "not":
      return { NOT: toPrismaWhere(filter.part) };
    case "relation": {
      const inner = filter.filter === null ? null : toPrismaWhere(filter.filter);
      return { [filter.relation.property]: { [filter.quantifier]: inner } };
    }
    case "column": {
      const words = testWords(filter.tests);
      return { [filter.column.property]: filter.caseless ? { ...(words as Where), mode: "insensitive" } : words };
    }
    case "json": {
      const { column, path, tests, caseless } = filter;
      const words = Object.fromEntries(tests.map(({ operator, operand }) => [operator, operand]));
      return { [column.property]: { ...(path && { path }), ...words, ...(caseless && { mode: "insensitive" }) } };
    }
    default:
      throw new Error(`Prisma has no filter of the kind ${filter.kind}.`);
  }
}

function testWords(tests: readonly ColumnTest[]): unknown {
  const words: Where = {};
  for (const test of tests) {
    if (test.operator === "not") words.not = testWords(test.tests);
    else if (test.bare && tests.length === 1) return test.operand;
    // A bare value has others beside it only as a `not` within a `not`.
    else words[test.bare ? "not" : test.operator] = test.operand;
  }
  return words;
}
