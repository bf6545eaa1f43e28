import { BackoffError } from "@facet/model";

/** The receiver as a whole is overloaded, so the other changes wait too. */
const OVERLOADED = [429, 502, 503, 504];
/** Without a Retry-After. It is short, so that one change which always fails does not hold up the rest. */
const LONGEST_OWN_PAUSE_MS = 60_000;
const LONGEST_WAIT_MS = 86_400_000;

/** The error for an answer other than 2xx, with what Standard Webhooks has a sender do about it. */
export function webhookFailure(url: string, { status, headers }: Response, attempt: number): Error {
  const answered = `${new URL(url).host} answered HTTP ${status}.`;
  if (status === 410) {
    const advice =
      "It is sent nothing more, and its changes are kept. To go on, retry this job. To end it, remove the webhook.";
    return new BackoffError(`${answered} ${advice}`, { waitMs: 0, pauseMs: Infinity });
  }
  const asked = retryAfterMs(headers.get("retry-after") ?? "");
  const pauseMs = OVERLOADED.includes(status)
    ? (asked ?? Math.min(2 ** (attempt - 1) * 1000, LONGEST_OWN_PAUSE_MS))
    : 0;
  const redirected = headers.has("location") ? " Redirects are not followed." : "";
  return new BackoffError(answered + redirected, { waitMs: asked ?? 0, pauseMs });
}

/** The header holds seconds or a date. */
function retryAfterMs(text: string): number | undefined {
  const ms = /^\d+(\.\d+)?$/.test(text) ? Number(text) * 1000 : Date.parse(text) - Date.now();
  return ms >= 0 ? Math.min(ms, LONGEST_WAIT_MS) : undefined;
}
