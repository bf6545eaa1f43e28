import { FacetError, joinPath, RowError, type FieldProblems } from "@facet/model";
import type { Write } from "../prepare/Write.js";

/** Where in the input the values of a statement were. */
export type Origin = Pick<Write, "path"> & Partial<Pick<Write, "columns" | "operations">>;

/** Tells a refusal by the database where in the input its values were. */
export function located<T>(sending: Promise<T>, origin: Origin): Promise<T> {
  return sending.catch((error: unknown) => {
    throw locateError(error, origin);
  });
}

function locateError(error: unknown, { path, columns = {}, operations = [] }: Origin): unknown {
  if (!(error instanceof RowError)) return error;
  const placed = error.at(path);
  if (operations.length === 0) return placed;
  const pathsFor = (at: string): string[] => {
    // An error that names no column may be about any that was written.
    const own = operations.filter(({ column }) => at === path || at === joinPath(path, column.name));
    const inData = at === path ? Object.keys(columns).length > 0 : own.length === 0;
    return [...(inData ? [at] : []), ...own.map((operation) => operation.path ?? at)];
  };
  const paths = Object.keys(placed.extensions.fields as FieldProblems).flatMap(pathsFor);
  const fields = Object.fromEntries(paths.map((at) => [at, error.message]));
  return new FacetError(error.extensions.code, error.message, { fields }, { cause: error.cause });
}
