import { badInput, isPlainObject, type Limits } from "@facet/model";
import { checkRequestDepth } from "../limits/checkSource.js";
import { findDryRun, refuseDryRun } from "./findDryRun.js";
import { findIdempotencyKey, refuseIdempotencyKey } from "./idempotencyKey.js";

/** A mutation reads these, and itself refuses `dryRun` in another case or with a separator. */
const READ_EXTENSIONS = /^([dD]ry[-_ ]?[rR]un|idempotencyKey)$/;

/** Refuses an operation's parameters, on any transport, if they nest too deeply or ask for a safeguard in vain. */
export function checkParams(params: unknown, limits: Limits): void {
  checkRequestDepth(params, limits);
  if (!isPlainObject(params)) return;
  const { extensions = null } = params;
  const others = without(params, /^(query|variables|operationName|extensions)$/);
  if (extensions === null && Object.keys(others).length === 0) return;
  if (extensions !== null && !isPlainObject(extensions)) throw badInput({ extensions: "Must be an object." });
  const unread = without(extensions ?? {}, READ_EXTENSIONS);
  refuseDryRun(findDryRun(others) ?? findDryRun(unread, "extensions"));
  refuseIdempotencyKey(findIdempotencyKey(others) ?? findIdempotencyKey(unread, "extensions"));
}

function without(object: object, names: RegExp): object {
  return Object.fromEntries(Object.entries(object).filter(([name]) => !names.test(name)));
}
