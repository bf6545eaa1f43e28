import type { Row } from "@facet/model";
import type { DocumentNode, GraphQLSchema, OperationDefinitionNode } from "graphql";
import type { Member, Source, Use } from "../Use.js";
import type { Client } from "./Client.js";
import { Ledger } from "./Ledger.js";
import { shapeOf, type Shape } from "./shapeOf.js";

/** One operation of a valid document. */
export interface CountedOperation {
  readonly document: DocumentNode;
  readonly node: OperationDefinitionNode;
}

/** One client's requests of one shape. */
interface Counter {
  readonly client: Client;
  requests: number;
  lastAt: number;
  /** What the variables named and the text does not, with the number of requests in which they did. */
  readonly inVariables: Map<Member, number>;
}

interface Sum {
  count: number;
  lastAt: number;
}

function addTo(sums: Map<Member, Sum>, member: Member, count: number, lastAt: number): void {
  const sum = sums.get(member);
  if (sum === undefined) return void sums.set(member, { count, lastAt });
  sum.count += count;
  sum.lastAt = Math.max(sum.lastAt, lastAt);
}

/** Few enough that spreading them over their members holds up no request for long. */
const MOST_COUNTERS = 500;

/** The uses that have not been written yet. A request adds to one counter, whatever the size of its text. */
export class Tally {
  private readonly shapes = new WeakMap<OperationDefinitionNode, Shape>();
  private readonly counters = new Map<Shape, Map<string, Counter>>();
  private counterCount = 0;
  private ledger = new Ledger();

  constructor(private readonly schema: GraphQLSchema) {}

  get isEmpty(): boolean {
    return this.counterCount === 0 && this.ledger.isEmpty;
  }

  /** `variables` are valid, and as they were sent: with no defaults, and with enum values by their names. */
  count({ document, node }: CountedOperation, variables: Row, client: Client): void {
    let shape = this.shapes.get(node);
    if (shape === undefined) this.shapes.set(node, (shape = shapeOf(this.schema, document, node)));
    const counter = this.counterOf(shape, client);
    counter.requests++;
    counter.lastAt = Date.now();

    let found: Set<Member> | undefined;
    for (const [index, { variable }] of (node.variableDefinitions ?? []).entries()) {
      const walk = shape.walkers[index];
      const name = variable.name.value;
      if (walk && Object.hasOwn(variables, name)) walk(variables[name], (found ??= new Set()));
    }
    for (const member of found ?? []) {
      if (!shape.members.has(member)) counter.inVariables.set(member, (counter.inVariables.get(member) ?? 0) + 1);
    }
  }

  /** Hands over all that has been counted. */
  take(): Use[] {
    this.spread();
    const { uses } = this.ledger;
    this.ledger = new Ledger();
    return uses;
  }

  putBack(uses: readonly Use[]): void {
    for (const use of uses) this.ledger.add(use);
  }

  /** Turns the counters into uses, which fixes the last time of what their variables named. */
  spread(): void {
    // Texts with their values written in are each a shape. Summing them first spares the ledger a row for each.
    const sources = new Map<string, { source: Source; sums: Map<Member, Sum> }>();
    for (const [{ operation, members }, byClient] of this.counters) {
      for (const [clientKey, { client, requests, lastAt, inVariables }] of byClient) {
        const key = `${operation ?? ""} ${clientKey}`;
        const entry = sources.get(key) ?? { source: { ...client, operation }, sums: new Map<Member, Sum>() };
        sources.set(key, entry);
        for (const member of members) addTo(entry.sums, member, requests, lastAt);
        for (const [member, count] of inVariables) addTo(entry.sums, member, count, lastAt);
      }
    }
    for (const { source, sums } of sources.values()) {
      for (const [{ coordinate, type, field, role }, { count, lastAt }] of sums)
        this.ledger.add({ coordinate, type, field, role, ...source, count, lastUsedAt: new Date(lastAt) });
    }
    this.counters.clear();
    this.counterCount = 0;
  }

  private counterOf(shape: Shape, client: Client): Counter {
    const key = `${client.clientKind} ${client.client}`;
    const known = this.counters.get(shape)?.get(key);
    if (known) return known;
    if (this.counterCount >= MOST_COUNTERS) this.spread();
    const counter: Counter = { client, requests: 0, lastAt: 0, inVariables: new Map() };
    this.counters.set(shape, (this.counters.get(shape) ?? new Map<string, Counter>()).set(key, counter));
    this.counterCount++;
    return counter;
  }
}
