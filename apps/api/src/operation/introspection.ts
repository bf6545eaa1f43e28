import { isAdmin, isAnonymous, isPlainObject, type Caller } from "@facet/model";
import type { DocumentNode, GraphQLFormattedError } from "graphql";
import type { Settings } from "../settings/settings.js";
import { namesField } from "./namesField.js";

/** The fields that describe the schema: GraphQL's own, Federation's and the dashboard's. */
const DESCRIBING = new Set(["__schema", "__type", "_service", "facetModels"]);
const SUGGESTION = / Did you mean [^?]*\?/g;

const verdicts = new WeakMap<DocumentNode, boolean>();

export function mayIntrospect(caller: Caller, { introspection }: Pick<Settings, "introspection">): boolean {
  return introspection === "anyone" || (introspection === "admin" ? isAdmin(caller) : !isAnonymous(caller));
}

export function introspects(document: DocumentNode): boolean {
  let found = verdicts.get(document);
  if (found === undefined) verdicts.set(document, (found = namesField(document, DESCRIBING)));
  return found;
}

/** The names that graphql-js suggests for a misspelt one would give the schema away, a few at a time. */
export function withoutSuggestions(error: GraphQLFormattedError): GraphQLFormattedError {
  const plain = (text: unknown): string => String(text).replace(SUGGESTION, "");
  const fields = error.extensions?.fields;
  const mended = isPlainObject(fields) && {
    fields: Object.fromEntries(Object.entries(fields).map(([path, text]) => [path, plain(text)])),
  };
  return { ...error, message: plain(error.message), extensions: { ...error.extensions, ...mended } };
}
