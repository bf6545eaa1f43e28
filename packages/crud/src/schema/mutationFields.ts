import {
  badInput,
  checkValue,
  sqlText,
  ValueProblem,
  type Column,
  joinPath,
  valueToText,
  type Access,
  type Filter,
  type ModelDescription,
  type Row,
} from "@facet/model";
import { keyFilter, planOf, selectionOf } from "@facet/select";
import { GraphQLBoolean, GraphQLInt, GraphQLObjectType, type GraphQLResolveInfo } from "graphql";
import type { RequestContext } from "../context/RequestContext.js";
import { keyReader, type GivenKey } from "../resolve/keyArguments.js";
import { WriteData } from "../resolve/writeData.js";
import { writeFilter } from "../resolve/writeFilter.js";
import { writeRule } from "../write/prepareWrite.js";
import type { Answer } from "../write/RowWriter.js";
import { whereInput } from "./filterInputs.js";
import { namedOperations } from "./namedOperations.js";
import { listOf, required, type FieldConfig, type Types } from "./Types.js";
import { dataInput, keyArguments } from "./writeInputs.js";

export function mutationFields(types: Types, model: ModelDescription): Record<string, FieldConfig> {
  if (model.view) return {};
  const row = required(types.object(model));
  const count = required(
    types.once(
      "WriteCount",
      (name) => new GraphQLObjectType({ name, fields: { count: { type: required(GraphQLInt) } } }),
    ),
  );
  const [create, update] = [dataInput(types, model, "create"), dataInput(types, model, "update")];
  const where = whereInput(types, model);
  const key = keyArguments(types, model);
  const guard = { where: { type: where, description: "A guard: CONFLICT when the row no longer matches it." } };
  const bulk = {
    where: { type: required(where) },
    all: { type: GraphQLBoolean, description: "Lets `where: {}` mean every row." },
  };

  const readKey = keyReader(model);
  const answerFor = ({ scope }: RequestContext, info: GraphQLResolveInfo): Answer => ({
    plan: planOf(selectionOf(info, model), scope),
    final: true,
  });
  const dataOf = ({ scope }: RequestContext, args: Row, name = "data"): Row =>
    new WriteData(scope).row(model, args[name] as Row, name);
  const targetOf = (args: Row, access: Access): Filter => {
    const given = readKey(args, access);
    return keyFilter(given.key, given.values);
  };
  /** A caller who may not do this at all hears that first, whatever else is wrong with its input. */
  const allowedTo = (action: "create" | "update" | "delete", config: FieldConfig): FieldConfig => ({
    ...config,
    resolve(source, args, context, info) {
      writeRule(context.scope.access, model, action);
      return config.resolve?.(source, args, context, info);
    },
  });

  return namedOperations(model, {
    create: () =>
      create &&
      allowedTo("create", {
        type: row,
        args: { data: { type: required(create) } },
        resolve: (_, args, context, info) =>
          context.writer.create(model, dataOf(context, args), "data", answerFor(context, info)),
      }),
    update: () =>
      update &&
      allowedTo("update", {
        type: row,
        args: { ...key, data: { type: required(update) }, ...guard },
        resolve(_, args, context, info) {
          const { access } = context.scope;
          const [answer, target] = [answerFor(context, info), targetOf(args, access)];
          const condition = writeFilter("guard", model, args, context.scope, info);
          return context.writer.update(model, target, dataOf(context, args), "data", condition, answer);
        },
      }),
    upsert: () =>
      create &&
      update && {
        type: row,
        args: { ...key, create: { type: required(create) }, update: { type: required(update) } },
        resolve(_, args, context, info) {
          const { access } = context.scope;
          if (access.rows(model, "create") === false) writeRule(access, model, "update");
          const [answer, given] = [answerFor(context, info), readKey(args, access)];
          const fresh = withKey(model, dataOf(context, args, "create"), given, access);
          const sought = { ...given, target: keyFilter(given.key, given.values) };
          return context.writer.upsert(model, sought, fresh, dataOf(context, args, "update"), answer);
        },
      },
    delete: () =>
      allowedTo("delete", {
        type: row,
        args: { ...key, ...guard },
        resolve(_, args, context, info) {
          const { access } = context.scope;
          return context.writer.deleteAndReturn(
            answerFor(context, info).plan,
            targetOf(args, access),
            writeFilter("guard", model, args, context.scope, info),
          );
        },
      }),
    createMany: () =>
      create &&
      allowedTo("create", {
        type: count,
        args: { data: { type: required(listOf(create)) } },
        async resolve(_, args, { scope, writer }) {
          const data = new WriteData(scope);
          const rows = (args.data as Row[]).map((input, index) => data.row(model, input, joinPath("data", index)));
          return { count: await writer.createMany(model, rows, "data") };
        },
      }),
    updateMany: () =>
      update &&
      allowedTo("update", {
        type: count,
        args: { ...bulk, data: { type: required(update) } },
        async resolve(_, args, context, info) {
          const filter = writeFilter("bulk", model, args, context.scope, info);
          return { count: await context.writer.updateMany(model, filter, dataOf(context, args), "data") };
        },
      }),
    deleteMany: () =>
      allowedTo("delete", {
        type: count,
        args: bulk,
        resolve: async (_, args, { scope, writer }, info) => ({
          count: await writer.deleteMany(model, writeFilter("bulk", model, args, scope, info)),
        }),
      }),
  });
}

/** Whether the two are spellings of one value. Where they may be, the key's own is what is written. */
function isSameKey(column: Column, own: unknown, sought: unknown): boolean {
  const spelling = (value: unknown): string => {
    const checked = checkValue(column, value);
    const text = checked instanceof ValueProblem ? "" : sqlText(column, checked);
    return column.nativeType === "Citext" ? text.toLowerCase() : column.nativeType === "Char" ? text.trimEnd() : text;
  };
  return spelling(own) === spelling(sought);
}

/** A row that an upsert creates gets the key that it was sought by, unless the caller may not choose that key. */
function withKey(model: ModelDescription, data: Row, { key, values }: GivenKey, access: Access): Row {
  const completed = { ...data };
  for (const column of key) {
    const { property, name } = column;
    const own = data[property] ?? undefined;
    if (own !== undefined && !isSameKey(column, own, values[property])) {
      throw badInput({
        [joinPath("create", name)]:
          `Must be the key's own value, ${valueToText(column, values[property])}, or be left out.`,
      });
    }
    const linked = model.relations.some(
      (relation) => relation.property in data && relation.foreignKey.includes(column),
    );
    if (!linked && !(column.autoincrement && access.writable(column) === false)) completed[property] = values[property];
  }
  return completed;
}
