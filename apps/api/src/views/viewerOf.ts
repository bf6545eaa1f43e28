import {
  callerIdentity,
  claimOf,
  implies,
  isAnonymous,
  lacksTenant,
  type Access,
  type ModelDescription,
} from "@facet/model";
import type { Viewer } from "./savedViews.js";

/** Whether the rules leave the caller every row of its tenant. */
function reachesAll(access: Access, model: ModelDescription, action: "read" | "update"): boolean {
  const allowed = access.rowsDeletedOrNot(model, action);
  return allowed !== false && implies(access.confinement(model), allowed);
}

/**
 * A shared view stands in the menu of everyone in the tenant, so it takes someone who looks after the whole list. That also
 * keeps it from those whose rules, and not the setting `tenant`, hold them to one organisation.
 */
export function canShare(access: Access, model: ModelDescription): boolean {
  return reachesAll(access, model, "read") && reachesAll(access, model, "update");
}

/** What a model's views are kept under. It stays when the model is renamed. */
export function listName({ recording, name }: ModelDescription): string {
  return recording?.listName ?? name;
}

/** Undefined for a caller who has no views of the model, since it is anonymous, has no tenant or may not read it. */
export function viewerOf(access: Access, model: ModelDescription): Viewer | undefined {
  const { caller } = access;
  if (isAnonymous(caller) || lacksTenant(caller, model.tenancy) || access.rows(model, "read") === false)
    return undefined;
  const claim = model.tenancy && claimOf(caller.claims, model.tenancy.claim);
  const tenant = claim === undefined ? null : JSON.stringify(typeof claim === "object" ? claim : String(claim));
  // A person keeps their views through a change of roles or claims, and a new key for the same subject has them too.
  const person = caller.sub === undefined ? caller.label && ["label", caller.label] : ["subject", caller.sub];
  // Without `tenant`, any claim may be the one by which a rule tells organisations apart.
  const isPlaced = model.tenancy !== undefined || caller.claims === undefined || reachesAll(access, model, "read");
  const identity = person && isPlaced ? JSON.stringify([...person, caller.claims?.iss]) : callerIdentity(caller);
  return { model: listName(model), tenant, identity };
}
