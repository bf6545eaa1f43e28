import { asList, type Column, type Filter, type ModelDescription, type Row, type Where } from "@facet/model";

type Test = (row: Row) => boolean;

/**
 * A filter as a function of a row, where it is made of equalities that JavaScript and PostgreSQL agree on, as most
 * `owner` and `where` rules are. The columns that it reads are added to `columns`.
 */
export function rowTest(model: ModelDescription, filter: Filter, columns: Set<Column>): Test | undefined {
  if (typeof filter === "boolean") return () => filter;
  const tests: Test[] = [];
  for (const [property, value] of Object.entries(filter)) {
    if (property === "AND" || property === "OR") {
      const parts = asList(value).map((part) => rowTest(model, part as Where, columns));
      if (!parts.every((part) => part !== undefined)) return undefined;
      tests.push((row) => parts[property === "AND" ? "every" : "some"]((part) => part(row)));
      continue;
    }
    const column = model.properties.get(property);
    if (column?.kind !== "column" || !comparesExactly(column, value)) return undefined;
    columns.add(column);
    tests.push((row) => row[property] === value);
  }
  return (row) => tests.every((test) => test(row));
}

function comparesExactly({ type, nativeType }: Column, value: unknown): boolean {
  if (typeof value === "number") return type === "Int";
  if (typeof value === "bigint" || typeof value === "boolean") return true;
  if (typeof value !== "string") return value === null;
  if (nativeType === "Uuid") return value === value.toLowerCase();
  return type === "Enum" || (type === "String" && [undefined, "Text", "VarChar"].includes(nativeType));
}
