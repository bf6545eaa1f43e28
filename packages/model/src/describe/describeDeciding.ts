import { fieldsNamedBy } from "../access/fieldsNamedBy.js";
import type { ModelDescription } from "../description.js";

/**
 * Notes the columns, of any model, that decide who may learn of the changes to a model with history: those on the way of
 * its read rules and to its tenant. A row may have gone, or have moved to another tenant, by the time a change is judged.
 */
export function describeDeciding(models: readonly ModelDescription[]): void {
  for (const model of models.filter(({ history }) => history)) {
    for (const field of [...fieldsNamedBy(model, "read"), ...(model.tenancy?.path ?? [])]) {
      const columns =
        field.kind === "column"
          ? (field.sql?.reads ?? [field])
          : [field, field.opposite].flatMap((side) => [...side.foreignKey, ...side.references]);
      const owners = field.kind === "column" ? [field.model] : [field.model, field.target];
      const marks = owners.flatMap(({ key, softDelete }) => [...key, ...(softDelete ? [softDelete] : [])]);
      for (const column of [...columns, ...marks]) column.model.deciding.add(column);
    }
  }
}
