import { refusal, type ModelDescription } from "@facet/model";
import { listQuery, planOf, readRows, selectionOf } from "@facet/select";
import { keyReader } from "../resolve/keyArguments.js";
import { listArguments } from "./listArguments.js";
import { namedOperations } from "./namedOperations.js";
import { listOf, required, type FieldConfig, type Types } from "./Types.js";
import { writeField } from "./writeField.js";
import { keyArguments } from "./writeInputs.js";

/** The two operations that reach the rows which `softDelete` hides. */

export function deletedRowsQuery(types: Types, model: ModelDescription): Record<string, FieldConfig> {
  return namedOperations(model, {
    listDeleted: () => ({
      description: "For admins. The rows that have been deleted and can be restored.",
      type: required(listOf(types.object(model))),
      args: listArguments(types, model),
      resolve(_, args, { scope }, info) {
        const { access } = scope;
        if (!access.administers(model)) throw refusal(access.caller, `list deleted ${model.name} rows`);
        const query = listQuery(model, args, scope, access.restorable(model));
        return readRows(scope, planOf(selectionOf(info, model), scope, false), query);
      },
    }),
  });
}

export function restoreMutation(types: Types, model: ModelDescription): Record<string, FieldConfig> {
  const readKey = keyReader(model);
  return namedOperations(model, {
    restore: () =>
      writeField(model, "delete", {
        description: "Brings back a deleted row, for whoever may delete it and create it.",
        type: required(types.object(model)),
        args: keyArguments(types, model),
        write(args, { scope, writer }, info) {
          const { key, values } = readKey(args, scope.access);
          const plan = planOf(selectionOf(info, model), scope);
          return writer.restore({ plan }, { key, values, rest: true });
        },
      }),
  });
}
