import type { Access, Filter, ModelDescription, Row } from "@facet/model";
import { keyFilter, planOf, selectionOf, type ReadScope } from "@facet/select";
import type { GraphQLResolveInfo } from "graphql";
import { keyReader } from "../resolve/keyArguments.js";
import { withKey } from "../resolve/withKey.js";
import { WriteData } from "../resolve/writeData.js";
import { writeFilter } from "../resolve/writeFilter.js";
import type { Answer } from "../write/RowWriter.js";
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
  const answerFor = (scope: ReadScope, info: GraphQLResolveInfo): Answer => ({
    plan: planOf(selectionOf(info, model), scope),
    final: true,
  });
  const dataOf = (scope: ReadScope, args: Row, name: string): Row =>
    new WriteData(scope).row(model, args[name] as Row, name);
  const targetOf = (args: Row, access: Access): Filter => {
    const given = readKey(args, access);
    return keyFilter(given.key, given.values);
  };

  return namedOperations(model, {
    create: () =>
      create &&
      writeField(model, "create", {
        type,
        args: { data: { type: required(create) } },
        write: (args, { scope, writer }, info) =>
          writer.create(model, dataOf(scope, args, "data"), "data", answerFor(scope, info)),
      }),
    update() {
      if (update === undefined) return undefined;
      const changes = updateArguments(types, model, update, Object.keys(key));
      return writeField(model, "update", {
        type,
        args: { ...key, ...changes.args, ...guard },
        write(args, { scope, writer }, info) {
          const [answer, target] = [answerFor(scope, info), targetOf(args, scope.access)];
          const condition = writeFilter("guard", model, args, scope, info);
          return writer.update(model, target, changes.read(args, scope), "data", condition, answer);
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
          const [answer, given] = [answerFor(scope, info), readKey(args, access)];
          const fresh = withKey(model, dataOf(scope, args, "create"), given, access, "create");
          const sought = { ...given, target: keyFilter(given.key, given.values) };
          return writer.upsert(model, sought, fresh, dataOf(scope, args, "update"), answer);
        },
      }),
    delete: () =>
      writeField(model, "delete", {
        type,
        args: { ...key, ...guard },
        write: (args, { scope, writer }, info) =>
          writer.deleteAndReturn(
            answerFor(scope, info).plan,
            targetOf(args, scope.access),
            writeFilter("guard", model, args, scope, info),
          ),
      }),
  });
}
