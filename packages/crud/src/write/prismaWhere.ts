import { isPlainObject, toPrismaWhere } from "@facet/model";
import type { Column, Filter, Where } from "@facet/model";
import { exactValue } from "./exactValue.js";

/** Prisma takes 32,766 parameters in a statement, and the data needs some of them. */
export const MOST_VALUES = 25_000;

const INEXPRESSIBLE = new Error("Prisma cannot express the filter.");

/** A filter as Prisma's UPDATE and DELETE take it, or undefined where they would not match the rows that a read does. */
export function prismaWhere(filter: Filter): Where | undefined {
  let values = 0;

  /** `negated` and `reversed` are as the compiler has them: under a negation of any kind, and under NOT or isNot. */
  function object(part: Filter, negated: boolean, reversed: boolean): Where {
    if (typeof part === "boolean") return toPrismaWhere(part);
    switch (part.kind) {
      case "and":
      case "or":
        return { [part.kind.toUpperCase()]: part.parts.map((one) => object(one, negated, reversed)) };
      case "not":
        return { NOT: [object(part.part, !negated, !reversed)] };
      case "isTrue":
        if (negated || reversed) throw INEXPRESSIBLE;
        return object(part.part, false, false);
      case "column":
      case "json": {
        const { column } = part;
        if (column.sql) throw INEXPRESSIBLE;
        return { [column.property]: operand(column, toPrismaWhere(part)[column.property]) };
      }
      case "relation": {
        const { relation, quantifier: word, filter: inner } = part;
        // In a write Prisma tests a to-one relation with EXISTS, which a NOT makes true where its read would meet a NULL.
        if (inner === null ? relation.foreignKey.length > 1 : !relation.list && negated === (word === "is"))
          throw INEXPRESSIBLE;
        const below = inner === null ? null : object(inner, word === "every", reversed !== (word === "isNot"));
        return { [relation.property]: { [word]: below } };
      }
      default:
        throw INEXPRESSIBLE;
    }
  }

  function operand(column: Column, value: unknown, word?: string): unknown {
    const isJsonValue = column.type === "Json" && word !== undefined && (!column.list || word === "has");
    if (isJsonValue) return /^(equals|not|has|array_)/.test(word) ? exactValue(column, value) : value;
    if (Array.isArray(value)) return value.map((item) => operand(column, item, "has"));
    if (isPlainObject(value)) {
      // Prisma's ILIKE counts the padding of char(n), and fails under a nondeterministic collation, as its LIKE may.
      const searches =
        value.mode === "insensitive" || Object.keys(value).some((name) => /^(contains|\w+With)$/.test(name));
      if (searches && (column.nativeType === "Char" || column.looseCollation)) throw INEXPRESSIBLE;
      return Object.fromEntries(Object.entries(value).map(([name, inner]) => [name, operand(column, inner, name)]));
    }
    if (++values > MOST_VALUES) throw INEXPRESSIBLE;
    return column.type === "Json" ? value : exactValue(column, value);
  }

  try {
    return object(filter, false, false);
  } catch (error) {
    if (error === INEXPRESSIBLE) return undefined;
    throw error;
  }
}
