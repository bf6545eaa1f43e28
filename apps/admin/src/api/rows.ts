import { exactValue } from "../model/exactValue.js";
import { recordFields, selectionOf } from "../model/fieldSets.js";
import type { Field, Model, Values } from "../model/Model.js";
import { keyArguments } from "../model/rowIdentity.js";
import { ask, type AskOptions } from "./ask.js";

/** Some fields' new values. A relation's is the related row, or null. */
export type Changes = ReadonlyMap<Field, unknown>;

/** Arguments by name, each with its type and its value. */
type Arguments = Record<string, [type: string | null, value: unknown]>;

async function call<T>(
  model: Model,
  kind: keyof Model["operations"],
  given: Arguments,
  selection: string,
  options?: AskOptions,
): Promise<T> {
  const entries = Object.entries(given);
  const declared = entries.map(([name, [type]]) => `$${name}: ${type}!`).join(", ");
  const passed = entries.map(([name]) => `${name}: $${name}`).join(", ");
  const name = model.operations[kind];
  const word = ["lookup", "list", "count"].includes(kind) ? "query" : "mutation";
  const query = `${word} ${name}(${declared}) { result: ${name}(${passed}) ${selection && `{ ${selection} }`} }`;
  const variables = Object.fromEntries(entries.map(([argument, [, value]]) => [argument, value]));
  return (await ask<{ result: T }>(query, variables, options)).result;
}

function keyed(model: Model, key: Values): Arguments {
  return Object.fromEntries(
    model.key.map((field) => [field.keyArgument, [field.type, exactValue(field, key[field.name])]]),
  );
}

function bulk(model: Model, where: Values): Arguments {
  return { where: [model.inputs.where, where], all: ["Boolean", Object.keys(where).length === 0] };
}

export function dataOf(changes: Changes): Values {
  const input = ({ target }: Field, value: unknown): unknown =>
    !target ? value : value ? { connect: keyArguments(target, value as Values) } : { disconnect: true };
  return Object.fromEntries([...changes].map(([field, value]) => [field.name, input(field, exactValue(field, value))]));
}

/** The derived operations of a model. */
export const rows = {
  read: (model: Model, key: Values, selection = selectionOf(model, recordFields(model))): Promise<Values | null> =>
    call(model, "lookup", keyed(model, key), selection.join(" ")),

  list: (
    model: Model,
    where: Values,
    fields: readonly Field[],
    take: number,
    signal?: AbortSignal,
  ): Promise<Values[]> =>
    call(
      model,
      "list",
      { where: [model.inputs.where, where], take: ["Int", take] },
      selectionOf(model, fields).join(" "),
      { signal },
    ),

  count: (model: Model, where: Values, signal?: AbortSignal): Promise<number> =>
    call(model, "count", { where: [model.inputs.where, where] }, "", { signal }),

  create: (model: Model, data: Values, idempotencyKey?: string): Promise<Values> =>
    call(model, "create", { data: [model.inputs.create, data] }, ["__typename", ...selectionOf(model, [])].join(" "), {
      idempotencyKey,
    }),

  update(model: Model, key: Values, data: Values, guard: Values = {}): Promise<Values> {
    const given: Arguments = {
      ...keyed(model, key),
      data: [model.inputs.update, data],
      where: [model.inputs.where, guard],
    };
    return call(model, "update", given, selectionOf(model, []).join(" "));
  },

  delete: (model: Model, key: Values): Promise<Values> => call(model, "delete", keyed(model, key), "__typename"),

  updateMany: (model: Model, where: Values, data: Values): Promise<{ count: number }> =>
    call(model, "updateMany", { ...bulk(model, where), data: [model.inputs.update, data] }, "count"),

  deleteMany: (model: Model, where: Values): Promise<{ count: number }> =>
    call(model, "deleteMany", bulk(model, where), "count"),
};
