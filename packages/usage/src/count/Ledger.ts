import { OTHER, type ClientKind, type Source, type Use } from "../Use.js";

/** Each kind of client has this much room to itself, so that names which anyone may send crowd out no key or token. */
export const ROOM = { clients: 500, rows: 50_000, operationsOfClient: 1_000, rowsOfClient: 20_000 };

/** How many rows a source has elsewhere. */
export interface Occupied extends Source {
  readonly rows: number;
}

interface KindRoom {
  rows: number;
  readonly clients: Map<string | null, { rows: number; readonly operations: Set<string | null> }>;
}

function keyOf({ coordinate, clientKind, client, operation }: Use): string {
  return `${coordinate} ${clientKind} ${operation ?? ""} ${client ?? ""}`;
}

/**
 * Uses, with one row for each member and source. One for which there is no room is counted under `(other)`: as its
 * operation where the client is full, and as its client too where the kind is. Only the schema bounds those last rows.
 */
export class Ledger {
  private readonly rows = new Map<string, Use>();
  private readonly kinds = new Map<ClientKind, KindRoom>();

  constructor(occupied: readonly Occupied[] = []) {
    for (const source of occupied) this.occupy(source, source.rows);
  }

  get isEmpty(): boolean {
    return this.rows.size === 0;
  }

  get uses(): Use[] {
    return [...this.rows.values()];
  }

  add(use: Use): void {
    if (this.rows.has(keyOf(use))) return this.addPlaced(use);
    const placed = this.place(use);
    if (placed === use || !this.rows.has(keyOf(placed))) this.occupy(placed, 1);
    this.addPlaced(placed);
  }

  /** Adds a use whose row takes up no more room. */
  addPlaced(use: Use): void {
    const key = keyOf(use);
    const known = this.rows.get(key);
    if (known === undefined) this.rows.set(key, use);
    else this.rows.set(key, { ...(known.lastUsedAt > use.lastUsedAt ? known : use), count: known.count + use.count });
  }

  private place(use: Use): Use {
    const kind = this.kinds.get(use.clientKind);
    if (kind === undefined) return use;
    const client = kind.clients.get(use.client);
    if (kind.rows >= ROOM.rows || (client === undefined && kind.clients.size >= ROOM.clients))
      return { ...use, client: OTHER, operation: OTHER };
    if (client === undefined) return use;
    const hasRoom = client.operations.has(use.operation) || client.operations.size < ROOM.operationsOfClient;
    return hasRoom && client.rows < ROOM.rowsOfClient ? use : { ...use, operation: OTHER };
  }

  private occupy({ clientKind, client: name, operation }: Source, rows: number): void {
    const kind: KindRoom = this.kinds.get(clientKind) ?? { rows: 0, clients: new Map() };
    const client = kind.clients.get(name) ?? { rows: 0, operations: new Set<string | null>() };
    kind.rows += rows;
    client.rows += rows;
    client.operations.add(operation);
    kind.clients.set(name, client);
    this.kinds.set(clientKind, kind);
  }
}
