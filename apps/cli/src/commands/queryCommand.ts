import { text } from "node:stream/consumers";
import { Command, InvalidArgumentError } from "commander";
import { explainOperation } from "@facet/api";
import { ADMIN, parseExactJson, stringifyExactJson, type Caller } from "@facet/model";
import { readCaller } from "@facet/server";
import { withFacet } from "../project/withFacet.js";
import { describeExplanation } from "./describeExplanation.js";
import { parseObject } from "./parseObject.js";

interface QueryOptions {
  readonly variables?: Record<string, unknown>;
  readonly as?: Caller;
  readonly explain?: boolean;
}

export function queryCommand(): Command {
  return new Command("query")
    .description("Run a query or mutation, and print the answer as JSON")
    .argument("<operation>", "the GraphQL text, or - to read it from standard input")
    .option("--variables <json>", "the variables, as a JSON object", parseVariables)
    .option("--as <json>", "the caller, in place of an admin. {} is anonymous", parseCaller)
    .option("--explain", "also print the rules, the SQL and its plans. Whatever it writes is rolled back")
    .action(async (operation: string, { variables, as = ADMIN, explain }: QueryOptions) => {
      const query = operation === "-" ? await text(process.stdin) : operation;
      const params = { query, variables };
      const explanation = explain ? await withFacet((facet) => explainOperation(facet, params, as)) : undefined;
      const result = explanation?.result ?? (await withFacet((facet) => facet.execute(params, as)));
      console.log(stringifyExactJson(result, 2));
      if (explanation) console.log(`\n${describeExplanation(explanation)}`);
      if (result.errors?.length) process.exitCode = 1;
    });
}

function parseVariables(json: string): Record<string, unknown> {
  return parseObject(json, '{"id": 5}', parseExactJson);
}

function parseCaller(json: string): Caller {
  const given = parseObject(json, '{"sub":"7","roles":["editor"],"claims":{"org":"A"}}');
  try {
    return readCaller(given);
  } catch (error) {
    throw new InvalidArgumentError((error as Error).message);
  }
}
