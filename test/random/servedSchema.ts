import { buildClientSchema, getIntrospectionQuery } from "graphql";

/** A server's schema as a client gets it, with none of its resolvers or scalars. */
export async function servedSchema(api) {
  return buildClientSchema(await api.data(getIntrospectionQuery()));
}
