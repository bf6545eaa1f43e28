import { getMetadataStorage } from "class-validator";
import type { Column } from "../description.js";

const verdicts = new WeakMap<Column, boolean>();

/** Whether the class has a validator on the column, which must then be shown each value. */
export function hasValidators(column: Column): boolean {
  let found = verdicts.get(column);
  if (found === undefined) {
    const target = column.model.served?.target;
    const all = target ? getMetadataStorage().getTargetValidationMetadatas(target, "", false, false) : [];
    verdicts.set(column, (found = all.some(({ propertyName }) => propertyName === column.property)));
  }
  return found;
}
