import type { ModelDescription } from "../description.js";
import { or, toWhere, type Filter } from "./filter.js";
import { both } from "./implies.js";
import { relationPart, rewriteConditions } from "./rewriteConditions.js";

/** A rule's simplified filter, to which the related rows that `softDelete` hides do not exist, at any depth. */
export function ignoreDeletedRows(model: ModelDescription, filter: Filter): Filter {
  return rewriteConditions(model, filter, (field, condition) => {
    const on = (test: unknown): Filter => ({ [field.property]: test });
    if (field.kind === "column") return on(condition);
    const [word, given] = relationPart(condition);
    const inner = given === null ? null : ignoreDeletedRows(field.target, given);
    const mark = field.target.softDelete?.property;
    if (mark === undefined) return on({ [word]: inner === null ? null : toWhere(inner) });
    const present = { [mark]: null };
    if (inner === null) return on({ [word === "is" ? "isNot" : "is"]: present });
    return on({ [word]: toWhere(word === "every" ? or([{ [mark]: { not: null } }, inner]) : both(inner, present)) });
  });
}
