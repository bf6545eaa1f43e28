import { getMetadataStorage, ValidationTypes } from "class-validator";
import type { ModelDescription, Row } from "../description.js";

const validators = new WeakMap<ModelDescription, (row: Row) => boolean>();

/**
 * Says whether a row surely passes its class's validators, at a fraction of the cost of `validate`, which gathers
 * the class's metadata anew for each row. A row that is not sure to pass goes to `validate` for the verdict.
 */
export function quickValidator(model: ModelDescription): (row: Row) => boolean {
  const validator = validators.get(model) ?? gather(model);
  validators.set(model, validator);
  return validator;
}

function gather(model: ModelDescription): (row: Row) => boolean {
  const target = model.served?.target;
  if (target === undefined) return () => true;
  const storage = getMetadataStorage();
  const checks: ((candidate: Row) => boolean)[] = [];
  for (const metadata of storage.getTargetValidationMetadatas(target, undefined as unknown as string, false, false)) {
    // A condition only ever takes checks away.
    if (metadata.type === ValidationTypes.CONDITIONAL_VALIDATION) continue;
    if (metadata.type !== ValidationTypes.CUSTOM_VALIDATION) return () => false;
    const { propertyName: property, constraints, each } = metadata;
    for (const constraint of storage.getTargetValidatorConstraints(metadata.constraintCls)) {
      if (constraint.async) return () => false;
      checks.push((object) => {
        const value = object[property];
        if (value === undefined || value === null) return true;
        const details = { targetName: target.name, property, object, value, constraints };
        const passes = (item: unknown): boolean => constraint.instance.validate(item, details) === true;
        return each && Array.isArray(value) ? value.every(passes) : passes(value);
      });
    }
  }
  if (checks.length === 0) return () => true;
  return (row) => {
    const candidate = Object.create(target.prototype as object) as Row;
    try {
      for (const property in row) if (row[property] !== null) candidate[property] = row[property];
      return checks.every((check) => check(candidate));
    } catch {
      // The validator may rely on a condition that was passed over above.
      return false;
    }
  };
}
