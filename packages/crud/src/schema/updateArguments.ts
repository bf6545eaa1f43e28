import { badInput, joinPath, Names, type Column, type ModelDescription, type Row } from "@facet/model";
import type { ReadScope } from "@facet/select";
import { GraphQLInputObjectType, type GraphQLFieldConfigArgumentMap, type GraphQLInputFieldConfigMap } from "graphql";
import { WriteData } from "../resolve/writeData.js";
import { ColumnOperation, operatorOf, OPERATORS, type Operator } from "@facet/write";
import { standsFor } from "./standsFor.js";
import { exposedColumns, fieldMap, type Types } from "./Types.js";
import { columnInput, isWritable } from "./writeInputs.js";

const INPUTS: Readonly<Record<Operator, { suffix: string; description: string }>> = {
  increment: { suffix: "Increment", description: "Amounts to add to the stored numbers. A negative one subtracts." },
  push: { suffix: "Push", description: "Items to add to the ends of the stored lists." },
  merge: {
    suffix: "Merge",
    description: "Objects to merge into the stored ones, at every depth. A null removes its key.",
  },
};

/** The arguments that say what an update changes, and the reader of the writer's data from them. */
export interface UpdateArguments {
  readonly args: GraphQLFieldConfigArgumentMap;
  readonly read: (args: Row, scope: ReadScope) => Row;
}

/** `data`, and each operator that a column takes. An operator's name yields to the arguments that are `taken`. */
export function updateArguments(
  types: Types,
  model: ModelDescription,
  data: GraphQLInputObjectType,
  taken: readonly string[] = [],
): UpdateArguments {
  const names = new Names(taken, types.description.notices);
  const writable = exposedColumns(model).filter((column) => isWritable(column, "update"));
  const operators: GraphQLFieldConfigArgumentMap = {};
  for (const operator of OPERATORS) {
    const columns = writable.filter((column) => operatorOf(column) === operator);
    if (columns.length === 0) continue;
    const { suffix, description } = INPUTS[operator];
    const fields = (): GraphQLInputFieldConfigMap =>
      fieldMap(
        columns.map((column) => [column.name, standsFor(column, "written", { type: columnInput(types, column) })]),
      );
    const type = types.of(model, suffix, (name) => new GraphQLInputObjectType({ name, description, fields }));
    operators[names.claim(operator, `The argument ${operator} of ${model.operations.update}`)] = { type };
  }
  return {
    args: { data: { type: data }, ...operators },
    read: (args, scope) => readUpdate(model, Object.keys(operators), args, scope),
  };
}

function readUpdate(model: ModelDescription, operators: readonly string[], args: Row, scope: ReadScope): Row {
  if (!args.data && !operators.some((name) => args[name])) {
    throw badInput({
      data: operators.length > 0 ? `Is required, unless ${operators.join(" or ")} is given.` : "Is required.",
    });
  }
  const data = new WriteData(scope).row(model, (args.data ?? {}) as Row, "data");
  for (const operator of operators) {
    for (const [name, operand] of Object.entries(args[operator] ?? {})) {
      const [column, path] = [model.fields.get(name) as Column, joinPath(operator, name)];
      if (Object.hasOwn(data, column.property))
        throw badInput({ [path]: `Give either this or data.${name}, not both.` });
      data[column.property] = new ColumnOperation(column, operatorOf(column) as Operator, operand, path);
    }
  }
  return data;
}
