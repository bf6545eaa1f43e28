import type { IncomingMessage } from "node:http";
import type { Limits, Row } from "@facet/model";
import { checkParams } from "../operation/checkParams.js";
import { findDryRun, findDryRunInHead, refuseDryRun } from "../operation/findDryRun.js";
import { findIdempotencyKey, refuseIdempotencyKey } from "../operation/idempotencyKey.js";
import { checkRequestDepth } from "../limits/checkSource.js";

/** Checks a `subscribe` message. Only its payload is read, so nothing beside that may ask for a safeguard. */
export function checkMessage({ payload, ...beside }: Row, limits: Limits): void {
  checkParams(payload, limits);
  checkRequestDepth(beside, limits);
  refuseDryRun(findDryRun(beside));
  refuseIdempotencyKey(findIdempotencyKey(beside) ?? findIdempotencyKey(beside.extensions, "extensions"));
}

/** For a mutation. What a connection was opened with is the same for all of its operations, and is not read for these. */
export function checkConnection(request: IncomingMessage, params: Row | undefined): void {
  refuseDryRun(findDryRunInHead(request) ?? findDryRun(params, "connectionParams"));
  refuseIdempotencyKey(
    findIdempotencyKey(request.headers) ??
      findIdempotencyKey(params, "connectionParams") ??
      findIdempotencyKey(params?.headers, "connectionParams.headers"),
  );
}
