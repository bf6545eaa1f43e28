import { ADMIN } from "@facet/model";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, jest, test } from "@jest/globals";
import { holdLocks } from "../../../test/holdLocks.js";
import { forAll, type Dice } from "../../../test/random/Dice.js";
import { RuledWriter } from "../../write/src/index.js";
import { ADMIN_OF_A, ANN, BOARD_ROWS, startBoards } from "../test/boards/startBoards.js";

let api: Awaited<ReturnType<typeof startBoards>>;
beforeAll(async () => void (api = await startBoards()));
afterAll(() => api.close());
beforeEach(() => api.reset());
afterEach(() => void jest.restoreAllMocks());

const rows = async (query: string) => (await api.sql(query)).map(Object.values);
const times = <T>(length: number, make: (at: number) => T) => Array.from({ length }, (_, at) => make(at));

describe("a random file", () => {
  /** The values that Ann may mostly write, and those that she mostly may not. */
  const VALUES = {
    Board: {
      id: [
        [1, 2],
        [3, 4, 5, 6],
      ],
      name: [["b1", "x"]],
      open: [[true], [false]],
      orgId: [["A"], ["B"]],
    },
    Card: {
      id: [
        ["mine", "bobs", "second", "n1", "n2", "n3"],
        ["closed", "hidden", "theirs"],
      ],
      code: [
        ["c1", "c2", "c3", "c4", "c5", "c6", "theirs"],
        ["mine", "bobs", "hidden"],
      ],
      boardId: [
        [1, 2],
        [3, 4, 5, 9],
      ],
      parentId: [
        [null, "mine", "closed", "n1", "n2"],
        ["hidden", "theirs", "none"],
      ],
      title: [["Old", "New"]],
      author: [["ann"], ["bob"]],
      points: [[1, 2, null]],
      orgId: [["A"], ["B"]],
    },
    Step: {
      id: [[1], [2, 3, 4, 202]],
      text: [["Old", "New"]],
      cardId: [
        [null, "mine", "closed"],
        ["hidden", "theirs", "none"],
      ],
      owner: [["ann"], ["bob"]],
      orgId: [["A"], ["B"]],
    },
  };
  const NEEDED = ["name", "code", "boardId", "text"];

  function randomFile(dice: Dice) {
    const model = dice.pick(["Card", "Card", "Card", "Step", "Board"]);
    const row = () =>
      Object.entries<unknown[][]>(VALUES[model])
        .filter(([name]) => (NEEDED.includes(name) ? !dice.oneIn(20) : !dice.oneIn(2)))
        .map(([name, [usual, odd]]) => [name, dice.pick(odd && dice.oneIn(10) ? odd : usual)]);
    return { model, file: dice.times(1, 4, () => Object.fromEntries(row())) };
  }

  /** Which of the keys that it has drawn a refused try uses up is left open. */
  const tables = async () => [
    await rows(`SELECT CASE WHEN id < 200 THEN id END, "orgId", name, open FROM "Board" ORDER BY 1, 2, 3, 4`),
    await rows(`SELECT regexp_replace(id, '^c.{24}$', 'cuid') AS id, "orgId", "boardId", "parentId", code, title, author,
      points, "updatedAt" > '2021-01-01' AS touched FROM "Card" ORDER BY "orgId", code`),
    await rows(`SELECT CASE WHEN id < 200 THEN id END, "orgId", "cardId", text, owner, length(stamp),
      count(*) OVER (PARTITION BY token) AS tokens, count(*) OVER (PARTITION BY stamp) AS stamps FROM "Step" ORDER BY 1, 2, 3, 4, 5`),
  ];

  test.each([
    ["a member", ANN, 1, 180],
    ["a tenant's admin", ADMIN_OF_A, 2, 80],
  ])("from %s has the outcome that it would have row by row", async (_, caller, seed, runs) => {
    const { writeStaged } = RuledWriter.prototype;
    const staged = jest.spyOn(RuledWriter.prototype, "writeStaged");
    const byRow = jest.spyOn(RuledWriter.prototype, "createMany");
    const seen = { staged: 0, byRow: 0, refused: 0 };
    await forAll(seed, runs, async (dice) => {
      const { model, file } = randomFile(dice);
      const outcomeWith = async (write: typeof writeStaged) => {
        await api.reset();
        staged.mockImplementation(write);
        byRow.mockClear();
        return { model, file, answer: await api.imported(caller, model, file), tables: await tables() };
      };
      const plain = await outcomeWith(async () => false);
      expect(await outcomeWith(writeStaged)).toEqual(plain);
      seen[!plain.answer.startsWith(model) ? "refused" : byRow.mock.calls.length > 0 ? "byRow" : "staged"]++;
    });
    expect(Math.min(seen.staged, seen.refused)).toBeGreaterThan(runs / 6);
    expect(seen.byRow).toBeLessThan(seen.staged / 10);
  });

  test("tells a member nothing of the rows that are hidden from her", () =>
    forAll(3, 80, async (dice) => {
      const { model, file } = randomFile(dice);
      // As in a mutation, a conflict shows that a value of a unique key is taken.
      const isTaken = (row) => ["hidden", "theirs", 3, 4, 5].includes(row.id) || row.code === "hidden";
      const free = file.filter((row) => !isTaken(row));
      const beside = await api.reset().then(() => api.imported(ANN, model, free));
      const { Board, Seat, Card, Step } = BOARD_ROWS;
      await api.reset({
        Board: Board.slice(0, 3),
        Seat: Seat.slice(0, 3),
        Card: Card.slice(0, 4),
        Step: Step.slice(0, 1).concat({ ...Step[1], cardId: "none" }),
      });
      expect([free, await api.imported(ANN, model, free)]).toEqual([free, beside]);
    }));
});

