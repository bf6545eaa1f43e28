import { JSONScalar, type Access, type ModelDescription, type Row } from "@facet/model";
import { adoptRow, parseWhere, selectionOf, type Selection } from "@facet/select";
import { GraphQLBoolean, GraphQLEnumType, GraphQLObjectType, GraphQLString } from "graphql";
import { apiValues } from "../resolve/apiValues.js";
import { DERIVED } from "./derived.js";
import { whereInput } from "./filterInputs.js";
import { namedOperations } from "./namedOperations.js";
import { required, type FieldConfig, type Types } from "./Types.js";
import { withKnownLabels } from "./withKnownLabels.js";
import type { LiveEvent, Watch } from "./Watch.js";

type Nodes = Map<Access, Map<Selection, Row | Promise<Row | null>>>;

/** One caller's subscriptions with one selection get one read of what the recorded row lacks. */
const nodes = new WeakMap<Row, Nodes>();

export function subscriptionFields(types: Types, model: ModelDescription, watch: Watch): Record<string, FieldConfig> {
  const eventOf = (source: Row): LiveEvent => source as unknown as LiveEvent;
  const kind = (): GraphQLEnumType =>
    types.once(
      "ChangeKind",
      (name) =>
        new GraphQLEnumType({
          name,
          values: {
            CREATED: {},
            UPDATED: {},
            DELETED: {},
            LEFT: { description: "With `departures`: the row no longer matches, or may no longer be read." },
          },
        }),
    );

  const fields = (): Record<string, FieldConfig> => ({
    kind: { type: required(kind()) },
    cursor: { type: required(GraphQLString), description: "Subscribe with this as `after` to go on from here." },
    key: { type: required(JSONScalar), resolve: (source) => apiValues(model.key, eventOf(source).row) },
    node: {
      type: types.object(model),
      description: "The row as the change left it. Null for a deletion, and for a row that has left.",
      extensions: DERIVED,
      resolve(source, _, { scope }, info) {
        const { kind: happened, row } = eventOf(source);
        if (happened === "DELETED" || happened === "LEFT") return null;
        const selection = selectionOf(info, model);
        const byCaller = nodes.get(row) ?? (new Map() as Nodes);
        const own = byCaller.get(scope.access) ?? new Map<Selection, Row | Promise<Row | null>>();
        if (!own.has(selection)) own.set(selection, withKnownLabels(selection, adoptRow(scope, selection, row)));
        nodes.set(row, byCaller.set(scope.access, own));
        return own.get(selection);
      },
    },
  });

  return namedOperations(model, {
    changed: () => ({
      type: required(types.of(model, "Change", (name) => new GraphQLObjectType({ name, fields }))),
      args: {
        where: { type: whereInput(types, model) },
        after: { type: GraphQLString },
        departures: { type: GraphQLBoolean },
      },
      subscribe: (_, args, context) =>
        watch(context, model, (access) => parseWhere(model, args.where, { access, limits: context.runtime.limits }), {
          after: args.after as string | null | undefined,
          departures: args.departures === true,
        }),
      resolve: (event) => event,
    }),
  });
}
