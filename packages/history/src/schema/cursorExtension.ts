import type { RequestContext, SdlExtension } from "@facet/crud";
import type { ChangeFeed } from "@facet/model";

const cursors = new WeakMap<RequestContext, Promise<string>>();

/** Takes the cursor before the query reads anything, and keeps the query off a replica that may lag behind it. */
export async function withCursor(context: RequestContext, feed: ChangeFeed): Promise<RequestContext> {
  const cursor = feed.present();
  cursors.set(context, cursor);
  // A failure is the field's to report.
  await cursor.catch(() => undefined);
  if (context.transaction === undefined) context.beginEvent();
  return context;
}

export const cursorExtension: SdlExtension = {
  typeDefs: /* GraphQL */ `
    extend type Query {
      "Subscribe with this as \`after\` to hear every change that the rest of this query may have missed."
      facetCursor: String!
    }
  `,
  resolvers: {
    Query: {
      facetCursor: (_: unknown, __: unknown, context: RequestContext) =>
        cursors.get(context) ?? context.runtime.feed.present(),
    },
  },
};
