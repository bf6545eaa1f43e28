import { fieldsNamedBy } from "../access/fieldsNamedBy.js";
import type { ModelDescription, Relation } from "../description.js";

/** A deletion is sent to those who could read the row, and a row that went with it can tell that only if it was recorded. */
export function unheardDeletionNotices(models: readonly ModelDescription[]): string[] {
  return models.flatMap((model) => {
    const relations = model.history ? fieldsNamedBy(model, "read").filter((field) => field.kind === "relation") : [];
    const lacking = relations.filter((relation) => cascades(relation) && !relation.target.history);
    return [...new Set(lacking.map(({ target }) => target.prismaName))].map(
      (name) =>
        `Who may read ${model.name} depends on ${name}, which keeps no history. When a cascade deletes both, those who could ` +
        `read the ${model.name} through ${name} get no DELETED for it. Give ${name} \`history: true\`.`,
    );
  });
}

function cascades({ onDelete, opposite }: Relation): boolean {
  return (onDelete ?? opposite.onDelete) === "Cascade";
}
