import * as classValidator from "class-validator";
import { getMetadataStorage } from "type-graphql";
import type { Column, ColumnType, ModelDescription } from "../description.js";
import { BigIntScalar, DecimalScalar } from "../scalars.js";
import { compareExactly, NUMBER_VALIDATORS, type Validator } from "../values/compareExactly.js";

/** class-validator exports the name of each of its own validators as a constant. */
const BUILT_IN = new Set<unknown>(Object.values(classValidator));
const ANY_VALUE = /^(is(Not)?(Empty|In)|equals|notEquals|is(Defined|Enum|Instance|Object|NotEmptyObject))$/;
const NUMBERS: readonly ColumnType[] = ["Int", "Float", "Decimal", "BigInt"];
/** Decimals and big integers are text in the API, and so to a validator of text. */
const TEXTS: readonly ColumnType[] = ["String", "Enum", "Decimal", "BigInt"];

/** Has the validators of numbers take a class's decimals and big integers. Returns those that no value could pass. */
export function fitValidators(model: ModelDescription): string[] {
  const target = model.served?.target as object;
  return model.columns.flatMap((column) =>
    validatorsOf(target, column.property).flatMap((validator) => {
      if (column.type === "Decimal" || column.type === "BigInt") compareExactly(validator);
      const problem = column.type === "Json" && !column.list ? undefined : misfit(column, validator);
      return problem ? `${model.name}.${column.property}: the validator ${validator.name} ${problem}` : [];
    }),
  );
}

/** The same for the classes of hand-written resolvers' inputs, which TypeGraphQL validates. */
export function fitInputValidators(): void {
  const { inputTypes, argumentTypes } = getMetadataStorage();
  for (const { target, fields = [] } of [...inputTypes, ...argumentTypes]) {
    const exact = fields.filter(({ getType }) => getType() === DecimalScalar || getType() === BigIntScalar);
    for (const { name } of exact) validatorsOf(target, name).forEach(compareExactly);
  }
}

/** class-validator's own validators on a property of a class, or of the classes that it extends. */
function validatorsOf(target: object, property: string): Validator[] {
  const storage = classValidator.getMetadataStorage();
  return storage
    .getTargetValidationMetadatas(target as () => void, "", false, false)
    .filter(({ propertyName }) => propertyName === property)
    .flatMap(({ constraintCls, each }) =>
      storage
        .getTargetValidatorConstraints(constraintCls)
        .filter(({ name }) => BUILT_IN.has(name))
        .map(({ name }) => ({ name, each, prototype: constraintCls.prototype as Validator["prototype"] })),
    );
}

function misfit({ type, list }: Column, { name, each }: Validator): string | undefined {
  if (ANY_VALUE.test(name)) return undefined;
  if (/^(array|isArray)/.test(name)) {
    if (!list) return "is for lists, and this column is none. Remove it.";
    return each && type !== "Json" ? "is for the whole list. Remove its `each`." : undefined;
  }
  if (list && !each) return "would refuse every list. Give it `{ each: true }`.";
  const [kind, types] = valuesFor(name);
  if (type === "Json" || types.includes(type)) return undefined;
  return `is for ${kind}, so it would refuse every value of this ${type} column. Remove it, or use one that fits.`;
}

function valuesFor(name: string): [kind: string, types: readonly ColumnType[]] {
  if (NUMBER_VALIDATORS.includes(name)) return ["numbers", NUMBERS];
  if (/^(min|max|is)Date$/.test(name)) return ["dates", ["DateTime"]];
  if (name === "isBoolean") return ["booleans", ["Boolean"]];
  return /^is(Latitude|Longitude)$/.test(name) ? ["numbers", [...NUMBERS, "String"]] : ["text", TEXTS];
}
