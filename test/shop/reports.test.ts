import fc from "fast-check";
import { forAll } from "../random/Dice.js";
import { expectAlike } from "../random/expectAlike.js";
import { replaceRows } from "../random/replaceRows.js";
import { subscriber, subscriptionsOpen } from "../subscribers.js";
import { until } from "../until.js";
import { walkPages } from "../walkPages.js";
import { startShop } from "./startShop.js";

let api, a;
const ids = (rows) => rows.map(({ id }) => id);

beforeAll(async () => {
  api = await startShop();
  a = await api.key([], "A");
});
afterAll(() => api?.close());
beforeEach(() => api.sql('TRUNCATE "Invoice", "Customer"'));

describe("buckets", () => {
  /** An invoice every half hour, in both kinds of timestamp. */
  const halfHours = (from: string, count: number) =>
    api.sql(
      `INSERT INTO "Invoice" (id, org, "placedAt", "bookedAt", "dueOn")
       SELECT n, 'A', at, at, at FROM generate_series(0, $2 - 1) n, LATERAL (SELECT $1::timestamptz + n * interval '30 min') t (at)`,
      [from, count],
    );
  async function buckets(field: string, by: string, zone?: string) {
    const query = `query($zone: String) { all: invoicesAggregate(bucket: { field: ${field}, by: ${by}, timeZone: $zone }) { key { ${field} } count } }`;
    return (await api.data(query, { zone }, a)).all.map(
      ({ key, count }) => `${key[field].replace(":00.000Z", "")} ${count}`,
    );
  }

  test.each([
    ["23 hours", "Europe/Paris", "2026-03-28T23:00Z", ["2026-03-28T23:00 46", "2026-03-29T22:00 6"]],
    ["25 hours", "Europe/Paris", "2026-10-24T22:00Z", ["2026-10-24T22:00 50", "2026-10-25T23:00 2"]],
    ["no midnight", "America/Sao_Paulo", "2018-11-04T03:00Z", ["2018-11-04T03:00 46", "2018-11-05T02:00 6"]],
    ["two midnights", "America/Havana", "2025-11-02T04:00Z", ["2025-11-02T04:00 50", "2025-11-03T05:00 2"]],
    ["a half-hour offset", "Asia/Kolkata", "2026-01-01T18:30Z", ["2026-01-01T18:30 48", "2026-01-02T18:30 4"]],
  ])("a day with %s, in %s", async (_, zone, from, expected) => {
    await halfHours(from, 52);
    expect(await buckets("placedAt", "day", zone)).toEqual(expected);
    expect(await buckets("bookedAt", "day", zone)).toEqual(expected);
  });

  test("the hour that comes twice is two buckets", async () => {
    await halfHours("2026-10-25T00:00Z", 4);
    expect(await buckets("placedAt", "hour", "Europe/Paris")).toEqual(["2026-10-25T00:00 2", "2026-10-25T01:00 2"]);
  });

  test("longer spans start at local midnight, and a date is the same in every zone", async () => {
    await halfHours("2026-03-31T22:00Z", 1);
    expect(await buckets("placedAt", "week", "Europe/Paris")).toEqual(["2026-03-29T22:00 1"]);
    expect(await buckets("placedAt", "quarter", "Europe/Paris")).toEqual(["2026-03-31T22:00 1"]);
    expect(await buckets("placedAt", "year", "Europe/Paris")).toEqual(["2025-12-31T23:00 1"]);
    expect(await buckets("placedAt", "month")).toEqual(["2026-03-01T00:00 1"]);
    expect(await buckets("dueOn", "month", "America/Los_Angeles")).toEqual(["2026-03-01 1"]);
  });

  test("instants that the API shows alike are one group, one distinct row and one distinct value", async () => {
    await api.sql(
      `INSERT INTO "Invoice" (id, org, "placedAt") VALUES (1, 'A', '2026-01-01 00:00:00.123456Z'), (2, 'A', '2026-01-01 00:00:00.123999Z')`,
    );
    const query = `{
      invoicesAggregate(groupBy: [placedAt]) { key { placedAt } count countDistinct { placedAt } }
      invoicesConnection(distinct: [placedAt]) { totalCount nodes { id } }
    }`;
    expect(await api.data(query, {}, a)).toEqual({
      invoicesAggregate: [{ key: { placedAt: "2026-01-01T00:00:00.123Z" }, count: 2, countDistinct: { placedAt: 1 } }],
      invoicesConnection: { totalCount: 1, nodes: [{ id: 1 }] },
    });
  });
});

