import { randomUUID } from "node:crypto";
import { Access, ADMIN, parsePrismaWhere, toPrismaWhere } from "@facet/model";
import { AnyNull, DbNull, JsonNull } from "@prisma/client/runtime/client";
import { forAll } from "../../../../test/random/Dice.js";
import { expectAlike } from "../../../../test/random/expectAlike.js";
import { startShapes } from "../../../../test/shapes/startShapes.js";
import { simplify } from "../../../model/src/access/simplify.js";
import { defaultOrder, findRows, ReadScope } from "../index.js";

const instant = (ms) => new Date(Date.UTC(2026, 0, 1, 0, 0, 0, ms));
const SCALARS = {
  Value: {
    small: [-1, 0, 7],
    ratio: [0.25, 0.3, 2],
    exact: ["0.1", "0.10000000000000000001", "-5"],
    flag: [true, false],
    text: ["ab", "Ab", "a%", "b_"],
    mood: ["calm", "merry"],
    day: [new Date("2026-01-01"), new Date("2026-01-02")],
    precise: [instant(1), instant(2)],
  },
  Shelf: { label: ["a", "b", "c"] },
  Lock: { code: ["x", "y"] },
  Tag: { name: ["t", "u"] },
  Sheep: { name: ["Ada", "Bo", "Cy"], motherId: [1, 2] },
  Liking: { amount: [1, 2] },
  Note: { text: ["n", "m"] },
};
const LISTS = { words: ["x", "y"], bigs: [9007199254740992n, 9007199254740993n], moods: ["calm", "merry"] };
const JSON_VALUES = [1, 2, "ab", JsonNull, [1], { b: 1 }];

let api, prisma, scope, db;
const modelOf = (name) => api.facet.description.stored.get(name);
const delegate = (client, name) => client[name[0].toLowerCase() + name.slice(1)];
const plain = (value) => JSON.parse(JSON.stringify(value, (_, v) => (typeof v === "bigint" ? `${v}n` : v)));

beforeAll(async () => {
  api = await startShapes();
  const { facet } = api;
  ({ prisma } = facet.database.primary);
  scope = new ReadScope(facet.database.primary, Access.of(ADMIN), facet.limits);
  db = () => facet.context({ caller: ADMIN }).db;
  await api.data(`mutation {
    createShelves(data: [{ label: "a", tags: { create: [{ name: "t" }, { name: "u" }] }, lock: { create: { code: "x" } } },
      { label: "b", tags: { connect: { name: "u" } } }, { label: "c" }]) { count }
    createLock(data: { code: "y" }) { code }
    createSheepList(data: [{ name: "Ada" }, { name: "Bo", motherId: 1 }, { name: "Cy", motherId: 1 }, { name: "Bo", motherId: 2 }]) { count }
    createLikings(data: [{ fromId: 1, toId: 2, notes: { create: { text: "n" } } }, { fromId: 2, toId: 1, amount: 2 },
      { fromId: 1, toId: 3, amount: 2, notes: { create: [{ text: "m" }, { text: "n" }] } }]) { count } }`);
  const shelves = await prisma.shelf.findMany({ orderBy: { label: "asc" } });
  const data = Array.from({ length: 14 }, (_, n) => ({
    ...Object.fromEntries(
      Object.entries(SCALARS.Value).map(([name, values], at) => [
        name,
        values[(n * (at + 1) + at + (n >> 2)) % (values.length + 1)],
      ]),
    ),
    ...(n % 5 > 0 &&
      Object.fromEntries(Object.entries(LISTS).map(([name, values], at) => [name, values.slice((n + at) % 3)]))),
    json: n % 5 === 0 ? DbNull : { a: n % 7 === 3 ? null : JSON_VALUES[n % 7] },
    shelfId: n % 3 > 0 ? shelves[n % 2].id : null,
  }));
  await prisma.value.createMany({ data });
});
afterAll(() => api.close());

