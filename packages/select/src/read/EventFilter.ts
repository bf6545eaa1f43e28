import { hasCode, type Change, type ModelDescription, type ReadSource } from "@facet/model";
import DataLoader from "dataloader";
import { eventSql, eventValues, type EventStatement, type EventTest } from "../sql/eventSql.js";

type Heard = ReadonlySet<string>;

/**
 * Has PostgreSQL say who may hear which of one batch of a model's changes. Subscribers whose rules and filters have the
 * same shape share a statement, whatever their values.
 */
export class EventFilter {
  private readonly ids: readonly string[];
  private readonly loader = new DataLoader((tests: readonly EventTest[]) => this.testAll(tests), { cache: false });

  constructor(
    private readonly source: ReadSource,
    private readonly model: ModelDescription,
    changes: readonly Change[],
  ) {
    this.ids = changes.map(({ id }) => id);
  }

  /** The ids of the changes that pass. */
  admitted(test: EventTest): Promise<Heard> {
    return this.loader.load(test);
  }

  private async testAll(tests: readonly EventTest[]): Promise<(Heard | Error)[]> {
    await this.source.ready();
    const groups = new Map<string, { statement: EventStatement; subscribers: Map<string, Heard | Error> }>();
    const places = tests.map((test) => {
      try {
        const statement = eventSql(this.model, test);
        const group = groups.get(statement.text) ?? { statement, subscribers: new Map<string, Heard | Error>() };
        const own = JSON.stringify(statement.own);
        groups.set(statement.text, group);
        return { own, subscribers: group.subscribers.set(own, new Set()) };
      } catch (error) {
        return error as Error;
      }
    });
    for (const { statement, subscribers } of groups.values())
      await this.testGroup(statement, [...subscribers.keys()], subscribers);
    return places.map((place) =>
      place instanceof Error ? place : (place.subscribers.get(place.own) as Heard | Error),
    );
  }

  private async testGroup(
    statement: EventStatement,
    group: readonly string[],
    results: Map<string, Heard | Error>,
  ): Promise<void> {
    try {
      const pairs = await this.source.read(statement.text, eventValues(statement, this.ids, group));
      const heard = group.map(() => new Set<string>());
      for (const [subscriber, ids] of pairs) heard[Number(subscriber) - 1] = new Set(ids?.split(" "));
      group.forEach((own, at) => results.set(own, heard[at] as Heard));
    } catch (error) {
      if (group.length === 1 || hasCode(error, "UNAVAILABLE"))
        return group.forEach((own) => results.set(own, error as Error));
      // One subscriber's value must not end the streams of the others.
      const middle = group.length >> 1;
      for (const half of [group.slice(0, middle), group.slice(middle)]) await this.testGroup(statement, half, results);
    }
  }
}
