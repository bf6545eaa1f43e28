import { startShapes } from "../../../test/shapes/startShapes.js";
import { walkPages } from "../../../test/walkPages.js";

let api;
beforeAll(async () => (api = await startShapes()));
afterAll(() => api.close());
beforeEach(() =>
  api.sql(`TRUNCATE "shelf rack", "Value", "Tag", "Sheep", "Subscription", "Reading", "Blob" RESTART IDENTITY CASCADE`),
);

const LOW = {
  small: -32768,
  ratio: 0.30000000000000004,
  single: 0.1,
  exact: "0.000000000000000000000000000000000001",
  cents: "-9999.99",
  money: "-1234.56",
  flag: false,
  caption: "a",
  padded: "ab  ",
  address: "10.0.0.1",
  markup: "<a>1</a>",
  json: { $type: "Decimal", value: "x", list: [1, null, { a: "b" }] },
  bytes: "AAH/",
  mood: "CROSS",
  day: "0044-03-15",
  time: "00:00:00.001Z",
  stamp: "0099-01-01T00:00:00.000Z",
  precise: "1969-12-31T23:59:59.999Z",
  moods: ["MERRY", "CALM"],
  words: ["", 'a"b', "NULL", "c,d", "\\"],
  bigs: ["-9223372036854775808", "9007199254740993"],
  exacts: ["1.00000000000000000001"],
  stamps: ["2020-01-01T00:00:00.123Z"],
  blobs: ["", "AQI="],
  jsons: [{ a: 1 }, "text", 2],
};
const HIGH = {
  ...LOW,
  small: 32767,
  ratio: 1e300,
  single: 2.5,
  exact: "12345678901234567890.0000000123",
  cents: "0.5",
  money: "1000000.01",
  flag: true,
  caption: "b",
  padded: "cdef",
  address: "10.0.0.2",
  json: "just a string",
  bytes: "AgI=",
  mood: "MERRY",
  day: "9999-12-31",
  time: "23:59:59.999Z",
  stamp: "2026-06-01T12:00:00.500Z",
  precise: "9999-12-31T23:59:59.999Z",
  moods: [],
  words: ["z"],
  bigs: [],
  exacts: [],
};
const COLUMNS = Object.keys(LOW).join(" ");
const SORTABLE = "small ratio single exact cents money flag caption padded address mood day time stamp precise".split(
  " ",
);
const EMPTY = Object.fromEntries(Object.entries(LOW).map(([name, value]) => [name, Array.isArray(value) ? [] : null]));

const createValues = (data) =>
  api.data(`mutation($data: [ValueCreateInput!]!) { createValues(data: $data) { count } }`, { data });
const ids = async (where) =>
  (await api.data(`query($where: ValueWhereInput) { values(where: $where) { id } }`, { where })).values.map(({ id }) =>
    Number(id),
  );