test.each([
  [
    'invoicesAggregate(bucket: { field: placedAt, by: day, timeZone: "Europe/Atlantis" })',
    "bucket.timeZone",
    "full name",
  ],
  ['invoicesAggregate(bucket: { field: placedAt, by: day, timeZone: "UTC+3" })', "bucket.timeZone", "full name"],
  ['invoicesAggregate(bucket: { field: placedAt, by: day, timeZone: "" })', "bucket.timeZone", "full name"],
  ["invoicesAggregate(bucket: { field: dueOn, by: hour })", "bucket.by", "Use day or longer"],
  ["invoicesAggregate(groupBy: [placedAt], bucket: { field: placedAt, by: day })", "groupBy", "Leave it out"],
  ["invoicesAggregate(orderBy: { key: { code: asc } })", "orderBy.0.key.code", "Add it to groupBy"],
  ["invoicesAggregate(orderBy: { count: asc, sum: { total: asc } })", "orderBy.0", "one field in each item"],
  ["invoicesAggregate(orderBy: { min: { large: asc } })", "orderBy.0.min.large", "another field"],
  ["invoicesAggregate(having_: { count: { gt: null } })", "having_.count.gt", "Leave it out"],
  ["customers(orderBy: { invoicesAggregate: { where: {} } })", "orderBy.0.invoicesAggregate", "Say what to sort by"],
])("%s is refused with its path and the remedy", async (field, path, remedy) => {
  expect(await api.error(`{ ${field} { __typename } }`, {}, a)).toMatchObject({
    code: "BAD_USER_INPUT",
    fields: { [path]: expect.stringContaining(remedy) },
  });
});

test("an argument yields to a @FilterArg of its name, and start-up says so", async () => {
  await api.sql(`INSERT INTO "Invoice" (id, org, "having") VALUES (1, 'A', 7), (2, 'A', 8)`);
  const { invoicesAggregate } = await api.data(
    "{ invoicesAggregate(having: 7, having_: { count: { gt: 0 } }) { count } }",
    {},
    a,
  );
  expect(invoicesAggregate).toEqual([{ count: 1 }]);
  expect(api.facet.description.notices).toContain(
    "The argument having of Invoice is named having_, because having is taken.",
  );
});

test("pages follow sums and averages that no float can tell apart, and refuse a cursor of another filter", async () => {
  await api.sql(`
    INSERT INTO "Customer" (id, org, name) SELECT n, 'A', 'c' FROM generate_series(1, 4) n;
    INSERT INTO "Invoice" (id, org, "customerId", total, weight)
    SELECT n, 'A', (n + 2) / 3, 100000000000000000 + n / 100.0, 0.1 * n FROM generate_series(1, 9) n`);
  for (const measure of [
    "sum: { total: descNullsLast }",
    "avg: { total: descNullsLast }",
    "avg: { id: descNullsLast }",
    "sum: { weight: descNullsLast }",
  ]) {
    for (const backward of [false, true]) {
      const order = `orderBy: { invoicesAggregate: { ${measure} } }`;
      expect(ids(await walkPages(api, "customersConnection", order, "id", { size: 1, backward, key: a }))).toEqual([
        3, 2, 1, 4,
      ]);
    }
  }
  const query = `query($from: Int, $after: String) {
    page: customersConnection(orderBy: { invoicesAggregate: { where: { id: { gt: $from } }, count: desc } }, after: $after) { pageInfo { endCursor } }
  }`;
  const after = (await api.data(query, { from: 1 }, a)).page.pageInfo.endCursor;
  expect(await api.error(query, { from: 2, after }, a)).toMatchObject({
    fields: { after: expect.stringContaining("another order") },
  });
});

