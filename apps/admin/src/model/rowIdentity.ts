import type { Field, Model, Row, Values } from "./Model.js";
import { shapeOf } from "./shapeOf.js";

/** A key as one step of an address. It has no `%`, which routers decode, and is never the route word `create`. */
export function idOf(model: Model, values: Values): string {
  const escape = (unit: string): string => `~${unit.charCodeAt(0).toString(16)}~`;
  const part = ({ name }: Field): string => String(values[name]).replace(/[^\w-]|^c(?=reate$)/gi, escape) || "~";
  return model.key.map(part).join(",");
}

export function keyOf(model: Model, id: string): Values {
  const parts = id.split(",");
  const valueOf = (field: Field, part = ""): unknown => {
    const text = part.replace(/^~$|~(\w+)~/g, (_, code?: string) =>
      code ? String.fromCharCode(parseInt(code, 16)) : "",
    );
    const shape = shapeOf(field);
    return shape === "integer" || shape === "float" ? Number(text) : shape === "boolean" ? text === "true" : text;
  };
  return Object.fromEntries(model.key.map((field, index) => [field.name, valueOf(field, parts[index])]));
}

export function toRow(model: Model, values: Values, index = 0): Row {
  return { id: model.key.length > 0 ? idOf(model, values) : String(index), values };
}

/** The filter that matches just this row. */
export function keyFilter(model: Model, values: Values): Values {
  return Object.fromEntries(model.key.map(({ name }) => [name, { equals: values[name] }]));
}

/** The row's key as a lookup's arguments, or as what `connect` takes. */
export function keyArguments(model: Model, values: Values): Values {
  return Object.fromEntries(model.key.map(({ name, keyArgument }) => [keyArgument, values[name]]));
}

export function keyText(model: Model, values: Values): string {
  return model.key.map(({ name }) => String(values[name])).join(" · ");
}

export function labelOf(model: Model, values: Values): string {
  const name = model.naming.map((field) => values[field.name] ?? "").join(" ");
  return name.trim().slice(0, 200) || `${model.label} ${keyText(model, values)}`;
}

export function hasPage(model: Model): boolean {
  return model.key.length > 0 && model.operations.lookup !== null;
}

export function pathOf(model: Model, values: Values): string {
  return `/${model.name}/${idOf(model, values)}`;
}