function scalarFilter(dice, column, values, depth = 1) {
  const value = () => dice.pick(values);
  const orNull = () => (!column.required && dice.oneIn(4) ? null : value());
  const words = {
    equals: orNull,
    not: () => (depth > 0 && dice.oneIn(2) ? scalarFilter(dice, column, values, 0) : orNull()),
  };
  if (column.type !== "Boolean")
    Object.assign(words, { in: () => dice.times(0, 2, value), notIn: () => dice.times(0, 2, value) });
  if (!["Boolean", "Enum"].includes(column.type))
    Object.assign(words, { lt: value, lte: value, gt: value, gte: value });
  const part = () => dice.pick(["a", "B", "%", "_"]);
  if (column.type === "String") Object.assign(words, { contains: part, startsWith: part, endsWith: part });
  const chosen = dice.times(1, 2, () => dice.pick(Object.keys(words))).map((word) => [word, words[word]()]);
  return {
    ...Object.fromEntries(chosen),
    ...(depth > 0 && column.type === "String" && dice.oneIn(3) && { mode: "insensitive" }),
  };
}

function randomFilter(dice, model, depth) {
  const columnPart = () => {
    const [name, values] = dice.pick(Object.entries(SCALARS[model.prismaName]));
    return { [name]: dice.oneIn(4) ? dice.pick(values) : scalarFilter(dice, model.properties.get(name), values) };
  };
  const listPart = () => {
    const [name, values] = dice.pick(Object.entries(LISTS));
    const some = values.slice(dice.below(3));
    return {
      [name]: dice.pick([
        { has: values[0] },
        { hasEvery: some },
        { hasSome: some },
        { equals: dice.pick([some, null]) },
        { isEmpty: dice.oneIn(2) },
      ]),
    };
  };
  const jsonPart = () => {
    const value = dice.pick([...JSON_VALUES, DbNull, AnyNull]);
    const words = [
      { equals: value },
      { not: value },
      { gt: 1 },
      { lte: "b" },
      { string_contains: "b" },
      { path: ["a"], string_starts_with: "A", mode: "insensitive" },
      { array_contains: [1] },
      { array_ends_with: 1 },
    ];
    return { json: { ...(!dice.oneIn(4) && { path: ["a"] }), ...dice.pick(words) } };
  };
  const relationPart = () => {
    const { property, list, required, target } = dice.pick(model.relations);
    const inner = dice.oneIn(8) ? {} : randomFilter(dice, target, depth - 1);
    if (list) return { [property]: { [dice.pick(["some", "every", "none"])]: inner } };
    const given = !required && dice.oneIn(4) ? null : inner;
    return { [property]: dice.pick([given, { is: given }, { isNot: given }]) };
  };
  const logicPart = () => ({
    [dice.pick(["AND", "OR", "NOT"])]: [
      randomFilter(dice, model, depth - 1),
      ...dice.times(0, 1, () => (dice.oneIn(6) ? {} : randomFilter(dice, model, depth - 1))),
    ],
  });
  const kinds = [columnPart, ...(model.prismaName === "Value" ? [listPart, jsonPart] : [])];
  return Object.assign(
    {},
    ...dice.times(1, dice.oneIn(3) ? 2 : 1, () =>
      dice.pick(depth > 0 ? [...kinds, relationPart, relationPart, logicPart, logicPart] : kinds)(),
    ),
  );
}

