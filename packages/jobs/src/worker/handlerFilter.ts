import { Access, ADMIN, hasGap, StartupError, type Filter } from "@facet/model";
import { secureWhere } from "@facet/select";
import type { HandlerWork } from "../queue/deliveries.js";

/** A handler's `where`, checked. */
export function handlerFilter({ name, model, handler }: HandlerWork): Filter {
  try {
    if (hasGap(handler.options.where ?? {})) throw new Error("It holds undefined or NaN.");
    return secureWhere(model, handler.options.where, Access.of(ADMIN));
  } catch (cause) {
    throw new StartupError(`The \`where\` of the handler ${name} is wrong. ${(cause as Error).message}`, { cause });
  }
}
