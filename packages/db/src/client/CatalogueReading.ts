import { LRUCache } from "lru-cache";
import pg from "pg";
import { CHANGED_TYPES, StalePlan, unavailable } from "./translateError.js";

/** Reads the catalogue before the first statement, and again when a migration seems to have changed a column's type. */
export class CatalogueReading {
  /** How many readings have been completed. */
  count = 0;
  private state: Promise<void> | true | undefined;
  /** For each statement that has failed on a type, the reading that it was written from. */
  private readonly failures = new LRUCache<string, number>({ max: 100 });

  constructor(private readonly read: () => Promise<void>) {}

  pending(): Promise<void> | undefined {
    this.state ??= this.read().then(
      () => {
        this.state = true;
        this.count++;
      },
      (error: unknown) => {
        this.state = undefined;
        throw error;
      },
    );
    return this.state === true ? undefined : this.state;
  }

  /**
   * The writer's statements name their parameters' types. One that fails on a type is worth running again after a new
   * reading, unless that has given the same text before.
   */
  explain(error: unknown, text: string, reading: number): unknown {
    const thrown = error instanceof Error ? error.cause : undefined;
    const cause = thrown instanceof StalePlan ? thrown.cause : thrown;
    if (!(cause instanceof pg.DatabaseError) || !CHANGED_TYPES.has(cause.code ?? "")) return error;
    if (reading > (this.failures.get(text) ?? reading)) return error;
    this.failures.set(text, reading);
    if (reading === this.count && this.state === true) this.state = undefined;
    return unavailable(new StalePlan("A migration may have changed a column's type.", { cause }));
  }
}
