import { text } from "node:stream/consumers";
import { Command, InvalidArgumentError } from "commander";
import { ADMIN, isPlainObject } from "@facet/model";
import { withFacet } from "../project/withFacet.js";

export function queryCommand(): Command {
  return new Command("query")
    .description("Run a query or mutation as admin, and print the answer as JSON")
    .argument("<operation>", "the GraphQL text, or - to read it from standard input")
    .option("--variables <json>", "the variables, as a JSON object", parseVariables)
    .action(async (operation: string, { variables }: { variables?: Record<string, unknown> }) => {
      const query = operation === "-" ? await text(process.stdin) : operation;
      const result = await withFacet((facet) => facet.execute({ query, variables }, ADMIN));
      console.log(JSON.stringify(result, null, 2));
      if (result.errors?.length) process.exitCode = 1;
    });
}

function parseVariables(json: string): Record<string, unknown> {
  const example = `Give a JSON object, such as '{"id": 5}'.`;
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch (error) {
    throw new InvalidArgumentError(`${(error as Error).message}. ${example}`);
  }
  if (!isPlainObject(value)) throw new InvalidArgumentError(example);
  return value;
}
