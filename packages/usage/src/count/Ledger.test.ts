import { OTHER, type Use } from "../Use.js";
import { Ledger, ROOM } from "./Ledger.js";

const use = (changes: Partial<Use>): Use => ({
  coordinate: "Post.body",
  type: "String!",
  field: "Post.body",
  role: "selected",
  clientKind: "header",
  client: "web",
  operation: "Page",
  count: 1,
  lastUsedAt: new Date(0),
  ...changes,
});

test("any number of names fills a bounded number of rows, with every use, and leaves a key its room", () => {
  const ledger = new Ledger();
  const [coordinates, requests] = [100, 2_000];
  for (let request = 0; request < requests; request++) {
    const source = { client: request < 300 ? "greedy" : `junk ${request}`, operation: `N${request}` };
    for (let field = 0; field < coordinates; field++) ledger.add(use({ ...source, coordinate: `Post.f${field}` }));
  }
  ledger.add(use({ clientKind: "key", client: "Shop" }));

  const { uses } = ledger;
  expect(uses.filter(({ client }) => client === "greedy")).toHaveLength(ROOM.rowsOfClient + coordinates);
  expect(uses.filter(({ client }) => client === OTHER)).toHaveLength(coordinates);
  expect(uses).toHaveLength(ROOM.rows + coordinates + 1);
  expect(uses.reduce((sum, { count }) => sum + count, 0)).toBe(coordinates * requests + 1);
  expect(uses.at(-1)).toEqual(use({ clientKind: "key", client: "Shop" }));
});

test("a row has the type of its latest use, in whichever order they come", () => {
  const ledger = new Ledger();
  ledger.add(use({ type: "String", lastUsedAt: new Date(2) }));
  ledger.add(use({ type: "Int", lastUsedAt: new Date(1), count: 4 }));
  expect(ledger.uses).toEqual([use({ type: "String", lastUsedAt: new Date(2), count: 5 })]);
});