describe("every column type", () => {
  test("comes back as it was written: from the write, at the top, nested, and in history", async () => {
    const create = `mutation($data: ValueCreateInput!) { createValue(data: $data) { ${COLUMNS} } }`;
    const shelf = { connect: { label: "one" } };
    await api.data(`mutation { createShelf(data: { label: "one" }) { id } }`);
    for (const data of [LOW, HIGH, EMPTY])
      expect(await api.data(create, { data: { ...data, shelf } })).toEqual({ createValue: data });

    const all = [LOW, HIGH, EMPTY];
    expect(
      await api.data(
        `{ values { ${COLUMNS} } shelves { contents { ${COLUMNS} shelf { contents(take: 1) { exact } } } } }`,
      ),
    ).toEqual({
      values: all,
      shelves: [{ contents: all.map((row) => ({ ...row, shelf: { contents: [{ exact: LOW.exact }] } })) }],
    });
    const { facetHistory } = await api.data(
      `{ facetHistory(model: "Value", key: { id: "1" }, first: 1) { entries { key after } } }`,
    );
    expect(facetHistory.entries).toEqual([{ key: { id: "1" }, after: expect.objectContaining(LOW) }]);
  });

  test("is updated, cleared by null, and left alone when absent", async () => {
    await createValues([LOW]);
    const update = `mutation($data: ValueUpdateInput!) { updateValue(id: "1", data: $data) { ${COLUMNS} } }`;
    expect(await api.data(update, { data: HIGH })).toEqual({ updateValue: HIGH });
    expect(await api.data(update, { data: { flag: null } })).toEqual({ updateValue: { ...HIGH, flag: null } });
    expect(await api.data(update, { data: EMPTY })).toEqual({ updateValue: EMPTY });
    expect(await api.sql(`SELECT json IS NULL AS cleared FROM "Value"`)).toEqual([{ cleared: true }]);
  });

  test("is stored as the instant that was given, whatever the server's time zone", async () => {
    await createValues([{ precise: "2026-06-01T14:00:00+02:00" }]);
    expect(await api.sql(`SELECT precise = '2026-06-01 12:00Z' AS same FROM "Value"`)).toEqual([{ same: true }]);
  });

  test.each(SORTABLE)("%s filters, sorts and pages", async (name) => {
    await createValues([HIGH, {}, LOW, LOW, {}, HIGH]);
    expect(await ids({ [name]: { equals: LOW[name] } })).toEqual([3, 4]);
    expect(await ids({ [name]: { not: LOW[name] } })).toEqual([1, 6]);
    expect(await ids({ [name]: { in: [LOW[name], HIGH[name]] } })).toEqual([1, 3, 4, 6]);
    expect(await ids({ [name]: { equals: null } })).toEqual([2, 5]);
    if (!["flag", "mood"].includes(name)) {
      expect(await ids({ [name]: { gt: LOW[name], lte: HIGH[name] } })).toEqual([1, 6]);
    }
    for (const [direction, order] of [
      ["asc", [3, 4, 1, 6, 2, 5]],
      ["desc", [2, 5, 1, 6, 3, 4]],
    ]) {
      for (const backward of [false, true]) {
        const nodes = await walkPages(api, "valuesConnection", `orderBy: { ${name}: ${direction} }`, "id", {
          size: 1,
          backward,
        });
        expect(nodes.map(({ id }) => Number(id))).toEqual(order);
      }
    }
  });

  test("lists, bytes and JSON filter", async () => {
    await createValues([LOW, HIGH, {}, { json: { list: [5], name: "50% Off", n: 7 } }]);
    const cases = [
      [{ words: { has: "NULL" } }, [1]],
      [{ NOT: { words: { has: "z" } } }, [1, 3, 4]],
      [{ words: { hasSome: ["z", "\\"] } }, [1, 2]],
      [{ moods: { hasEvery: ["CALM", "MERRY"] } }, [1]],
      [{ moods: { isEmpty: true } }, [2, 3, 4]],
      [{ words: { equals: ["z"] } }, [2]],
      [{ bigs: { has: "9007199254740993" } }, [1]],
      [{ exacts: { has: "1.00000000000000000001" } }, [1]],
      [{ jsons: { isEmpty: false } }, [1, 2]],
      [{ bytes: { equals: "AAH/" } }, [1]],
      [{ json: { equals: "just a string" } }, [2]],
      [{ json: { startsWith: "just" } }, [2]],
      [{ json: { equals: null } }, [3]],
      [{ json: { path: ["list", "2", "a"], equals: "b" } }, [1]],
      [{ json: { path: ["list"], has: 5 } }, [4]],
      [{ json: { path: ["n"], gt: 6, lt: 8 } }, [4]],
      [{ json: { path: ["n"], not: null } }, [4]],
      [{ json: { path: ["n"], in: [1, 7] } }, [4]],
      [{ json: { path: ["name"], contains: "% off", mode: "insensitive" } }, [4]],
      [{ json: { path: ["name"], contains: "5%O" } }, []],
    ];
    for (const [where, expected] of cases) expect([where, await ids(where)]).toEqual([where, expected]);
  });

  test("aggregates keep every digit", async () => {
    await createValues([{ ...LOW, id: "9007199254740993" }]);
    await createValues([HIGH, HIGH]);
    const numbers = "small ratio single exact cents money";
    const { valuesAggregate } = await api.data(
      `{ valuesAggregate { count sum { id ${numbers} } avg { small cents } min { ${SORTABLE.filter((n) => n !== "flag").join(" ")} } max { id mood } } }`,
    );
    expect(valuesAggregate).toEqual([
      {
        count: 3,
        sum: expect.objectContaining({
          id: "27021597764222982",
          small: 32766,
          exact: "24691357802469135780.000000024600000000000000000000000001",
          money: "1998765.46",
        }),
        avg: { small: 10922, cents: expect.stringMatching(/^-3332\.99666/) },
        min: Object.fromEntries(SORTABLE.filter((name) => name !== "flag").map((name) => [name, LOW[name]])),
        max: { id: "9007199254740995", mood: "MERRY" },
      },
    ]);
    expect(await api.data(`{ valuesAggregate(groupBy: [mood, caption]) { key { mood caption flag } count } }`)).toEqual(
      {
        valuesAggregate: [
          { key: { mood: "CROSS", caption: "a", flag: null }, count: 1 },
          { key: { mood: "MERRY", caption: "b", flag: null }, count: 2 },
        ],
      },
    );
  });

  test("a value that does not fit is refused at its path, not rounded or cut", async () => {
    const data = {
      small: 40000,
      cents: "1.234",
      money: "1.001",
      padded: "abcde",
      caption: "a\0b",
      json: { a: "\0" },
      words: ["\ud800"],
      id: "9223372036854775808",
    };
    const error = await api.error(`mutation($data: ValueCreateInput!) { createValue(data: $data) { id } }`, { data });
    expect(Object.keys(error.fields).sort()).toEqual(
      Object.keys(data)
        .map((name) => `data.${name}`)
        .sort(),
    );
    for (const wrong of [
      { address: "nowhere" },
      { markup: "<a>" },
      { single: 1e300 },
      { cents: "10000" },
      { shelfId: "{3f0c7c1e-0000-4000-8000-000000000000}" },
    ]) {
      const { code } = await api.error(`mutation($data: ValueCreateInput!) { createValue(data: $data) { id } }`, {
        data: wrong,
      });
      expect([wrong, code]).toEqual([wrong, "BAD_USER_INPUT"]);
    }
    expect(await ids({})).toEqual([]);
  });

  test("defaults are filled in, updatedAt moves, and an unexposed column is nowhere", async () => {
    await api.sql(`INSERT INTO "Value" (secret, "updatedAt") VALUES ('hunter2', '2000-01-01')`);
    const { updateValue } = await api.data(
      `mutation { updateValue(id: 1, data: { small: 1 }) { createdAt updatedAt } }`,
    );
    expect(Date.parse(updateValue.updatedAt)).toBeGreaterThan(Date.parse("2020-01-01"));
    for (const query of [
      "{ values { secret } }",
      "{ values(where: { secret: {} }) { id } }",
      "{ values(orderBy: { secret: asc }) { id } }",
      'mutation { createValue(data: { secret: "" }) { id } }',
    ]) {
      expect((await api.error(query)).code).toBe("GRAPHQL_VALIDATION_FAILED");
    }
    expect(JSON.stringify(await api.sql("SELECT * FROM facet.change"))).not.toContain("hunter2");
  });
});

