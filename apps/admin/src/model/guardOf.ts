import { hasLongNumber, printJson } from "./exactJson.js";
import { exactValue } from "./exactValue.js";
import type { Field, Values } from "./Model.js";
import { HIDDEN_ROW } from "./relatedFields.js";
import { keyFilter } from "./rowIdentity.js";

/** The filter that a row passes while these fields keep these values. A field that no filter can test is left out. */
export function guardOf(fields: readonly Field[], values: Values): Values {
  const guard: Values = {};
  for (const field of fields) {
    const { name, target, filters } = field;
    const value = values[name];
    if (value === undefined || (target && (value as Values | null)?.[HIDDEN_ROW])) continue;
    if (target && filters.includes("is")) guard[name] = { is: value && keyFilter(target, value as Values) };
    else if (filters.includes("equals") && !hasLongNumber(printJson(value)))
      guard[name] = { equals: exactValue(field, value) };
  }
  return guard;
}
