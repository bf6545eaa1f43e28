import type { RequestContext, SdlExtension } from "@facet/crud";
import { FacetError, isAdmin, refusal, type ModelDescription, type Sql } from "@facet/model";
import { presentAddress } from "./presentAddress.js";
import { deleteView, listViews, lockViews, modelOfView, saveView, type SavedView, type Viewer } from "./savedViews.js";
import { canShare, listName, viewerOf } from "./viewerOf.js";

type Content = Pick<SavedView, "name" | "address" | "shared">;
type Changes = { id: string } & { [Name in keyof Content]?: Content[Name] | null };

function sqlOf({ transaction, runtime }: RequestContext): Sql {
  return transaction?.sql ?? runtime.sql;
}

/** A model that the caller may not read is as one that does not exist. */
function find(context: RequestContext, name?: string): { model: ModelDescription; viewer: Viewer } | undefined {
  const model = context.runtime.description.models.find((one) => one.served && one.name === name);
  const viewer = model && viewerOf(context.scope.access, model);
  return viewer && { model, viewer };
}

function assertMayShare({ caller, scope }: RequestContext, model: ModelDescription): void {
  if (!canShare(scope.access, model))
    throw refusal(caller, `share a view of ${model.name}. That takes the right to read and update all of its rows`);
}

function canChange({ mine }: SavedView, { caller }: RequestContext): boolean {
  return mine || isAdmin(caller);
}

async function toChange(
  context: RequestContext,
  id: string,
): Promise<{ model: ModelDescription; viewer: Viewer; known: SavedView[]; view: SavedView }> {
  const list = await modelOfView(sqlOf(context), id);
  const found = find(context, context.runtime.description.models.find((model) => listName(model) === list)?.name);
  const known = found ? await lockViews(sqlOf(context), found.viewer) : [];
  const view = known.find((one) => one.id === id);
  if (!found || !view) throw new FacetError("NOT_FOUND", "There is no such view. It may have been deleted.");
  if (!canChange(view, context)) throw refusal(context.caller, "change a view that someone else has shared");
  return { ...found, known, view };
}

export const viewsExtension: SdlExtension = {
  typeDefs: /* GraphQL */ `
    "A list of the dashboard, saved under a name."
    type FacetView {
      id: ID!
      name: String!
      "The query part of the list's address, which holds its search, filters, order, columns and summary."
      address: String!
      "Whether everyone in its tenant who may read the model sees it."
      shared: Boolean!
      "Whether the caller may update and delete it, as its owner and admins may."
      canChange: Boolean!
    }

    type FacetViews {
      "The caller's own views and the shared ones, by name."
      nodes: [FacetView!]!
      "Sharing takes the right to read and update all of the model's rows."
      canShare: Boolean!
    }

    extend type Query {
      "The saved views of a model. There are none for a caller who is anonymous, or may not read it."
      facetViews(model: String!): FacetViews!
    }

    extend type Mutation {
      createFacetView(model: String!, name: String!, address: String!, shared: Boolean! = false): FacetView!
      "What is left out stays as it is."
      updateFacetView(id: ID!, name: String, address: String, shared: Boolean): FacetView!
      deleteFacetView(id: ID!): FacetView!
    }
  `,
  resolvers: {
    FacetView: { canChange: (view: SavedView, _: unknown, context: RequestContext) => canChange(view, context) },
    Query: {
      async facetViews(_: unknown, { model }: { model: string }, context: RequestContext) {
        await (context.transaction ?? context.runtime.primary).ready();
        const found = find(context, model);
        if (!found) return { nodes: [], canShare: false };
        const views = await listViews(sqlOf(context), found.viewer);
        const nodes = views.map((view) => ({ ...view, address: presentAddress(found.model, view.address) }));
        return { nodes, canShare: canShare(context.scope.access, found.model) };
      },
    },
    Mutation: {
      async createFacetView(_: unknown, { model, ...content }: Content & { model: string }, context: RequestContext) {
        const found = find(context, model);
        if (!found) throw refusal(context.caller, "save a view of a model that is not among your facetModels");
        if (content.shared) assertMayShare(context, found.model);
        const sql = sqlOf(context);
        return saveView(sql, found.viewer, await lockViews(sql, found.viewer), { ...content, mine: true });
      },
      async updateFacetView(_: unknown, { id, name, address, shared }: Changes, context: RequestContext) {
        const { model, viewer, known, view } = await toChange(context, id);
        const next = {
          name: name ?? view.name,
          address: address ?? presentAddress(model, view.address),
          shared: shared ?? view.shared,
        };
        if (next.shared) assertMayShare(context, model);
        else if (!view.mine) throw refusal(context.caller, "make someone else's view private. You may delete it");
        return saveView(sqlOf(context), viewer, known, { ...view, ...next });
      },
      async deleteFacetView(_: unknown, { id }: { id: string }, context: RequestContext) {
        const { view } = await toChange(context, id);
        await deleteView(sqlOf(context), view);
        return view;
      },
    },
  },
};
