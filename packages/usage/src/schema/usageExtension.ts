import { asAdmin, type RequestContext, type Runtime, type SdlExtension } from "@facet/crud";
import { badInput, FacetError, isAdmin, isConfined, type Sql } from "@facet/model";
import { pageSize } from "@facet/select";
import type { GraphQLResolveInfo } from "graphql";
import { readUsage } from "../store/readUsage.js";
import type { UsageRecorder } from "../UsageRecorder.js";
import { deprecations } from "./deprecations.js";

/** What these fields need of a request's runtime. */
export interface UsageRuntime extends Runtime {
  /** Undefined where counting is off. */
  readonly usage: UsageRecorder | undefined;
}

type UsageArguments = { field?: string | null; since?: Date | null; deprecated: boolean; take: number; skip: number };

export const usageExtension: SdlExtension = {
  typeDefs: /* GraphQL */ `
    "One client's uses of one part of the schema, in one operation."
    type FacetUse {
      "Such as Post.body, Query.posts(take:), PostWhereInput.body or Status.DRAFT."
      coordinate: String!
      "Its type at the last use."
      type: String!
      "The model's field that it stands for, such as Post.body."
      field: String
      "selected, filtered, sorted, grouped, written or passed."
      role: String!
      "Where the client's name came from: key, token, dashboard, header or unnamed."
      clientKind: String!
      "(other) stands for the clients for which there was no room."
      client: String
      "(other) stands for the operations for which there was no room."
      operation: String
      "How many requests named it, since its first use."
      count: Float!
      lastUsedAt: DateTime!
      "Set if it, or the field that it stands for, is deprecated now."
      deprecationReason: String
    }

    extend type Query {
      "For admins. Who has used each part of the schema, by field and then the latest first."
      facetUsage(
        "A model's field in any role, a whole model or type, or a coordinate."
        field: String
        since: DateTime
        "Only what is deprecated."
        deprecated: Boolean! = false
        take: Int! = 100
        skip: Int! = 0
      ): [FacetUse!]!
      "How many days usage is kept. It is 0 where counting is off, and for a caller who may not read usage."
      facetUsageDays: Int!
    }
  `,
  resolvers: {
    Query: {
      facetUsageDays(_: unknown, __: unknown, { caller, runtime }: RequestContext) {
        const mayRead = isAdmin(caller) && !isConfined(caller, runtime.description.tenancy);
        return mayRead ? ((runtime as UsageRuntime).usage?.days ?? 0) : 0;
      },
      async facetUsage(_: unknown, args: UsageArguments, context: RequestContext, { schema }: GraphQLResolveInfo) {
        const sql = asOperator(context);
        const { field, since, skip } = args;
        if (skip < 0) throw badInput({ skip: "Must not be negative." });
        if (field && !/^[\w.(:)]+$/.test(field))
          throw badInput({ field: "Must be a name such as Post, Post.body or Query.posts(take:)." });
        const take = pageSize(args, "take", context.runtime.limits) ?? 0;
        const reasons = deprecations(schema);
        const coordinates = args.deprecated ? [...reasons.keys()] : undefined;
        await (context.runtime as UsageRuntime).usage?.flush();
        const uses = await readUsage(sql, { field: field || null, since, coordinates, take, skip });
        return uses.map((use) => ({ ...use, deprecationReason: reasons.get(use.coordinate) }));
      },
    },
  },
};

/** The names of all tenants' keys and clients are in one table, so it is not for a tenant's admin. */
function asOperator(context: RequestContext): Sql {
  const sql = asAdmin(context, "read usage");
  if (!isConfined(context.caller, context.runtime.description.tenancy)) return sql;
  throw new FacetError(
    "FORBIDDEN",
    "Usage is counted across all tenants, so only an admin of all of them may read it.",
  );
}
