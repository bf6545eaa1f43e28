import { Access, ADMIN } from "@facet/model";
import { EventFilter, eventSql, parseWhere } from "@facet/select";
import { forAll } from "../../../../test/random/Dice.js";
import { startShapes } from "../../../../test/shapes/startShapes.js";

const VALUES = {
  small: [-1, 0, 7],
  ratio: [0.30000000000000004, 0.3, 2],
  exact: ["0.1", "0.10000000000000000001", "-5"],
  money: ["-1234.56", "0", "9.99"],
  flag: [true, false],
  caption: ["ab", "Ab", "a%", "b_"],
  padded: ["ab", "abcd"],
  mood: ["CALM", "MERRY"],
  day: ["2026-01-01", "2026-01-02"],
  precise: ["2026-01-01T00:00:00.001Z", "2026-01-01T00:00:00.002Z"],
};
const LISTS = { words: ["x", "y"], bigs: ["9007199254740992", "9007199254740993"], moods: ["CALM", "MERRY"] };
const JSON_VALUES = [1, 2, "ab", null, [1], { b: 1 }];

test("a filter says the same of a recorded row as of the stored one", async () => {
  const api = await startShapes();
  const { facet } = api;
  const model = facet.description.models.find(({ name }) => name === "Value");
  await api.data(
    'mutation { createShelves(data: [{ label: "a", tags: { create: { name: "t" } } }, { label: "b" }]) { count } }',
  );
  const rows = Array.from({ length: 12 }, (_, n) => ({
    ...Object.fromEntries(
      Object.entries(VALUES).map(([name, values], at) => [
        name,
        values[(n * (at + 1) + at) % (values.length + 1)] ?? null,
      ]),
    ),
    ...Object.fromEntries(Object.entries(LISTS).map(([name, values], at) => [name, values.slice((n + at) % 3)])),
    json: n % 5 === 0 ? null : { a: JSON_VALUES[n % 7] },
    ...(n % 3 > 0 && { shelf: { connect: { label: "ab"[n % 2] } } }),
  }));
  const start = await facet.feed.start(undefined);
  await api.data("mutation($rows: [ValueCreateInput!]!) { createValues(data: $rows) { count } }", { rows });
  await facet.feed.catchUp();
  const { changes } = await facet.feed.read(start, new AbortController().signal);
  expect(changes).toHaveLength(12);
  const events = new EventFilter(facet.database.primary, changes);

  await forAll(5, 250, async (dice) => {
    const leaf = () =>
      dice.pick([
        () => {
          const name = dice.pick(Object.keys(VALUES));
          const word = dice.pick([
            "equals",
            "not",
            "in",
            ...(["flag", "mood", "caption"].includes(name) ? [] : ["lt", "gte"]),
          ]);
          const value = () => dice.pick(VALUES[name]);
          return {
            [name]: {
              [word]:
                word === "in"
                  ? dice.times(0, 2, value)
                  : word.includes("t") && word !== "not"
                    ? value()
                    : dice.pick([null, value(), value()]),
            },
          };
        },
        () => ({
          caption: {
            [dice.pick(["contains", "startsWith", "endsWith", "equals", "not"])]: dice.pick(["a", "AB", "%", "_"]),
            mode: dice.pick(["default", "insensitive"]),
          },
        }),
        () => {
          const [name, values] = dice.pick(Object.entries(LISTS));
          return {
            [name]: dice.pick([
              { has: values[0] },
              { hasEvery: values },
              { hasSome: values },
              { equals: values.slice(1) },
              { isEmpty: dice.oneIn(2) },
            ]),
          };
        },
        () => ({
          json: {
            path: ["a"],
            ...dice.pick([
              { equals: dice.pick(JSON_VALUES) },
              { not: dice.pick(JSON_VALUES) },
              { gt: 1 },
              { contains: "b" },
              { has: 1 },
            ]),
          },
        }),
        () => ({
          shelf: {
            [dice.pick(["is", "isNot"])]: dice.pick([
              null,
              { label: { equals: "a" } },
              { tags: { [dice.pick(["some", "none", "every"])]: { name: { equals: "t" } } } },
            ]),
          },
        }),
      ])();
    const filter = (depth) =>
      depth === 0 || dice.oneIn(3)
        ? leaf()
        : { [dice.pick(["AND", "OR", "NOT"])]: dice.times(1, 2, () => filter(depth - 1)) };
    const where = filter(2);

    const parsed = parseWhere(model, where, { access: Access.of(ADMIN), limits: facet.limits });
    // Other subscribers, with the same shape of filter or another, must make no difference.
    const others = [filter(0), filter(0)].map((other) =>
      parseWhere(model, other, { access: Access.of(ADMIN), limits: facet.limits }),
    );
    const [heard] = await Promise.all(
      [parsed, ...others].map((one) => events.admitted(eventSql(model, { rule: true, where: one }))),
    );
    const { values } = await api.data("query($where: ValueWhereInput) { values(where: $where) { id } }", { where });
    const admitted = changes.filter(({ id }) => heard.has(id)).map(({ key }) => ({ id: String(key.id) }));
    expect({ where: JSON.stringify(where), values: admitted }).toEqual({ where: JSON.stringify(where), values });
  }).finally(api.close);
});