describe("microseconds", () => {
  beforeEach(() =>
    api.sql(`INSERT INTO "shelf rack" (label) VALUES ('one');
      INSERT INTO "Value" (precise, time, "updatedAt", shelf_id)
      SELECT '2026-01-01 10:00:00.123Z'::timestamptz + step, '10:00:00.123'::time + step, now(), (SELECT id FROM "shelf rack")
      FROM unnest(ARRAY[900, 5, 456, 456, 0, 1001]) AS n, CAST(n * interval '1 microsecond' AS interval) AS step`),
  );

  test.each(["precise", "time"])(
    "a cursor on %s neither repeats nor skips rows within one millisecond",
    async (name) => {
      for (const backward of [false, true]) {
        const nodes = await walkPages(api, "valuesConnection", `orderBy: { ${name}: asc }`, "id", {
          size: 1,
          backward,
        });
        expect(nodes.map(({ id }) => id)).toEqual(["5", "2", "3", "4", "1", "6"]);
      }
    },
  );

  test("so does a nested one", async () => {
    const query = `query($after: String) { shelves { contentsConnection(first: 3, after: $after, orderBy: { precise: asc }) { nodes { id } pageInfo { endCursor } } } }`;
    const page = async (after?) => (await api.data(query, { after })).shelves[0].contentsConnection;
    expect((await page((await page()).pageInfo.endCursor)).nodes).toEqual([{ id: "4" }, { id: "1" }, { id: "6" }]);
  });

  test("a guard matches the instant that the caller was shown", async () => {
    const guarded = `mutation($seen: DateTime) { updateValue(id: 3, data: { small: 1 }, where: { precise: { equals: $seen } }) { small } }`;
    const { value } = await api.data("{ value(id: 3) { precise } }");
    expect(await api.data(guarded, { seen: value.precise })).toEqual({ updateValue: { small: 1 } });
    expect((await api.error(guarded, { seen: "2026-01-01T10:00:00.122Z" })).code).toBe("CONFLICT");
  });

  test("a key names that very instant, and no later one in its millisecond", async () => {
    await api.sql(
      `INSERT INTO "Reading" VALUES ('2026-01-01 00:00:00.001500Z', 1), ('2026-01-01 00:00:00.002100Z', 2), ('2026-01-01 00:00:00.002200Z', 3)`,
    );
    expect(
      await api.data(`mutation { updateReading(at: "2026-01-01T00:00:00.0015Z", data: { level: 9 }) { level } }`),
    ).toEqual({ updateReading: { level: 9 } });
    const [one, two] = ["001", "002"].map((part) => `"2026-01-01T00:00:00.${part}Z"`);
    for (const write of [
      `deleteReading(at: ${one})`,
      `deleteReading(at: ${two})`,
      `updateReading(at: ${one}, data: { level: 0 })`,
    ])
      expect((await api.error(`mutation { ${write} { level } }`)).code).toBe("NOT_FOUND");
    const [alone, together] = [`a: reading(at: ${one}) { level }`, `b: reading(at: ${two}) { level }`];
    expect([await api.data(`{ ${alone} }`), await api.data(`{ ${alone} ${together} }`)]).toEqual([
      { a: null },
      { a: null, b: null },
    ]);
    expect(await api.data(`mutation { deleteReadings(where: { at: { in: [${one}, ${two}] } }) { count } }`)).toEqual({
      deleteReadings: { count: 0 },
    });
    expect(await api.data("{ readingsCount }")).toEqual({ readingsCount: 3 });
  });
});

