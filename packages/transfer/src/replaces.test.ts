import { ADMIN } from "@facet/model";
import { afterAll, beforeAll, beforeEach, describe, expect, test } from "@jest/globals";
import { ANN, startBoards } from "../test/boards/startBoards.js";

describe.each(["foreignKeys", "prisma"] as const)("with relationMode %s, a format's `replaces`", (mode) => {
  let api: Awaited<ReturnType<typeof startBoards>>;
  beforeAll(async () => void (api = await startBoards(mode)));
  afterAll(() => api.close());
  beforeEach(async () => {
    await api.reset();
    await api.sql(
      `INSERT INTO "Label" VALUES ('red', 'A'); INSERT INTO "_CardToLabel" VALUES ('mine', 'red'), ('second', 'red')`,
    );
  });
  const column = async (query: string) => (await api.sql(query)).flatMap(Object.values);
  const cardsOn = (board: number) => column(`SELECT id FROM "Card" WHERE "boardId" = ${board} ORDER BY id`);

  describe.each([
    ["an admin", ADMIN],
    ["a member", ANN],
  ])("from %s", (_, caller) => {
    test("cascades, and removes many-to-many links", async () => {
      expect(await api.imported(caller, undefined, "deck,\n1,")).toBe("Board 0 0 1 0, Card 0 0 0 2");
      expect(await cardsOn(1)).toEqual([]);
      expect(await column(`SELECT id FROM "Step" ORDER BY id`)).toEqual([2, 4]);
      expect(await column(`SELECT "A" FROM "_CardToLabel"`)).toEqual(["second"]);
    });

    test("is stopped by Restrict", async () => {
      await api.sql(`UPDATE "Card" SET "parentId" = 'mine' WHERE id = 'second'`);
      expect(await api.imported(caller, undefined, "deck,\n1,")).toMatch(/refer/);
      expect([await cardsOn(1), await column(`SELECT count(*)::int FROM "Step"`)]).toEqual([["bobs", "mine"], [4]]);
    });
  });

  test("keeps the rows that the file has, and those that the caller may not delete", async () => {
    expect(await api.imported(ANN, undefined, "deck,\n1,mine\n3,")).toBe("Board 0 0 2 0, Card 0 0 1 1");
    expect([await cardsOn(1), await cardsOn(3)]).toEqual([["mine"], ["closed"]]);
  });

  test("deletes more rows than one slice holds", async () => {
    await api.sql(`INSERT INTO "Card" (id, "orgId", "boardId", code, author, "updatedAt")
      SELECT n, 'A', 2, n, 'ann', now() FROM generate_series(1, 10500) n; ANALYZE "Card"`);
    expect(await api.imported(ANN, undefined, "deck,\n2,")).toBe("Board 0 0 1 0, Card 0 0 0 10501");
  });
});
