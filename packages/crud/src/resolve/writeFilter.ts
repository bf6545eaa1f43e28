import { badInput, type Filter, type ModelDescription, type Row } from "@facet/model";
import { parseWhere, type Reader } from "@facet/select";
import { Kind, visit, type GraphQLResolveInfo } from "graphql";

/** The `where` of a write. An empty part would be passed over and widen the write, so it is refused. */
export function writeFilter(
  kind: "bulk" | "guard",
  model: ModelDescription,
  args: Row,
  reader: Reader,
  info: GraphQLResolveInfo,
): Filter {
  // An unset variable leaves no trace in the arguments when it stands beside other conditions.
  const argument = info.fieldNodes[0]?.arguments?.find(({ name }) => name.value === "where");
  if (argument && argument.value.kind !== Kind.VARIABLE) {
    visit(argument, {
      Variable({ name }) {
        if (info.variableValues[name.value] !== undefined) return;
        throw badInput({ where: `The variable $${name.value} is not set, so the filter has an empty part.` });
      },
    });
  }
  return parseWhere(model, args.where, reader, "where", (path) => {
    if (path !== "where")
      throw badInput({ [path]: "Is empty, and would match more rows than you may mean. Fill it in or leave it out." });
    if (kind === "bulk" && args.all !== true)
      throw badInput({ where: "Is empty. To write every row, say so: `where: {}, all: true`." });
  });
}
