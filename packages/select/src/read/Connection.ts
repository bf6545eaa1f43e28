import type { Row } from "@facet/model";
import type { PageQuery } from "../plan/pageQuery.js";

/** The results of a `PageQuery`'s reads. */
export interface PageParts {
  readonly rows?: readonly Row[];
  readonly total?: number;
  readonly earlier?: readonly Row[];
  readonly later?: readonly Row[];
}

/** A Relay connection. Cursors are written only when they are selected, as their columns are read only then. */
export class Connection {
  readonly nodes: readonly Row[];
  readonly totalCount: number | undefined;
  readonly hasPreviousPage: boolean;
  readonly hasNextPage: boolean;

  constructor(
    private readonly page: PageQuery,
    { rows = [], total, earlier = [], later = [] }: PageParts,
  ) {
    const nodes = rows.slice(0, page.size);
    const more = rows.length > nodes.length;
    this.nodes = page.backward ? nodes.reverse() : nodes;
    this.totalCount = total;
    this.hasPreviousPage = earlier.length > 0 || (page.backward && more);
    this.hasNextPage = later.length > 0 || (!page.backward && more);
  }

  get edges(): Edge[] {
    return this.nodes.map((node) => new Edge(node, this.page));
  }

  get pageInfo(): this {
    return this;
  }

  get startCursor(): string | null {
    return this.cursorAt(0);
  }

  get endCursor(): string | null {
    return this.cursorAt(-1);
  }

  private cursorAt(index: number): string | null {
    const node = this.nodes.at(index);
    return node ? this.page.cursorOf(node) : null;
  }
}

class Edge {
  constructor(
    readonly node: Row,
    private readonly page: PageQuery,
  ) {}

  get cursor(): string {
    return this.page.cursorOf(this.node);
  }
}
