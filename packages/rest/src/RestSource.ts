import { setTimeout as sleep } from "node:timers/promises";
import { FacetError, perResponse, StartupError, type Context } from "@facet/model";
import pLimit, { type LimitFunction } from "p-limit";
import { buildUrl, type UrlValue } from "./buildUrl.js";
import { AttemptFailure, fetchJson } from "./fetchJson.js";

export interface RestOptions {
  /** What errors call the service. They never show its address. */
  readonly name: string;
  readonly baseUrl: string;
  /** Each replaces the default of its name, in any letter case. */
  readonly headers?: Readonly<Record<string, string>>;
  /** For a whole call: waiting for its turn, and every attempt. The default is 5,000. */
  readonly timeoutMs?: number;
  /** How many times GET, PUT and DELETE are tried again. The default is 2. */
  readonly retries?: number;
  /** Calls under way at once, in one process. The default is 16. */
  readonly concurrency?: number;
  /** The default is 1 MiB. */
  readonly maxBytes?: number;
}

export interface RestCall<T> {
  /** Values for the path's `:names`. */
  readonly params?: Readonly<Record<string, UrlValue>>;
  readonly query?: Readonly<Record<string, UrlValue | null | undefined>>;
  /** Returns the body as a `T`, or throws. A zod schema's `parse` will do. */
  readonly check: (body: unknown) => T;
}

type Method = "GET" | "POST" | "PUT" | "PATCH" | "DELETE";
type Answer = Promise<{ body: unknown } | null>;

const FIRST_BACKOFF_MS = 100;

/** A JSON service that fields come from. A 404 to a GET or a DELETE gives null, and every other failure is an `UPSTREAM_ERROR`. */
export class RestSource {
  private readonly base: URL;
  private readonly limit: LimitFunction;
  private readonly answers = perResponse(() => new Map<string, Answer>());
  private writes = 0;

  constructor(private readonly options: RestOptions) {
    const base = URL.canParse(options.baseUrl) ? new URL(options.baseUrl) : undefined;
    if (!base || !/^https?:$/.test(base.protocol) || base.username !== "") {
      throw new StartupError(`The address of ${options.name} must be an http or https URL without credentials.`);
    }
    this.base = base;
    this.limit = pLimit(options.concurrency ?? 16);
  }

  /** Equal calls for one response are made once, unless a write has ended between them. */
  async get<T>(context: Context, path: string, call: RestCall<T>): Promise<T | null> {
    const url = buildUrl(this.base, path, call.params ?? {}, call.query ?? {});
    const answers = this.answers(context);
    const key = `${this.writes} ${url.href}`;
    const answer = answers.get(key) ?? this.request("GET", url);
    answers.set(key, answer);
    return this.checked(answer, call);
  }

  async send<T>(
    method: Exclude<Method, "GET">,
    path: string,
    call: RestCall<T> & { body?: unknown },
  ): Promise<T | null> {
    const url = buildUrl(this.base, path, call.params ?? {}, call.query ?? {});
    const answer = this.request(method, url, call.body).finally(() => this.writes++);
    return this.checked(answer, call);
  }

  private async checked<T>(pending: Answer, { check }: RestCall<T>): Promise<T | null> {
    const answer = await pending;
    try {
      return answer && check(answer.body);
    } catch (cause) {
      throw this.failure("answered with data of the wrong shape", cause);
    }
  }

  private async request(method: Method, url: URL, body?: unknown): Answer {
    const { timeoutMs = 5_000, retries = 2, maxBytes = 1024 * 1024 } = this.options;
    const deadline = Date.now() + timeoutMs;
    const signal = AbortSignal.timeout(timeoutMs);
    const json = body === undefined ? undefined : JSON.stringify(body);
    const headers = new Headers({ accept: "application/json", ...(json && { "content-type": "application/json" }) });
    for (const [name, value] of Object.entries(this.options.headers ?? {})) headers.set(name, value);
    const init = { method, signal, body: json, headers };
    const attempts = method === "POST" || method === "PATCH" ? 1 : retries + 1;

    for (let attempt = 1; ; attempt++) {
      try {
        return await this.limit(() => fetchJson(url, init, maxBytes));
      } catch (error) {
        if (!(error instanceof AttemptFailure)) throw this.failure(`did not answer within ${timeoutMs} ms`, error);
        const wait = Math.max(
          error.retryInMs ?? Infinity,
          FIRST_BACKOFF_MS * 2 ** (attempt - 1) * (0.5 + Math.random()),
        );
        if (attempt === attempts || Date.now() + wait >= deadline)
          throw this.failure(error.message, error, error.status);
        await sleep(wait);
      }
    }
  }

  private failure(reason: string, cause: unknown, status?: number): FacetError {
    const { name } = this.options;
    const message = `${name.charAt(0).toUpperCase()}${name.slice(1)} ${reason}.`;
    return new FacetError("UPSTREAM_ERROR", message, { service: name, ...(status && { status }) }, { cause });
  }
}