describe("relations", () => {
  const shelves = async () =>
    (await api.data(`{ shelves(orderBy: { label: asc }) { summary lock { code } tagsCount } }`)).shelves;

  test("implicit many-to-many", async () => {
    await api.data(`mutation {
      createTags(data: [{ name: "x" }, { name: "y" }]) { count }
      a: createShelf(data: { label: "a", tags: { connect: [{ id: "1" }, { name: "y" }], create: { name: "z" } } }) { id }
      b: createShelf(data: { label: "b", tags: { connect: { name: "x" } } }) { id }
    }`);
    expect(await shelves()).toEqual([
      { summary: "a: x,y,z", lock: null, tagsCount: 3 },
      { summary: "b: x", lock: null, tagsCount: 1 },
    ]);
    expect(
      await api.data(
        `{ tags(where: { shelves: { every: { label: { equals: "a" } } } }) { id shelves(take: 1) { label } } }`,
      ),
    ).toEqual({
      tags: [
        { id: "2", shelves: [{ label: "a" }] },
        { id: "3", shelves: [{ label: "a" }] },
      ],
    });
    await api.data(`mutation {
      a: updateShelf(label: "a", data: { tags: { disconnect: { name: "x" }, delete: { name: "z" }, update: { where: { id: 2 }, data: { name: "w" } } } }) { id }
      b: updateShelf(label: "b", data: { tags: { set: { name: "w" } } }) { id }
    }`);
    expect((await shelves()).map(({ summary }) => summary)).toEqual(["a: w", "b: w"]);
    expect(await api.data("{ tags { name } }")).toEqual({ tags: [{ name: "x" }, { name: "w" }] });
  });

  test("one-to-one, across PostgreSQL schemas, with its foreign key unexposed", async () => {
    const locks = async () => (await api.data(`{ locks(orderBy: { code: asc }) { code shelf { label } } }`)).locks;
    await api.data(`mutation { createShelf(data: { label: "a", lock: { create: { code: "1" } } }) { id } }`);
    await api.data(`mutation { updateShelf(label: "a", data: { lock: { create: { code: "2" } } }) { id } }`);
    expect(await locks()).toEqual([
      { code: "1", shelf: null },
      { code: "2", shelf: { label: "a" } },
    ]);
    await api.data(`mutation {
      a: updateLock(code: "1", data: { shelf: { create: { label: "b" } } }) { code }
      b: updateLock(code: "2", data: { shelf: { update: { label: "c" } } }) { code }
    }`);
    const byLabel = await walkPages(api, "shelvesConnection", "orderBy: { lock: { code: desc } }", "label", {
      size: 1,
    });
    expect(byLabel).toEqual([{ label: "c" }, { label: "b" }]);
    await api.data(`mutation {
      a: updateLock(code: "1", data: { shelf: { delete: true } }) { code }
      b: updateShelf(label: "c", data: { lock: { disconnect: true } }) { id }
    }`);
    expect(await locks()).toEqual([
      { code: "1", shelf: null },
      { code: "2", shelf: null },
    ]);
    expect(await api.data(`{ shelves(where: { lock: { is: null } }) { label } }`)).toEqual({
      shelves: [{ label: "c" }],
    });
  });

  test("a self-relation, two relations between the same models, and compound keys", async () => {
    await api.data(`mutation {
      createSheep(data: { name: "Ewe", lambs: { create: [{ name: "Lamb" }, { name: "Lamb" }] } }) { id }
      createLikings(data: [{ fromId: 2, toId: 1, notes: { create: { text: "warm" } } }, { fromId: 1, toId: 3 }, { fromId: 1, toId: 2 }]) { count }
      createNote(data: { text: "soft", liking: { connect: { fromId: 1, toId: 3 } } }) { id }
      upsertLiking(fromId: 1, toId: 2, create: {}, update: { amount: 5 }) { amount }
    }`);
    expect(
      await api.data(`{
        sheep(id: 1) { ... on Named { name } lambs { mother { id } } likes { to { id } amount } likedBy { from { id } } }
        a: liking(fromId: 2, toId: 1) { notes { text } other: notes(skip: 1) { text } }
        b: liking(fromId: 1, toId: 3) { notes { text } other: notes(skip: 1) { text } }
        allNotes(where: { liking: { to: { name: { equals: "Lamb" } } } }) { text }
        sheepListCount flocks { name count } ewe(id: 1) { name } ewesConnection { totalCount }
      }`),
    ).toEqual({
      sheep: {
        name: "Ewe",
        lambs: [{ mother: { id: 1 } }, { mother: { id: 1 } }],
        likes: [
          { to: { id: 2 }, amount: 5 },
          { to: { id: 3 }, amount: 1 },
        ],
        likedBy: [{ from: { id: 2 } }],
      },
      a: { notes: [{ text: "warm" }], other: [] },
      b: { notes: [{ text: "soft" }], other: [] },
      allNotes: [{ text: "soft" }],
      sheepListCount: 3,
      flocks: [
        { name: "Ewe", count: 1 },
        { name: "Lamb", count: 2 },
      ],
      ewe: { name: "Ewe" },
      ewesConnection: { totalCount: 1 },
    });
    expect(await walkPages(api, "likingsConnection", "", "fromId toId", { size: 1 })).toEqual([
      { fromId: 1, toId: 2 },
      { fromId: 1, toId: 3 },
      { fromId: 2, toId: 1 },
    ]);
    expect(
      await walkPages(api, "sheepListConnection", "orderBy: { mother: { name: asc } }", "id", { size: 1 }),
    ).toEqual([{ id: 2 }, { id: 3 }, { id: 1 }]);
    const { deleteLiking } = await api.data(`mutation { deleteLiking(fromId: 1, toId: 3) { nodeId notes { text } } }`);
    expect(deleteLiking.notes).toEqual([{ text: "soft" }]);
    expect(await api.data(`{ node(nodeId: "${deleteLiking.nodeId}") { nodeId } notesCount }`)).toEqual({
      node: null,
      notesCount: 1,
    });
  });
});

