import { InvalidArgumentError } from "commander";
import { isPlainObject, parseUnroundedJson } from "@facet/model";

/** An option's JSON object. `like` is an example for the error. By default, a number that would be rounded is refused. */
export function parseObject(
  json: string,
  like: string,
  parse = (text: string): unknown => parseUnroundedJson(text, ""),
): Record<string, unknown> {
  const example = `Give a JSON object, such as '${like}'.`;
  let value: unknown;
  try {
    value = parse(json);
  } catch (error) {
    throw new InvalidArgumentError(`${(error as Error).message.replace(/\.$/, "")}. ${example}`);
  }
  if (!isPlainObject(value)) throw new InvalidArgumentError(example);
  return value;
}
