import { VALUES } from "../../../test/random/awkwardValues.js";
import { startShapes } from "../../../test/shapes/startShapes.js";
import { walkPages } from "../../../test/walkPages.js";

let api;
beforeAll(async () => (api = await startShapes()));
afterAll(() => api.close());
beforeEach(() => api.sql(`TRUNCATE "Value" RESTART IDENTITY`));

const storable = (value) => value !== null && !/\\u0000|\\ud800/.test(JSON.stringify(value));
const [json, floats] = [VALUES.JSON.flat().filter(storable), VALUES.Float.flat()];
const bytes = ["aGk=", "AA==", "XHg0MQ=="];
const lists = (values) => values.map((value) => [value]);

/** jsonb orders keys its own way, and `toEqual` passes over one named `__proto__`. */
const text = (value) =>
  JSON.stringify(value, (_, item) =>
    item && typeof item === "object" && !Array.isArray(item) ? Object.entries(item).sort() : item,
  );
const create = (data) =>
  api.data(`mutation($data: [ValueCreateInput!]!) { createValues(data: $data) { count } }`, { data });
const ids = async (where) =>
  (await api.data(`query($where: ValueWhereInput) { values(where: $where) { id } }`, { where })).values.map(({ id }) =>
    Number(id),
  );

test.each([
  ["json", json, ["equals", "in"]],
  ["ratio", floats, ["equals", "in"]],
  ["blobs", lists(bytes), ["equals", "hasSome", "hasEvery"]],
])("each awkward value of %s is stored as it was given, and finds its own row alone", async (name, values, words) => {
  await create(values.map((value) => ({ [name]: value })));
  const stored = async () => (await api.data(`{ values { ${name} } }`)).values.map((row) => text(row[name]));
  expect(await stored()).toEqual(values.map(text));

  for (const [index, value] of values.entries()) {
    for (const word of words) {
      const where = { [name]: { [word]: word === "in" ? [value, value] : value } };
      expect([text(where), await ids(where)]).toEqual([text(where), [index + 1]]);
    }
    const same = `mutation($where: ValueWhereInput!, $data: ValueUpdateInput!) { updateValues(where: $where, data: $data) { count } }`;
    const variables = { where: { [name]: { equals: value } }, data: { [name]: value } };
    expect(await api.data(same, variables)).toEqual({ updateValues: { count: 1 } });
  }
  expect(await stored()).toEqual(values.map(text));
});

test("so is a list of them", async () => {
  await create([{ jsons: json }]);
  expect(text((await api.data("{ values { jsons } }")).values[0].jsons)).toBe(text(json));
});

test("a cursor on a float of 17 digits neither repeats nor skips a row", async () => {
  const ratios = [1.2345678901234565e300, 1.2345678901234567e300, 1.2345678901234568e300, Number.MAX_VALUE];
  await create(ratios.map((ratio) => ({ ratio })));
  const nodes = await walkPages(api, "valuesConnection", "orderBy: { ratio: asc }", "ratio", { size: 1 });
  expect(nodes.map(({ ratio }) => ratio)).toEqual(ratios);
});

test("JSON that a resolver passes on to context.db is never read as Prisma's own syntax", async () => {
  await create([{ json: 5 }]);
  const count = (equals) =>
    api.data(`query($call: String!) { db(call: $call) }`, {
      call: JSON.stringify(["value", "count", { where: { json: { equals } } }]),
    });
  expect([await count(5), await count({ __prismaRawParameters__: true, values: 5 })]).toEqual([
    { db: "1" },
    { db: "0" },
  ]);
});
