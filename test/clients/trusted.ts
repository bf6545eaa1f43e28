import { HttpLink } from "@apollo/client";
import { PersistedQueryLink } from "@apollo/client/link/persisted-queries";
import { cacheExchange, fetchExchange } from "@urql/core";
import { persistedExchange } from "@urql/exchange-persisted";

const idOf = (document: object) => (document as { __meta__: { hash: string } }).__meta__.hash;

export const apolloLink = (options: HttpLink.Options) =>
  new PersistedQueryLink({ generateHash: idOf }).concat(new HttpLink(options));

export const urqlExchanges = [
  cacheExchange,
  persistedExchange({
    generateHash: async (_, document) => idOf(document),
    enforcePersistedQueries: true,
    enableForMutation: true,
    enableForSubscriptions: true,
  }),
  fetchExchange,
];
