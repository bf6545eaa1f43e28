import { validate } from "class-validator";
import type { Column, ModelDescription, Row } from "../description.js";
import { joinPath, type FieldProblems } from "../errors.js";
import { checkStoredValue, ValueProblem } from "./checkValue.js";
import { quickValidator } from "./quickValidator.js";

/**
 * Checks column values against their types and the class's class-validator rules. Returns them as Prisma takes
 * them, and adds what is wrong to `problems`.
 */
export async function validateColumns(
  model: ModelDescription,
  values: ReadonlyMap<Column, unknown>,
  path: string,
  problems: FieldProblems,
): Promise<Row> {
  const row: Row = {};
  const candidate: Row = {};
  for (const [column, input] of values) {
    const value = checkColumn(column, input);
    if (value instanceof ValueProblem) problems[joinPath(path, column.name)] = value.message;
    else if ((row[column.property] = value) !== null) candidate[column.property] = value;
  }
  if (!model.served || quickValidator(model)(candidate)) return row;

  Object.setPrototypeOf(candidate, model.served.target.prototype as object);
  for (const failure of await validate(candidate, { skipMissingProperties: true, forbidUnknownValues: false })) {
    const name = model.properties.get(failure.property)?.name ?? failure.property;
    const messages = Object.values(failure.constraints ?? { nested: `${name} is not valid` });
    // class-validator names the property, and the caller knows the field.
    const message = messages.join("; ").replaceAll(`${failure.property} `, `${name} `);
    problems[joinPath(path, name)] ??= message.endsWith(".") ? message : `${message}.`;
  }
  return row;
}

/** As `checkStoredValue`, for the whole value of a column, which may be null or a list. */
export function checkColumn(column: Column, input: unknown): unknown {
  if (input === null) {
    if (column.list) return [];
    return column.required ? new ValueProblem("Must have a value; it cannot be null.") : null;
  }
  if (!column.list) return checkStoredValue(column, input);
  if (!Array.isArray(input) || input.includes(null)) return new ValueProblem("Must be a list without nulls.");
  const items = input.map((item) => checkStoredValue(column, item));
  return items.find((item) => item instanceof ValueProblem) ?? items;
}
