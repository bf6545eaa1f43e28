import { exactValue } from "../model/exactValue.js";
import { fieldNamed } from "../model/fieldSets.js";
import type { Model, Values } from "../model/Model.js";
import { hasPage } from "../model/rowIdentity.js";
import { whyNotRestorable } from "../model/whyNotRestorable.js";
import { lower } from "../model/wording.js";
import { rows } from "./rows.js";

/** What stands in the way of restoring a deleted row now, in words for the user; or null. */
export async function findObstacle(model: Model, recorded: Values): Promise<string | null> {
  const never = whyNotRestorable(model, recorded);
  if (never) return never;
  if (hasPage(model) && (await rows.read(model, recorded, ["__typename"])))
    return "A row with this key exists now. It has been restored already, or another has taken its key.";
  for (const { target, relation, label } of model.fields) {
    const key = relation?.foreignKey.map((name) => recorded[name] ?? null) ?? [];
    if (!target?.operations.count || key.length === 0 || key.includes(null)) continue;
    const where = Object.fromEntries(
      (relation?.references ?? []).map((name, index) => [
        name,
        { equals: exactValue(fieldNamed(target, name), key[index]) },
      ]),
    );
    const isItself = target === model && relation?.references.every((name, index) => recorded[name] === key[index]);
    if (!isItself && (await rows.count(target, where)) === 0)
      return `Its ${lower(label)} (${target.label} ${key.join(" · ")}) has been deleted too. Restore that first.`;
  }
  return null;
}
