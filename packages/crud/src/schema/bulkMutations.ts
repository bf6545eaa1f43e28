import { badInput, joinPath, type Column, type ModelDescription, type NewRowsOptions, type Row } from "@facet/model";
import { planOf, selectionOf, type Plan, type ReadScope } from "@facet/select";
import { GraphQLBoolean, GraphQLEnumType, GraphQLInt, GraphQLObjectType, type GraphQLResolveInfo } from "graphql";
import { exposedKeys, keyOfColumns, withoutTenant } from "../resolve/keyArguments.js";
import { WriteData } from "../resolve/writeData.js";
import { writeFilter } from "../resolve/writeFilter.js";
import { whereInput } from "./filterInputs.js";
import { namedOperations } from "./namedOperations.js";
import { standsFor } from "./standsFor.js";
import { fieldMap, listOf, required, type FieldConfig, type Types } from "./Types.js";
import { updateArguments } from "./updateArguments.js";
import { writeField } from "./writeField.js";
import { dataInput, isWritable } from "./writeInputs.js";

type Key = ModelDescription["uniqueKeys"][number];

/** Tells the cost limit that the answer has a row for each item of `data`. */
const SIZED_BY_DATA = { facetSizedBy: "data" };

const SKIP_DUPLICATES = {
  skipDuplicates: { type: GraphQLBoolean, description: "Leaves out each row that a unique key has no room for." },
};

function newRowsOptions({ skipDuplicates }: Row): NewRowsOptions {
  return { path: "data", skipDuplicates: skipDuplicates === true };
}

/** The mutations that write many rows, and answer with their number or with the rows. */
export function bulkMutations(types: Types, model: ModelDescription): Record<string, FieldConfig> {
  const rows = required(listOf(types.object(model)));
  const count = required(
    types.once(
      "WriteCount",
      (name) => new GraphQLObjectType({ name, fields: { count: { type: required(GraphQLInt) } } }),
    ),
  );
  const [create, update] = [dataInput(types, model, "create"), dataInput(types, model, "update")];
  const filter = {
    where: { type: required(whereInput(types, model)) },
    all: { type: GraphQLBoolean, description: "Lets `where: {}` mean every row." },
  };
  const list = create && { data: { type: required(listOf(create)) } };
  const changes = update && model.operations.updateMany ? updateArguments(types, model, update) : undefined;
  const keys = upsertKeys(model);

  const planFor = (scope: ReadScope, info: GraphQLResolveInfo): Plan => planOf(selectionOf(info, model), scope);
  const listIn = (args: Row, scope: ReadScope): Row[] => {
    const data = new WriteData(scope);
    return (args.data as Row[]).map((input, index) => data.row(model, input, joinPath("data", index)));
  };

  return namedOperations(model, {
    createMany: () =>
      list &&
      writeField(model, "create", {
        type: count,
        args: { ...list, ...SKIP_DUPLICATES },
        write: async (args, { scope, writer }) => ({
          count: await writer.createMany(model, listIn(args, scope), newRowsOptions(args)),
        }),
      }),
    updateMany: () =>
      changes &&
      writeField(model, "update", {
        type: count,
        args: { ...filter, ...changes.args },
        async write(args, { scope, writer }, info) {
          const where = writeFilter("bulk", model, args, scope, info);
          return { count: await writer.updateMany(model, where, { data: changes.read(args, scope), path: "data" }) };
        },
      }),
    deleteMany: () =>
      writeField(model, "delete", {
        type: count,
        args: filter,
        write: async (args, { scope, writer }, info) => ({
          count: await writer.deleteMany(model, writeFilter("bulk", model, args, scope, info)),
        }),
      }),
    createManyAndReturn: () =>
      list &&
      writeField(model, "create", {
        type: rows,
        args: { ...list, ...SKIP_DUPLICATES },
        extensions: SIZED_BY_DATA,
        write: (args, { scope, writer }, info) =>
          writer.createManyAndReturn(planFor(scope, info), listIn(args, scope), newRowsOptions(args)),
      }),
    updateManyAndReturn: () =>
      changes &&
      writeField(model, "update", {
        type: rows,
        args: { ...filter, ...changes.args },
        write(args, { scope, writer }, info) {
          const where = writeFilter("bulk", model, args, scope, info);
          return writer.updateManyAndReturn(planFor(scope, info), where, {
            data: changes.read(args, scope),
            path: "data",
          });
        },
      }),
    upsertMany() {
      if (!list || !update || keys.length === 0) return undefined;
      const columns = keys.flatMap((key) => key.columns).filter(({ exposed }) => exposed);
      const values = fieldMap(columns.map((column) => [column.name, standsFor(column, "filtered", {})]));
      const by = types.of(model, "UpsertKey", (name) => new GraphQLEnumType({ name, values }));
      return writeField(model, "upsert", {
        type: rows,
        args: { by: { type: required(listOf(by)), description: "The fields of one unique key." }, ...list },
        extensions: SIZED_BY_DATA,
        write: (args, { scope, writer }, info) =>
          writer.upsertMany(
            planFor(scope, info),
            keyNamed(model, keys, args.by as string[]),
            listIn(args, scope),
            "data",
          ),
      });
    },
  });
}

/** The unique keys that a row of `data` can give. GraphQL reserves three words in enums. */
function upsertKeys(model: ModelDescription): Key[] {
  const fits = (column: Column): boolean => isWritable(column, "create") && !/^(true|false|null)$/.test(column.name);
  return exposedKeys(model).filter(({ columns }) => withoutTenant(columns).every(fits));
}

function keyNamed(model: ModelDescription, keys: readonly Key[], names: readonly string[]): readonly Column[] {
  const found = keyOfColumns(
    keys,
    names.map((name) => model.fields.get(name) as Column),
  );
  if (found) return found.columns;
  const choices = keys.map(
    ({ columns }) =>
      `[${withoutTenant(columns)
        .map(({ name }) => name)
        .join(", ")}]`,
  );
  throw badInput({ by: `Give exactly one key of ${model.name}: ${choices.join(", or ")}.` });
}