describe("names and keys", () => {
  test("reserved and colliding names give way, each with a notice", async () => {
    await api.data(
      `mutation { createSubscription(data: { data: "a", take: 7, nodeId: "mine", size: 3, itemsCount: 40, items: { create: [{}] } }) { data } }`,
    );
    await api.data(`mutation { updateSubscription(data_: "a", data: { data: "b" }) { data } }`);
    expect(
      await api.data(
        `{ subscriptions(take_: 7, take: 1) { __typename data nodeId size itemsCount itemsCount_ } queries { __typename subscription { data } } }`,
      ),
    ).toEqual({
      subscriptions: [
        { __typename: "SubscriptionRecord", data: "b", nodeId: "mine", size: 3, itemsCount: 40, itemsCount_: 1 },
      ],
      queries: [{ __typename: "QueryRecord", subscription: { data: "b" } }],
    });
    expect(api.facet.description.notices).toEqual(
      expect.arrayContaining([
        "The type of Subscription is named SubscriptionRecord, because Subscription is reserved.",
        "The field Subscription.itemsCount is named itemsCount_, because itemsCount is taken.",
      ]),
    );
  });

  test("views have no mutations, and a dropped write takes its bulk and nested forms with it", () => {
    const mutations = Object.keys(api.facet.schema.getMutationType().getFields());
    expect(mutations.filter((name) => /Flock|Ewe|Note/.test(name))).toEqual([
      "createNote",
      "updateNote",
      "upsertNote",
      "createNotes",
      "updateNotes",
      "createNotesAndReturn",
      "updateNotesAndReturn",
      "upsertNotes",
    ]);
    expect(Object.keys(api.facet.schema.getType("NoteUpdateManyNestedInput").getFields())).not.toContain("delete");
  });

  test("UUID and bytes keys", async () => {
    const { createShelf } = await api.data(
      `mutation { createShelf(data: { label: "a" }) { id } createBlobs(data: [{ hash: "Ag==", size: 2 }, { hash: "AQ==", size: 1 }]) { count } }`,
    );
    expect(
      await api.data(
        `{ a: shelf(id: "${createShelf.id.toUpperCase()}") { label } b: shelf(id: "00000000-0000-4000-8000-000000000000") { label } c: blob(hash: "AQ==") { size } d: blob(hash: "Ag==") { size } blobs { size } }`,
      ),
    ).toEqual({ a: { label: "a" }, b: null, c: { size: 1 }, d: { size: 2 }, blobs: [{ size: 1 }, { size: 2 }] });
    expect(
      await api.data(
        `mutation { updateBlob(hash: "AQ==", data: { size: 5 }) { size } deleteBlob(hash: "Ag==") { hash } }`,
      ),
    ).toEqual({
      updateBlob: { size: 5 },
      deleteBlob: { hash: "Ag==" },
    });
  });
});