describe("search", () => {
  beforeEach(() =>
    api.sql(`
      INSERT INTO "Customer" (id, org, name, about, password) VALUES (1, 'A', 'Ann', 'bakes breads', 'rye'), (2, 'B', 'Bob', 'bakes', NULL);
      INSERT INTO "Invoice" (id, org, "customerId", code, memo) VALUES
        (1, 'A', 1, NULL, 'Two breads'), (2, 'A', 1, 'bread', NULL), (3, 'A', 1, NULL, 'rye bread'), (4, 'B', 1, 'bread', 'bread'),
        (5, 'A', NULL, NULL, 'bread with rye')`),
  );
  const found = async (search: string, args = "") =>
    ids(
      (await api.data(`query($search: String) { invoices(search: $search ${args}) { id } }`, { search }, a)).invoices,
    );

  test("takes web syntax, and gives the best first unless told otherwise", async () => {
    expect(await found("Breads")).toEqual([2, 1, 3, 5]);
    expect(await found("bread", "orderBy: { id: desc }")).toEqual([5, 3, 2, 1]);
    expect((await found("bread -rye")).sort()).toEqual([1, 2]);
    expect(await found('"rye bread"')).toEqual([3]);
    expect((await found("two or rye")).sort()).toEqual([1, 3, 5]);
    expect(await found("the")).toEqual([]);
    expect(await found(null)).toEqual([1, 2, 3, 5]);
  });

  test("pages, counts and nests", async () => {
    for (const backward of [false, true]) {
      const pages = await walkPages(api, "invoicesConnection", 'search: "bread"', "id", { size: 1, backward, key: a });
      expect(ids(pages)).toEqual([2, 1, 3, 5]);
    }
    const query =
      '{ invoicesCount(search: "rye") customers { invoices(search: "bread", take: 1) { id } invoicesCount(search: "bread") } }';
    expect(await api.data(query, {}, a)).toEqual({
      invoicesCount: 2,
      customers: [{ invoices: [{ id: 2 }], invoicesCount: 3 }],
    });
  });

  test("of a generated tsvector uses its language, and needs only the columns that it is made of", async () => {
    const query =
      '{ a: customersCount(search: "breads") b: customersCount(search: "bread") c: customersCount(search: "bakes") }';
    expect(await api.data(query, {}, a)).toEqual({ a: 1, b: 0, c: 1 });
  });

  test("finds a phrase within one column, never across two", async () => {
    await api.sql(`INSERT INTO "Invoice" (id, org, code, memo) VALUES (6, 'A', 'Light green', 'Tea is served'),
      (7, 'A', 'green of the', 'tea'), (8, 'A', 'Menu', 'Green tea'), (9, 'A', 'green teas', NULL)`);
    const matching = (text: string) => found(text, "orderBy: { id: asc }");
    expect(await matching('"green tea"')).toEqual([8, 9]);
    expect(await matching("green tea")).toEqual([6, 7, 8, 9]);
    expect(await matching('tea -"green tea"')).toEqual([6, 7]);
    expect(await matching('-"green tea" -bread')).toEqual([6, 7]);
    expect(await matching('"green tea" or light')).toEqual([6, 8, 9]);
    expect(await matching('"light green" served')).toEqual([6]);
    expect(await api.data(`{ invoicesCount(where: { NOT: { SEARCH: "\\"green tea\\"" } }) }`, {}, a)).toEqual({
      invoicesCount: 6,
    });
  });

  test("stands anywhere in a filter as SEARCH, also that of a bulk write or a subscription", async () => {
    const where = async (filter: string) =>
      ids((await api.data(`{ invoices(where: ${filter}) { id } }`, {}, a)).invoices);
    expect(await where('{ OR: [{ SEARCH: "ryes" }, { id: { in: [2, 4] } }] }')).toEqual([2, 3, 5]);
    expect(await where('{ NOT: { SEARCH: "rye" }, SEARCH: null }')).toEqual([1, 2]);
    expect(await where('{ customer: { SEARCH: "bakes" } }')).toEqual([1, 2, 3]);

    const changes = 'subscription { invoiceChanged(where: { SEARCH: "two", customer: { SEARCH: "bakes" } }) { key } }';
    const stream = subscriber("ws", api.url, changes, a);
    await subscriptionsOpen(api.url, 1);
    const remove = "mutation($text: String) { deleteInvoices(where: { SEARCH: $text }) { count } }";
    expect(await api.error(remove, { text: null }, a)).toMatchObject({ code: "BAD_USER_INPUT" });
    for (const text of ["rye", "two"]) await api.data(remove, { text }, a);
    await until(() => stream.events.length + stream.errors.length > 0);
    await stream.close();
    expect([stream.events, stream.errors]).toEqual([[{ key: { id: 1 } }], []]);
    expect(ids(await api.sql('SELECT id FROM "Invoice" ORDER BY id'))).toEqual([2, 4]);
  });

  test("SEARCH finds the rows that the argument finds, and under NOT all the others", async () => {
    const WORDS = ["bread", "breads", "Rye", "bakes", "baking", "the", "two", "café", "7"];
    const query = `query($text: String!) {
      all: invoices { id }
      byArgument: invoices(search: $text, orderBy: { id: asc }) { id }
      byFilter: invoices(where: { SEARCH: $text }) { id }
      others: invoices(where: { NOT: { SEARCH: $text } }) { id }
      orFirst: invoices(where: { OR: [{ SEARCH: $text }, { id: { equals: 1 } }] }) { id }
      customers(search: $text, orderBy: { id: asc }) { id invoices { id } }
      customersByFilter: customers(where: { SEARCH: $text }) { id invoices { id } }
      ofCustomers: invoices(where: { customer: { SEARCH: $text } }) { id }
    }`;
    const telling = { invoices: 0, customers: 0 };
    await forAll(46, 8, async (dice) => {
      const words = () => dice.times(1, 3, () => dice.pick(WORDS)).join(" ");
      const [maybe, org] = [() => (dice.oneIn(3) ? null : words()), () => dice.pick(["A", "A", "A", "B"])];
      const numbered = (rows: object[]) => rows.map((row, at) => ({ id: at + 1, ...row }));
      const world = {
        Customer: numbered(dice.times(5, 5, () => ({ org: org(), name: words(), about: maybe(), password: maybe() }))),
        Invoice: numbered(
          dice.times(10, 10, () => ({
            org: org(),
            customerId: dice.pick([null, 1, 2, 3, 4, 5]),
            code: maybe(),
            memo: maybe(),
          })),
        ),
      };
      await api.sql(replaceRows(world));
      const term = () => dice.pick(["", "", "-", "or "]) + (dice.oneIn(5) ? `"${words()}"` : dice.pick(WORDS));
      for (const text of dice.times(8, 8, () => dice.times(0, 3, term).join(" "))) {
        const answer = await api.data(query, { text }, a);
        const [all, matching] = [ids(answer.all), ids(answer.byArgument)];
        const ofCustomers = answer.customers.flatMap(({ invoices }) => ids(invoices));
        expectAlike(
          { text, world },
          [...[answer.byFilter, answer.others, answer.orFirst, answer.ofCustomers].map(ids), answer.customersByFilter],
          [
            matching,
            all.filter((id) => !matching.includes(id)),
            all.filter((id) => id === 1 || matching.includes(id)),
            all.filter((id) => ofCustomers.includes(id)),
            answer.customers,
          ],
        );
        if (matching.length > 0 && matching.length < all.length) telling.invoices++;
        if (ofCustomers.length > 0) telling.customers++;
      }
    });
    expect(Math.min(telling.invoices, telling.customers)).toBeGreaterThan(15);
  });

  test("any text is valid", async () => {
    const pieces = fc.constantFrom(
      ..."- - - \" ' \\ ! & | ( ) < > : * \0 \ud800 é 漢 or rye <-> \u0085".split(" "),
      " ",
      "-".repeat(40),
    );
    const texts = fc
      .sample(fc.array(pieces, { maxLength: 80, size: "max" }), { seed: 5, numRuns: 60 })
      .map((parts) => parts.join(""));
    const long = [
      "- ".repeat(500),
      "-(".repeat(500),
      "x".repeat(5_000),
      "漢".repeat(5_000),
      "a-".repeat(1_900),
      "-a or ".repeat(900),
    ];
    for (const text of ["", ...long, ...texts]) expect(await found(text)).toBeInstanceOf(Array);
    expect(
      await api.error("query($s: String) { invoicesCount(search: $s) }", { s: "a ".repeat(3_000) }, a),
    ).toMatchObject({
      code: "LIMIT_EXCEEDED",
      limit: "FACET_MAX_CONDITIONS",
    });
  });
});
