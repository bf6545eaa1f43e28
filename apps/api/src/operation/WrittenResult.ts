import { parseStoredJson } from "@facet/model";
import type { ExecutionResult } from "graphql";

/** A result without errors whose `data` is JSON already, so that it can be sent as it is. */
export class WrittenResult implements ExecutionResult {
  readonly errors?: undefined;

  constructor(private readonly json: string) {}

  get text(): string {
    return `{"data":${this.json}}`;
  }
}

export function asObject(result: ExecutionResult): ExecutionResult {
  return result instanceof WrittenResult ? (parseStoredJson(result.text) as ExecutionResult) : result;
}
