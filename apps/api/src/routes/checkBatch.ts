import { FacetError, hasCode, isPlainObject, type Caller, type Row } from "@facet/model";
import { GraphQLError, OperationTypeNode } from "graphql";
import type { Facet } from "../Facet.js";
import { checkShape } from "../limits/checkShape.js";
import { checkSource } from "../limits/checkSource.js";
import { checkCost } from "../limits/costOf.js";
import { checkSchemaReads } from "../limits/schemaReadsOf.js";
import { checkParams } from "../operation/checkParams.js";
import { thrownValue } from "../operation/describeError.js";

/**
 * Holds a whole batch to the limits of one operation, before any of it runs. An operation with a fault of its own
 * adds what can be counted of it, and gets its error in its turn.
 */
export function checkBatch(facet: Facet, caller: Caller, batch: readonly unknown[]): void {
  const { limits, documents, persisted } = facet;
  const used = { tokens: 0, fields: 0, aliases: 0, comparisons: 0, cost: 0, schemaReads: 0 };

  for (const params of batch.filter(isPlainObject)) {
    try {
      checkParams(params, limits);
      const text = persisted.textOf(params, caller);
      if (typeof text !== "string") continue;
      checkSource(text, limits, used);
      const document = documents.parse(text);
      checkShape(document, limits, used);
      if (documents.validate(document).length > 0) continue;
      const name = typeof params.operationName === "string" ? params.operationName : undefined;
      const { operation, variables } = facet.prepare(caller, document, name, params.variables as Row | undefined);
      if (operation.node.operation === OperationTypeNode.SUBSCRIPTION) {
        throw new FacetError("BAD_USER_INPUT", "A subscription cannot be part of a batch. Send it by itself.");
      }
      checkCost((used.cost += variables.cost), limits);
      checkSchemaReads((used.schemaReads += variables.schemaReads));
    } catch (error) {
      const thrown = thrownValue(error);
      if (hasCode(thrown, "LIMIT_EXCEEDED")) {
        const message = `Nothing in this batch was run: its operations count as one. ${thrown.message}`;
        throw new FacetError("LIMIT_EXCEEDED", message, thrown.extensions);
      }
      if (!(error instanceof GraphQLError)) throw error;
    }
  }
}
