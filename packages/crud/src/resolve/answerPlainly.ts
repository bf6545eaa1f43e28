import type { Row } from "@facet/model";
import { collectFields, type FieldAt, type Walk, type Write } from "@facet/select";
import { getArgumentValues, type FieldNode, type GraphQLObjectType, type OperationDefinitionNode } from "graphql";
import type { RequestContext } from "../context/RequestContext.js";
import { rootReadOf } from "./rootRead.js";

const writers = new WeakMap<Walk, Write<unknown> | undefined>();

/**
 * Answers a query whose fields are all derived reads of columns and relations, by copying the statements' cells into
 * the JSON of `data`. For any other query it returns undefined at once. It resolves to undefined when the answer needs
 * an error in it; graphql-js then finds what was read in the context, so no statement is sent twice.
 */
export function answerPlainly(
  operation: Omit<FieldAt, "fieldNodes" | "returnType">,
  node: OperationDefinitionNode,
  context: RequestContext,
): Promise<string | undefined> | undefined {
  const query = operation.schema.getQueryType() as GraphQLObjectType;
  const fields: { key: string; read(): Promise<unknown>; write: Write<unknown> }[] = [];
  try {
    for (const [key, fieldNodes] of collectFields(operation, query, [node as unknown as FieldNode])) {
      const [first] = fieldNodes;
      if (first.name.value === "__typename") {
        fields.push({ key, read: () => Promise.resolve(), write: () => `"${query.name}"` });
        continue;
      }
      const definition = query.getFields()[first.name.value];
      const root = rootReadOf(definition?.resolve);
      if (definition === undefined || root === undefined) return undefined;
      const field = { ...operation, fieldNodes, returnType: definition.type };
      const walk = root.walk(field);
      if (!writers.has(walk)) writers.set(walk, root.writer(walk, field));
      const write = writers.get(walk);
      if (write === undefined) return undefined;
      const args = getArgumentValues(definition, first, operation.variableValues) as Row;
      fields.push({ key, read: async () => root.read(context.scope, walk, args), write });
    }
  } catch {
    // A wrong argument. Nothing has been read, and graphql-js will meet the same error and say where it is.
    return undefined;
  }
  const reads = fields.map((field) => field.read());
  const leaveToGraphql = (): undefined =>
    void (context.readAlready = new Map(fields.map(({ key }, at) => [key, reads[at]])));
  return Promise.all(reads).then((results) => {
    try {
      return `{${fields.reduce((json, { key, write }, at) => `${json}${at ? "," : ""}"${key}":${write(results[at])}`, "")}}`;
    } catch {
      return leaveToGraphql();
    }
  }, leaveToGraphql);
}
