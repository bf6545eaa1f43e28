import { badInput, joinPath, needsValue, type ModelDescription, type Row } from "@facet/model";

/** Refuses a new row that lacks a column which it needs. */
export function assertComplete(model: ModelDescription, data: Row, path: string, isNeeded = needsValue): void {
  const missing = model.columns.filter((column) => isNeeded(column) && data[column.property] === undefined);
  if (missing.length === 0) return;
  const problems = missing.map((column): [string, string] => {
    const relation = model.relations.find(({ exposed, foreignKey }) => exposed && foreignKey.includes(column));
    if (relation && !column.exposed) return [joinPath(path, relation.name), "Is required."];
    return [joinPath(path, column.name), relation ? `Is required, unless ${relation.name} is given.` : "Is required."];
  });
  throw badInput(Object.fromEntries(problems));
}
