import { FacetError } from "@facet/model";
import { createRemoteJWKSet, errors, type CryptoKey, type JWSHeaderParameters } from "jose";
import type { Logger } from "pino";

const FRESH_MS = 60_000;
/** While the provider is down, its last keys hold for this long after they were fetched. */
const STALE_MS = 86_400_000;
/** A token signed with an unknown key has the set fetched again, which follows a rotation, but only this often. */
const UNKNOWN_KEY_MS = 1_000;
const RETRY_MS = 10_000;

/** A provider's public keys. jose fetches and reads them, but drops them when a refresh fails, so when to fetch is decided here. */
export class KeySet {
  private readonly remote: ReturnType<typeof createRemoteJWKSet>;
  private fetchedAt = -Infinity;
  private triedAt = -Infinity;
  /** Why the last try failed, if it did. */
  private failure: { readonly cause: unknown } | undefined;
  private fetching: Promise<void> | undefined;

  constructor(
    url: string,
    private readonly log: Logger,
  ) {
    const options = { cooldownDuration: Infinity, cacheMaxAge: Infinity, timeoutDuration: 5_000 };
    this.remote = createRemoteJWKSet(new URL(url), options);
  }

  async keyFor(header: JWSHeaderParameters): Promise<CryptoKey> {
    if (since(this.fetchedAt) > FRESH_MS) await this.refresh();
    if (since(this.fetchedAt) > STALE_MS) throw this.unavailable();
    try {
      return await this.remote(header);
    } catch (error) {
      if (!(error instanceof errors.JWKSNoMatchingKey)) throw error;
    }
    if (since(this.triedAt) > UNKNOWN_KEY_MS) await this.fetch();
    // The key may be a new one, so the token is not known to be wrong.
    if (this.failure) throw this.unavailable();
    return this.remote(header);
  }

  /** Nobody waits for a provider that has just been found down, as long as there are keys to go on with. */
  private async refresh(): Promise<void> {
    const isDown = this.failure !== undefined && since(this.triedAt) < FRESH_MS;
    if (!isDown || since(this.fetchedAt) > STALE_MS) await this.fetch();
    else if (since(this.triedAt) > RETRY_MS) void this.fetch();
  }

  /** It never rejects. */
  private fetch(): Promise<void> {
    return (this.fetching ??= this.reload().finally(() => (this.fetching = undefined)));
  }

  private async reload(): Promise<void> {
    try {
      await this.remote.reload();
      this.fetchedAt = Date.now();
      this.failure = undefined;
    } catch (cause) {
      if (!this.failure)
        this.log.warn({ err: cause }, "The key set cannot be fetched. Keys fetched before hold for a day");
      this.failure = { cause };
    }
    this.triedAt = Date.now();
  }

  private unavailable(): FacetError {
    const message = "The keys that check tokens cannot be fetched right now. Try again shortly.";
    return new FacetError("UNAVAILABLE", message, {}, this.failure);
  }
}

function since(time: number): number {
  return Date.now() - time;
}
