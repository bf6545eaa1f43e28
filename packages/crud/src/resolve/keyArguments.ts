import { badInput, joinPath, type Access, type Column, type ModelDescription, type Row } from "@facet/model";
import { operand } from "@facet/select";

const OTHER_ARGUMENTS = ["data", "where", "create", "update"];

export function keyArgName({ name }: Column): string {
  return OTHER_ARGUMENTS.includes(name) ? `${name}_` : name;
}

/** The unique keys that the API can look a row up by. */
export function exposedKeys(model: ModelDescription): ModelDescription["uniqueKeys"] {
  return model.uniqueKeys.filter(({ columns }) => columns.every((c) => c.exposed && !c.list && c.type !== "Json"));
}

export interface GivenKey {
  readonly prismaName: string;
  readonly key: readonly Column[];
  readonly values: Row;
}

/** Returns the reader of a row's key from arguments, which must give exactly one whole key. */
export function keyReader(model: ModelDescription): (args: Row, access: Access, path?: string) => GivenKey {
  const keys = exposedKeys(model);
  const all = [...new Set(keys.flatMap(({ columns }) => columns))].map(
    (column) => [column, keyArgName(column)] as const,
  );

  return (args, access, path = "") => {
    const given = all.filter(([, name]) => args[name] !== undefined && args[name] !== null);
    const found = keys.find(
      ({ columns }) => columns.length === given.length && given.every(([c]) => columns.includes(c)),
    );
    if (found === undefined) {
      const choices = keys.map(({ columns }) => columns.map(keyArgName).join(" with ")).join(", or ");
      const at = path || ((given[0] ?? all[0])?.[1] ?? "");
      throw badInput({ [at]: `Give exactly one key of ${model.name}: ${choices}.` });
    }
    const values: Row = {};
    for (const [column, name] of given) {
      access.assertComparable(column, "look up by");
      values[column.property] = operand(column, args[name], joinPath(path, name));
    }
    return { prismaName: found.prismaName, key: found.columns, values };
  };
}