test("a filter finds the rows that Prisma Client finds, as it is, as a rule and as explained, and a write changes just those", () =>
  forAll(12, 500, async (dice) => {
    const model = modelOf(dice.pick(["Value", "Value", ...Object.keys(SCALARS)]));
    const where = randomFilter(dice, model, 3);
    const select = Object.fromEntries(model.key.map(({ property }) => [property, true]));
    const orderBy = model.key.map(({ property }) => ({ [property]: "asc" }));
    const expected = plain(await delegate(prisma, model.prismaName).findMany({ where, select, orderBy }));
    const parsed = parsePrismaWhere(model, where) ?? true;
    const rule = simplify(parsed);
    const explained = parsePrismaWhere(model, toPrismaWhere(rule)) ?? true;
    for (const filter of [parsed, rule, explained]) {
      const found = await findRows(scope, model, model.key, { filter, order: defaultOrder(model) });
      expectAlike(plain([model.name, where]), plain(found), expected);
    }
    if (model.prismaName !== "Value") return;
    const secret = randomUUID();
    const count = await api.facet.transact(ADMIN, {}, ({ writer }) =>
      writer.updateMany(model, rule, { data: { secret }, path: "" }),
    );
    const changed = plain(await prisma.value.findMany({ where: { secret }, select, orderBy }));
    expectAlike(plain(where), { count, changed }, { count: expected.length, changed: expected });
  }));

test("db sorts, pages and picks distinct rows as Prisma Client does, and gives the same values", () =>
  forAll(13, 200, async (dice) => {
    const direction = () => dice.pick(["asc", "desc"]);
    const nullable = () => dice.pick([direction(), { sort: direction(), nulls: dice.pick(["first", "last"]) }]);
    const term = () =>
      dice.pick([
        { [dice.pick(["small", "text", "mood", "flag"])]: nullable() },
        { shelf: { label: direction() } },
        { shelf: { tags: { _count: direction() } } },
      ]);
    // Prisma's own cursor repeats and skips rows where a sort column is null.
    const paged = dice.oneIn(3);
    const args = {
      orderBy: [...(paged ? [{ createdAt: direction() }] : dice.times(0, 2, term)), { id: direction() }],
      ...(paged && { cursor: { id: dice.below(16) } }),
      ...(dice.oneIn(2) && { take: dice.below(9) - 4 }),
      ...(dice.oneIn(3) && { skip: dice.below(3) }),
      ...(!paged && dice.oneIn(3) && { distinct: dice.times(1, 2, () => dice.pick(["small", "flag", "mood"])) }),
      ...(dice.oneIn(2) && {
        include: { shelf: { include: { tags: { orderBy: { name: direction() }, take: 1 }, _count: true } } },
      }),
    };
    const expected = await prisma.value.findMany({ ...args, relationLoadStrategy: "query" });
    expectAlike(args, plain(await db().value.findMany(args)), plain(expected));
  }));

test.each([
  ["count", { where: { flag: true }, take: 2 }],
  ["count", { select: { _all: true, small: true } }],
  [
    "aggregate",
    {
      _count: true,
      _sum: { small: true, id: true, exact: true },
      _avg: { small: true, ratio: true },
      _min: { day: true },
      _max: { text: true, mood: true },
    },
  ],
  ["aggregate", { _sum: { small: true }, orderBy: { id: "desc" }, take: 5, skip: 1 }],
  ["aggregate", { _max: { small: true }, _count: { small: true }, where: { id: 0 } }],
  ["groupBy", { by: "flag", _count: true, orderBy: { flag: "desc" } }],
  [
    "groupBy",
    {
      by: ["mood", "flag"],
      _sum: { small: true },
      having: { small: { _avg: { gt: -0.5 } }, flag: { not: null } },
      orderBy: [{ mood: "asc" }, { flag: "asc" }],
    },
  ],
  [
    "groupBy",
    { by: ["small"], _count: { id: true }, orderBy: [{ _count: { id: "desc" } }, { small: "asc" }], take: 2, skip: 1 },
  ],
])("db.%s(%j) answers as Prisma Client does", async (method, args) => {
  expect(plain(await db().value[method](args))).toEqual(plain(await prisma.value[method](args)));
});

test("a rule whose OR is empty allows nothing, though Prisma drops one that stands in an AND", () => {
  expect(parsePrismaWhere(modelOf("Value"), { AND: [{ OR: [] }, { flag: true }] })).toBe(false);
});