describe.each([
  ["a member", ANN, {}],
  ["a tenant's admin", ADMIN_OF_A, {}],
  ["an admin", ADMIN, { Card: { orgId: "A", author: "ann" }, Step: { orgId: "A", owner: "ann" } }],
])("the statements of an import by %s", (_, caller, own) => {
  async function statementsFor(model: string, file: object[], counts: string) {
    api.statements.length = 0;
    expect(
      await api.imported(
        caller,
        model,
        file.map((row) => ({ ...own[model], ...row })),
      ),
    ).toBe(`${model} ${counts} 0 0`);
    return api.statements.length;
  }

  test("do not grow with its rows", async () => {
    const sent = async (count: number) => {
      await api.reset();
      const cards = times(count, (at) => ({ code: `c${at}`, boardId: 1 + (at % 2), ...(at % 3 ? { points: 1 } : {}) }));
      const chain = times(count, (at) => ({
        id: `n${at}`,
        code: `n${at}`,
        boardId: 1,
        parentId: at + 1 < count ? `n${at + 1}` : null,
      }));
      return [
        await statementsFor("Card", cards, `${count} 0`),
        await statementsFor(
          "Card",
          cards.map((card) => ({ ...card, title: "New", boardId: 3 - card.boardId })),
          `0 ${count}`,
        ),
        await statementsFor("Card", [{ id: "mine", parentId: "n0" }, ...chain], `${count} 1`),
        await statementsFor(
          "Step",
          times(count, (at) => ({ text: `s${at}`, cardId: `n${at}` })),
          `${count} 0`,
        ),
      ];
    };
    await sent(3);
    expect(await sent(1_200)).toEqual(await sent(3));
  });
});

test("each row of a long file gets its own id and preset, and answers to the rules of the fields that it gives", async () => {
  const token = "11111111-1111-4111-8111-111111111111";
  const steps = times(10_500, (at) => ({ text: `s${at}`, ...(at % 500 === 0 && { token, owner: "ann" }) }));
  const byRow = jest.spyOn(RuledWriter.prototype, "createMany");
  expect(await api.imported(ANN, "Step", steps)).toBe("Step 10500 0 0 0");
  expect(byRow).not.toHaveBeenCalled();
  expect(
    await rows(`SELECT count(DISTINCT token)::int AS tokens, count(DISTINCT stamp)::int AS stamps,
      bool_and(text = 's' || id - 201 AND owner = 'ann' AND "orgId" = 'A') FROM "Step" WHERE id > 200`),
  ).toEqual([[10_480, 10_500, true]]);
});

