import type { Aliases, Column, Field, ModelDescription } from "@facet/model";

const PATH_PARAMETERS = ["sort", "columns", "by", "sum"];

/**
 * A saved address of the dashboard, with the present names of the columns and enum values that have been renamed since.
 * A name that still means something is left, as is all that is not understood.
 */
export function presentAddress(model: ModelDescription, address: string): string {
  const parameters = new URLSearchParams(address);
  const written = String(parameters);
  for (const name of PATH_PARAMETERS) {
    const paths = parameters.get(name)?.split(",");
    if (paths) parameters.set(name, paths.map((path) => follow(model, path).path).join());
  }
  const groups = readGroups(parameters.get("filter") ?? "");
  const present = groups?.map((group) => group.map((condition) => presentCondition(model, condition)));
  if (present) parameters.set("filter", JSON.stringify(present));
  return String(parameters) === written ? address : String(parameters);
}

/** A filter is groups of conditions, each a `path:test` and its values. */
function readGroups(filter: string): string[][][] | undefined {
  const isNested = (value: unknown, depth: number): boolean =>
    depth === 0 ? typeof value === "string" : Array.isArray(value) && value.every((item) => isNested(item, depth - 1));
  try {
    const groups: unknown = JSON.parse(filter);
    return isNested(groups, 3) ? (groups as string[][][]) : undefined;
  } catch {
    return undefined;
  }
}

function presentCondition(model: ModelDescription, condition: readonly string[]): readonly string[] {
  const [name, ...values] = condition;
  if (name === undefined) return condition;
  const [given = "", ...test] = name.split(":");
  const { path, field } = follow(model, given);
  const present = field?.kind === "column" ? values.map((value) => presentValue(field, value)) : values;
  return [[path, ...test].join(":"), ...present];
}

function follow(model: ModelDescription, path: string): { path: string; field: Field | undefined } {
  const steps: string[] = [];
  let from: ModelDescription | undefined = model;
  let field: Field | undefined;
  for (const step of path.split(".")) {
    field = from?.fields.get(step) ?? from?.columns.find((one) => one.exposed && aliasesOf(one)?.names.includes(step));
    steps.push(field?.name ?? step);
    from = field?.kind === "relation" ? field.target : undefined;
  }
  return { path: steps.join("."), field };
}

function presentValue(column: Column, value: string): string {
  if (column.enumValues.some(({ apiName }) => apiName === value)) return value;
  const label = Object.entries(aliasesOf(column)?.labels ?? {}).find(([, names]) => names.includes(value))?.[0];
  return column.enumValues.find(({ dbName }) => dbName === label)?.apiName ?? value;
}

function aliasesOf({ model, dbName }: Column): Aliases | undefined {
  return model.recording?.aliases.get(dbName);
}
