import { createHmac } from "node:crypto";
import { apiValues } from "@facet/crud";
import { lowerFirst, stringifyExactJson } from "@facet/model";
import type { Handler, HandlerEvent, HandlerOptions, ModelDescription, Row } from "@facet/model";
import { webhookFailure } from "./webhookFailure.js";
import { checkWebhookFields, webhookFields } from "./webhookFields.js";

export interface WebhookOptions<T = Row> extends Omit<HandlerOptions, "allTenants"> {
  /** It may come from a setting. One that is missing stops a process that would run the webhook. */
  readonly url: string | undefined;
  /** `whsec_` and then a key of 24 bytes or more, in base64. With a list, each that is set gives a signature. */
  readonly secret: string | undefined | readonly (string | undefined)[];
  /** The columns to send. Without it, they are those that have neither a read rule nor middleware of their own. */
  readonly fields?: readonly (keyof T & string)[];
}

const TIMEOUT_MS = 10_000;
const SHORTEST_KEY = 24;

/** Posts each committed change to `url`, as the Standard Webhooks specification says. Any answer but 2xx is a failure. */
export function webhook<T extends object>(
  target: new () => T,
  { url = "", secret, fields, ...options }: WebhookOptions<NoInfer<T>>,
): Handler {
  const keys = [secret].flat().flatMap((one) => (one ? one.replace(/^whsec_/, "") : []));
  return {
    target,
    label: "webhook",
    // It has no use for `db`, so its rows' tenants need not be looked up.
    options: { ...options, timeoutMs: options.timeoutMs ?? TIMEOUT_MS, allTenants: true },
    check: (model) => checkWebhookFields(model, fields),
    problems: () => [
      ...(isAddress(url) ? [] : ["Its url must be an http or https address without a user name or a password."]),
      ...(keys.length > 0 && keys.every(isKey)
        ? []
        : [
            `Its secret must be whsec_ and ${SHORTEST_KEY} bytes or more in base64, such as whsec_$(openssl rand -base64 32).`,
          ]),
    ],
    async run(event, { signal, attempt }, model) {
      const body = stringifyExactJson(payloadOf(event, model, fields));
      const id = `msg_${event.id}`;
      const timestamp = String(Math.floor(Date.now() / 1000));
      const sign = (key: string): string =>
        createHmac("sha256", Buffer.from(key, "base64")).update(`${id}.${timestamp}.${body}`).digest("base64");
      const headers = {
        "content-type": "application/json",
        "webhook-id": id,
        "webhook-timestamp": timestamp,
        "webhook-signature": keys.map((key) => `v1,${sign(key)}`).join(" "),
      };
      const response = await fetch(url, { method: "POST", headers, body, signal, redirect: "manual" });
      await response.body?.cancel();
      if (!response.ok) throw webhookFailure(url, response, attempt);
    },
  };
}

function isKey(encoded: string): boolean {
  return /^[A-Za-z\d+/]+={0,2}$/.test(encoded) && Buffer.from(encoded, "base64").length >= SHORTEST_KEY;
}

function isAddress(text: string): boolean {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  return url !== undefined && /^https?:$/.test(url.protocol) && url.username + url.password === "";
}

function payloadOf(
  { kind, at, row, before }: HandlerEvent<Row>,
  model: ModelDescription,
  fields: readonly string[] | undefined,
): object {
  const { name } = model;
  const { key, columns } = webhookFields(model, fields);
  const [was, is] = kind === "DELETED" ? [row, undefined] : [before, row];
  return {
    type: `${lowerFirst(name)}.${kind.toLowerCase()}`,
    timestamp: at.toISOString(),
    data: {
      model: name,
      kind,
      key: apiValues(key, row),
      before: was ? apiValues(columns, was) : null,
      after: is ? apiValues(columns, is) : null,
    },
  };
}
