import type { RequestContext, Runtime, SdlExtension } from "@facet/crud";
import { asAdmin } from "@facet/crud";
import { badInput, FacetError, idOf, type Sql } from "@facet/model";
import { findByKeys } from "@facet/select";
import { Kind, type GraphQLResolveInfo } from "graphql";
import { currentOperation } from "../log/readOperations.js";
import { deletionOutlook } from "../undo/deletionOutlook.js";
import { linkedRows } from "../undo/linkedRows.js";
import { undoOperation } from "../undo/undoOperation.js";
import { ownTenant } from "./ownTenant.js";

/** What an undo needs of a request's runtime. */
export interface UndoRuntime extends Runtime {
  readonly settings: { readonly historyDays: number };
}

export const undoExtension: SdlExtension = {
  typeDefs: /* GraphQL */ `
    type FacetUndone {
      "How many rows were put back."
      count: Int!
    }

    enum FacetUndoOutlook {
      "History will hold all that an undo needs."
      RECORDED
      "An undo is refused if a row has a value in an optional column that history does not record."
      DEPENDS
      REFUSED
    }

    extend type Query {
      "For admins. Whether a deletion that removes rows of all these models could be undone."
      facetUndoOutlook(deleting: [String!]!): FacetUndoOutlook!
    }

    extend type Mutation {
      "For admins. Reverses one whole operation of history as a new one, or else changes nothing."
      facetUndo(operation: ID!): FacetUndone!
      "For admins, as a mutation's last field. The operation that history records it as. Null if it records nothing."
      facetOperationId: ID
    }
  `,
  resolvers: {
    Query: {
      facetUndoOutlook(_: unknown, { deleting }: { deleting: string[] }, context: RequestContext) {
        const sql = asAdmin(context, "ask what can be undone");
        const { description } = context.runtime;
        const models = description.models.filter(({ name }) => deleting.includes(name));
        if (models.length < new Set(deleting).size) throw badInput({ deleting: "Must be names from facetModels." });
        return deletionOutlook(sql, description, models);
      },
    },
    Mutation: {
      async facetUndo(_: unknown, { operation }: { operation: string }, context: RequestContext) {
        const sql = asAdmin(context, "undo an operation");
        const { description, settings } = context.runtime as UndoRuntime;
        const within = ownTenant(context);
        const check = within && ((): Promise<void> => assertOwnLinks(sql, context, operation));
        const request = { operation, historyDays: settings.historyDays, within, check };
        try {
          return { count: await undoOperation(sql, description, request) };
        } catch (error) {
          // Some obstacles show only once the rows are back, and a middleware may catch the error.
          context.transaction?.spoil(error);
          throw error;
        }
      },
      facetOperationId(_: unknown, __: unknown, context: RequestContext, info: GraphQLResolveInfo) {
        const sql = asAdmin(context, "ask for an operation's id");
        assertLast(info);
        return context.dryRun ? null : currentOperation(sql);
      },
    },
  },
};

/** A mutation's fields run in turn, so any earlier place would answer null for changes that are yet to come. */
function assertLast({ operation, fieldNodes }: GraphQLResolveInfo): void {
  const last = operation.selectionSet.selections.findLast(
    (selection) => selection.kind !== Kind.FIELD || selection.name.value !== "__typename",
  );
  if (last !== fieldNodes[0])
    throw badInput({ facetOperationId: "Must be the mutation's last field, outside any fragment." });
}

/** A link has no tenant of its own, so the rows at its ends must be the admin's tenant's, and not both be shared. */
async function assertOwnLinks(sql: Sql, { runtime, scope }: RequestContext, operation: string): Promise<void> {
  for (const { link, model, keys } of await linkedRows(sql, runtime.description, operation)) {
    const shared = [link.relation.model, link.relation.target].every((end) => !scope.access.administers(end));
    const found = await findByKeys(scope, model, [idOf(model)], keys, scope.access.confinement(model));
    if (shared || found.includes(undefined))
      throw new FacetError(
        "FORBIDDEN",
        "This operation also changed links to rows that are gone, or are not yours to change.",
      );
  }
}
