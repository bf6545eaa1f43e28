import { FacetError, type Limits } from "@facet/model";
import { GraphQLError, parse, specifiedRules, validate } from "graphql";
import type { DocumentNode, GraphQLSchema, ValidationRule } from "graphql";
import { LRUCache } from "lru-cache";
import { checkShape } from "../limits/checkShape.js";
import { checkSource } from "../limits/checkSource.js";
import { NoRoundedLiteralsRule } from "./NoRoundedLiteralsRule.js";
import { withExample } from "./withExample.js";

/** A parsed document takes some fifty times the memory of its text. */
const CACHED_CHARACTERS = 1_000_000;
const BOUNDS = {
  max: 1_000,
  maxSize: CACHED_CHARACTERS,
  maxEntrySize: CACHED_CHARACTERS / 10,
  sizeCalculation: (_: unknown, text: string) => text.length,
};

export function asGraphQLError(error: unknown, code: string): GraphQLError {
  if (error instanceof FacetError)
    return new GraphQLError(error.message, { originalError: error, extensions: { ...error.extensions } });
  if (!(error instanceof GraphQLError)) throw error;
  error.extensions.code ??= code;
  return error;
}

/** Parses and validates texts within the limits, and keeps the outcome for those that recur. */
export class Documents {
  private readonly parsed = new LRUCache<string, DocumentNode>(BOUNDS);
  /** A document is kept only once its text has come twice, so that those which never come again die young. */
  private readonly seen = new LRUCache<string, true>(BOUNDS);
  private readonly verdicts = new WeakMap<DocumentNode, readonly GraphQLError[]>();
  private readonly rules: readonly ValidationRule[];

  constructor(
    private readonly schema: GraphQLSchema,
    private readonly limits: Limits,
    extraRules: readonly ValidationRule[],
  ) {
    this.rules = [...specifiedRules, NoRoundedLiteralsRule, ...extraRules];
  }

  parse(text: string): DocumentNode {
    let document = this.parsed.get(text);
    if (document) return document;
    try {
      checkSource(text, this.limits);
      document = parse(text);
    } catch (error) {
      throw asGraphQLError(error, "GRAPHQL_PARSE_FAILED");
    }
    if (this.seen.delete(text)) this.parsed.set(text, document);
    else this.seen.set(text, true);
    return document;
  }

  validate(document: DocumentNode): readonly GraphQLError[] {
    let errors = this.verdicts.get(document);
    if (errors) return errors;
    let found: readonly unknown[];
    try {
      checkShape(document, this.limits);
      found = validate(this.schema, document, this.rules);
    } catch (error) {
      found = [error];
    }
    errors = found.map((error) => asGraphQLError(error, "GRAPHQL_VALIDATION_FAILED"));
    for (const error of errors) error.message = withExample(error.message);
    this.verdicts.set(document, errors);
    return errors;
  }
}