test("a stored row keeps the values that defaults once gave it", async () => {
  expect(await api.imported(ANN, "Step", [{ id: 1, text: "Old" }, { id: 2, text: "New" }, { text: "Fresh" }])).toBe(
    "Step 1 1 1 0",
  );
  const { token } = BOARD_ROWS.Step[0];
  expect(await rows(`SELECT id FROM "Step" WHERE token = '${token}' AND stamp = '' ORDER BY id`)).toEqual([
    [1],
    [2],
    [3],
    [4],
  ]);
});

test("a foreign key that a name fills in is validated", async () => {
  await api.sql(`INSERT INTO "Board" VALUES (100, 'A', 'far')`);
  expect(await api.imported(ADMIN_OF_A, "Card", "code,Board name\nc1,b1\nc2,far")).toMatch(
    /1 problem.\n.*row 3.*greater than 99/,
  );
  expect(await api.imported(ADMIN_OF_A, "Card", "code,Board name\nc1,b1")).toBe("Card 1 0 0 0");
});

test("a member's new rows cannot refer to each other in a circle", async () => {
  const circle = [
    ["n1", "n2"],
    ["n2", "n1"],
  ].map(([id, parentId]) => ({ id, parentId, code: id, boardId: 1 }));
  expect(await api.imported(ANN, "Card", circle)).toMatch(/2 problems.*\n.*There is no such Card/);
});

describe.each([
  ["the board is closed", `UPDATE "Board" SET open = false WHERE id = 1`],
  ["her seat is taken away", `DELETE FROM "Seat" WHERE id = 1`],
])("while %s", (_, change) => {
  const files = [
    ["creates", [{ code: "fresh", boardId: 1, title: "New" }], "Card 1 0 0 0"],
    ["updates", [{ id: "mine", title: "New" }], "Card 0 1 0 0"],
    ["moves", [{ id: "second", boardId: 1, title: "New" }], "Card 0 1 0 0"],
  ] as const;
  const written = () => rows(`SELECT count(*)::int FROM "Card" WHERE title = 'New'`);

  test.each(files)("an import that %s a card and comes second waits, and is refused", async (_, file) => {
    const other = await holdLocks(api.databaseUrl, change, "COMMIT");
    const importing = api.imported(ANN, "Card", [...file]);
    await other.waitedOnBy(1);
    await other.close();
    expect([await importing, await written()]).toEqual([expect.stringMatching(/^Nothing was imported/), [[0]]]);
  });

  test.each(files)("an import that %s a card and comes first keeps the change waiting", async (_, file, counts) => {
    const { writeStaged } = RuledWriter.prototype;
    const gate = await holdLocks(api.databaseUrl, "SELECT pg_advisory_xact_lock(1)");
    jest.spyOn(RuledWriter.prototype, "writeStaged").mockImplementation(async function (...args) {
      const done = await writeStaged.apply(this, args);
      await api.sql("SELECT pg_advisory_xact_lock(1)");
      return done;
    });
    const importing = api.imported(ANN, "Card", [...file]);
    await gate.waitedOnBy(1);
    const changing = api.sql(change).then(written);
    await gate.waitedOnBy(2);
    await gate.close();
    expect([await importing, await changing]).toEqual([counts, [[1]]]);
  });
});

test("a card that is moved to a closed board while the import waits for it is refused", async () => {
  const other = await holdLocks(api.databaseUrl, `UPDATE "Card" SET "boardId" = 3 WHERE id = 'mine'`, "COMMIT");
  const importing = api.imported(ANN, "Card", [{ id: "mine", boardId: 2 }]);
  await other.waitedOnBy(1);
  await other.close();
  expect(await importing).toMatch(/row 1: You may not update this Card/);
});
