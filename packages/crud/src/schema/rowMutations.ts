import type { Access, ModelDescription, Row } from "@facet/model";
import type { ReadScope } from "@facet/select";
import type { Sought } from "@facet/write";
import { answerFor } from "../resolve/answerFor.js";
import { keyReader } from "../resolve/keyArguments.js";
import { withKey } from "../resolve/withKey.js";
import { WriteData } from "../resolve/writeData.js";
import { writeFilter } from "../resolve/writeFilter.js";
import { whereInput } from "./filterInputs.js";
import { namedOperations } from "./namedOperations.js";
import { required, type FieldConfig, type Types } from "./Types.js";
import { updateArguments } from "./updateArguments.js";
import { writeField } from "./writeField.js";
import { dataInput, keyArguments } from "./writeInputs.js";

/** The mutations that write one row and answer with it. */
export function rowMutations(types: Types, model: ModelDescription): Record<string, FieldConfig> {
  const type = required(types.object(model));
  const [create, update] = [dataInput(types, model, "create"), dataInput(types, model, "update")];
  const key = keyArguments(types, model);
  const guard = {
    where: { type: whereInput(types, model), description: "A guard: CONFLICT when the row no longer matches it." },
  };

  const readKey = keyReader(model);
  const dataOf = (scope: ReadScope, args: Row, name: string): Row =>
    new WriteData(scope).row(model, args[name] as Row, name);
  const soughtIn = (args: Row, access: Access): Sought => ({ ...readKey(args, access), rest: true });

  return namedOperations(model, {
    create: () =>
      create &&
      writeField(model, "create", {
        type,
        args: { data: { type: required(create) } },
        write: (args, { scope, writer }, info) =>
          writer.create(answerFor(model, scope, info), { data: dataOf(scope, args, "data"), path: "data" }),
      }),
    update() {
      if (update === undefined) return undefined;
      const changes = updateArguments(types, model, update, Object.keys(key));
      return writeField(model, "update", {
        type,
        args: { ...key, ...changes.args, ...guard },
        write(args, { scope, writer }, info) {
          const [answer, sought] = [answerFor(model, scope, info), soughtIn(args, scope.access)];
          const condition = writeFilter("guard", model, args, scope, info);
          return writer.update(answer, { sought, guard: condition, data: changes.read(args, scope), path: "data" });
        },
      });
    },
    upsert: () =>
      create &&
      update &&
      writeField(model, "upsert", {
        type,
        args: { ...key, create: { type: required(create) }, update: { type: required(update) } },
        write(args, { scope, writer }, info) {
          const { access } = scope;
          const [answer, sought] = [answerFor(model, scope, info), soughtIn(args, access)];
          const fresh = withKey(model, dataOf(scope, args, "create"), sought, access, "create");
          return writer.upsert(answer, { sought, create: fresh, update: dataOf(scope, args, "update") });
        },
      }),
    delete: () =>
      writeField(model, "delete", {
        type,
        args: { ...key, ...guard },
        write: (args, { scope, writer }, info) =>
          writer.delete(answerFor(model, scope, info), {
            sought: soughtIn(args, scope.access),
            guard: writeFilter("guard", model, args, scope, info),
          }),
      }),
  });
}
