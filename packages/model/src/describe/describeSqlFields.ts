import { Sql as Fragment } from "@prisma/client/runtime/client";
import { getNamedType, getNullableType, isEnumType, isListType, isScalarType } from "graphql";
import type { GraphQLObjectType, GraphQLOutputType } from "graphql";
import { codecOf } from "../codecs/codecOf.js";
import type { SqlWriter } from "../decorators/Sql.js";
import type { Column, ModelDescription, SqlPart } from "../description.js";
import { columnTypeOf } from "./checkFieldType.js";
import type { ClassField } from "./classFields.js";

class Problem extends Error {}

/** What stands in `${}` for a column. */
class Reference {
  constructor(readonly column: Column) {}

  [Symbol.toPrimitive](): never {
    throw new Problem(
      `row.${this.column.property} has no value here. Put it inside sql\`...\`, as \${row.${this.column.property}}.`,
    );
  }
}

/** Adds a column for each `@Sql` field, before anything that may name one is described. Returns what is wrong. */
export function describeSqlFields(
  model: ModelDescription,
  type: GraphQLObjectType,
  classFields: ReadonlyMap<string, ClassField>,
): string[] {
  return [...classFields].flatMap(([name, { property, sql, computed }]) => {
    if (sql === undefined) return [];
    try {
      if (computed) throw new Problem("@Sql belongs on a property, not on a getter, a method or a field resolver.");
      if (model.properties.has(property))
        throw new Problem("Prisma has a field of this name. Give the @Sql field another.");
      const parts = partsOf(model, sql);
      model.properties.set(property, {
        kind: "column",
        model,
        property,
        name,
        exposed: true,
        rules: {},
        dbName: property,
        ...typeOf(type.getFields()[name]?.type as GraphQLOutputType),
        nativeArgs: [],
        // Nothing can prove that an expression is never NULL, and cursors must not lose the rows where it is.
        required: false,
        hasDefault: false,
        autoincrement: false,
        updatedAt: false,
        scalar: undefined,
        filterArg: false,
        sql: { parts, reads: [...new Set(parts.flatMap((part) => ("column" in part ? part.column : [])))] },
      });
      return [];
    } catch (error) {
      const message = error instanceof Problem ? error.message : `Its @Sql function failed: ${String(error)}`;
      return [`${model.name}.${property}: ${message}`];
    }
  });
}

function partsOf(model: ModelDescription, write: SqlWriter): SqlPart[] {
  const columns = [...model.opaque, ...model.properties.values()].filter((field) => field.kind === "column");
  const reference = (_: unknown, name: string | symbol): Reference | undefined => {
    const column = columns.find(({ property }) => property === name);
    if (column || typeof name === "symbol") return column && new Reference(column);
    const known = columns.map(({ property }) => property).join(", ");
    throw new Problem(`@Sql reads row.${name}, which is no column of ${model.prismaName}. It has: ${known}.`);
  };
  const fragment: unknown = write(new Proxy<Record<string, unknown>>({}, { get: reference }));
  if (!(fragment instanceof Fragment)) throw new Problem("@Sql takes a function that returns sql`...`.");
  const alias = /\bt\d+\b/i.exec(fragment.strings.join(" "))?.[0];
  if (alias)
    throw new Problem(`Facet's own aliases are t1, t2 and so on. Rename ${alias}, or give text as \${"${alias}"}.`);
  if (/(?<![\w$])\$\d/.test(fragment.strings.join(" ")))
    throw new Problem('Facet numbers the parameters. Give a value, or text with a $ before a digit, as ${"..."}.');
  return fragment.strings.flatMap((text, at) => [...(at > 0 ? [valuePart(fragment.values[at - 1])] : []), { text }]);
}

function valuePart(value: unknown): SqlPart {
  if (value instanceof Reference) return { column: value.column };
  // As with a quoted literal, PostgreSQL takes the type of text from where it stands.
  if (typeof value === "string") return { value, type: undefined };
  if (typeof value === "boolean") return { value: String(value), type: "boolean" };
  if (typeof value === "number" || typeof value === "bigint")
    return { value: String(value), type: /^-?\d{1,9}$/.test(String(value)) ? "integer" : "numeric" };
  throw new Problem("In sql`...`, ${} takes a column of the row, text, a number, a boolean or another sql`...`.");
}

/** The scalars that stand for a narrower type, with its name after `@db.` and in PostgreSQL. */
const NARROWER: Readonly<Record<string, readonly [string, string]>> = {
  UUID: ["Uuid", "uuid"],
  Date: ["Date", "date"],
  Time: ["Time", "time without time zone"],
};

function typeOf(type: GraphQLOutputType): Pick<Column, "type" | "nativeType" | "sqlType" | "list" | "enumValues"> {
  const [named, bare] = [getNamedType(type), getNullableType(type)];
  const columnType = isEnumType(named) ? "Enum" : isScalarType(named) ? columnTypeOf(named) : undefined;
  if (columnType === undefined || (isListType(bare) && isListType(getNullableType(bare.ofType))))
    throw new Problem(`An @Sql field is a scalar, an enum or a list of either, which ${String(type)} is not.`);
  const usual = [columnType === "DateTime" ? "Timestamptz" : undefined, codecOf({ type: columnType }).sqlType] as const;
  const [nativeType, sqlType] = NARROWER[named.name] ?? usual;
  const values = isEnumType(named) ? named.getValues() : [];
  if (values.some(({ value }) => typeof value !== "string"))
    throw new Problem(`The values of ${named.name} must be text, which is what the expression gives.`);
  const enumValues = values.map(({ name, value }) => ({ name: String(value), dbName: String(value), apiName: name }));
  return { type: columnType, nativeType, sqlType, list: isListType(bare), enumValues };
}
