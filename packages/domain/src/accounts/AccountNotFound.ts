import { type Context, FacetError } from "facet-graphql";
import type { GraphQLFormattedError } from "graphql";
import Negotiator from "negotiator";

const MESSAGES: Readonly<Record<string, (sought: string) => string>> = {
  en: (sought) => `There is no account "${sought}".`,
  de: (sought) => `Es gibt kein Konto „${sought}“.`,
  es: (sought) => `No existe la cuenta «${sought}».`,
  fr: (sought) => `Le compte « ${sought} » n'existe pas.`,
};

export class AccountNotFound extends FacetError {
  constructor(readonly sought: string) {
    super("NOT_FOUND", MESSAGES.en?.(sought) ?? "");
  }
}

/** A `formatError` for facet.config.ts, which words this module's own error in the caller's language. */
export function translateAccountErrors(
  original: unknown,
  formatted: GraphQLFormattedError,
  context: Context,
): GraphQLFormattedError {
  if (!(original instanceof AccountNotFound)) return formatted;
  const negotiator = new Negotiator({ headers: { "accept-language": context.headers.get("accept-language") ?? "en" } });
  const translate = MESSAGES[negotiator.language(Object.keys(MESSAGES)) ?? "en"];
  return { ...formatted, message: translate?.(original.sought) ?? formatted.message };
}
