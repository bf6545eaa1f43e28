import { hasReadRule, type Column, type ModelDescription } from "@facet/model";

/** A receiver is no caller, so no rule can be tested for it, and no middleware runs on what history has recorded. */
function isPlain(column: Column): boolean {
  return !hasReadRule(column) && !column.hasMiddleware;
}

function exposedColumns({ columns }: ModelDescription): Column[] {
  return columns.filter(({ exposed }) => exposed);
}

/** What a webhook sends of each row, and of its key. */
export function webhookFields(
  model: ModelDescription,
  fields: readonly string[] | undefined,
): { columns: Column[]; key: Column[] } {
  const columns = exposedColumns(model).filter((column) => fields?.includes(column.property) ?? isPlain(column));
  return { columns, key: model.key.filter((column) => isPlain(column) || columns.includes(column)) };
}

export function checkWebhookFields(
  model: ModelDescription,
  fields: unknown,
): { problems?: string[]; notices?: string[] } {
  const exposed = exposedColumns(model);
  const names = exposed.map(({ property }) => property);
  if (fields === undefined) {
    const leftOut = exposed.filter((column) => !isPlain(column)).map(({ property }) => property);
    const notice =
      `It leaves out ${leftOut.join(", ")}, for having a read rule or middleware. ` +
      `To choose what it sends, give it some or all of fields: ["${names.join('", "')}"].`;
    return { notices: leftOut.length > 0 ? [notice] : [] };
  }
  const choice = `The columns that ${model.name} exposes are ${names.join(", ")}.`;
  if (!Array.isArray(fields)) return { problems: [`Its \`fields\` must be a list of names. ${choice}`] };
  const unknown = (fields as string[]).filter((name) => !names.includes(name));
  return { problems: unknown.map((name) => `Its \`fields\` cannot have "${name}". ${choice}`) };
}
