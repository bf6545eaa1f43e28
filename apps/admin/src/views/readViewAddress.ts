import { readAddress, type ListAddress } from "../list/listAddress.js";
import { nameOf, readSubject, type Condition } from "../model/conditions.js";
import type { Model } from "../model/Model.js";

/** What a saved view asks. One that 0.2.0 stored may have a filter that is an object, or a condition with the test `not`. */
export function readViewAddress(model: Model, stored: string): ListAddress {
  const address = readAddress(model, stored);
  const entries = objectFilter(stored);
  const group = entries?.filter(([name]) => name !== "q");
  const groups = group ? [group].filter(({ length }) => length > 0) : address.groups;
  return {
    ...address,
    q: address.q || (entries?.find(([name]) => name === "q")?.[1] ?? ""),
    groups: groups.map((conditions) => conditions.flatMap((condition) => withoutNot(model, condition))),
  };
}

/** Such a filter is one group, with the search as `q`. */
function objectFilter(stored: string): Condition[] | undefined {
  const text = new URLSearchParams(stored).get("filter") ?? "";
  if (!text.trimStart().startsWith("{")) return undefined;
  try {
    const given = Object.entries(JSON.parse(text) as object).filter(([, value]) => value !== "" && value !== null);
    return given.map(([name, value]) => [name, ...[value].flat().map(String)]);
  } catch {
    return undefined;
  }
}

/** `not` is "is not" for the rows that have a value. */
function withoutNot(model: Model, condition: Condition): Condition[] {
  const [name, ...values] = condition;
  const subject = name.endsWith(":not") ? readSubject(model, name.replace(/not$/, "isNot")) : undefined;
  if (!subject || subject.field.target) return [condition];
  const isNot: Condition = [nameOf(subject), ...values];
  if (subject.field.required) return [isNot];
  // Two different related rows could meet the two conditions, so this one is left to show that it cannot be used.
  if (subject.via.some(({ list }) => list)) return [condition];
  return [isNot, [nameOf({ ...subject, test: "filled" })]];
}
