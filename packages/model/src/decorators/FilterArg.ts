import { markField } from "./registry.js";

/** Adds an equality argument for this column to every list of the model. */
export function FilterArg(): PropertyDecorator {
  return markField({ filterArg: true });
}
