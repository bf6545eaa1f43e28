import { inspect } from "node:util";
import { holdLocks } from "../holdLocks.js";
import { forAll } from "../random/Dice.js";
import type { RelationMode } from "../relationModes.js";
import { expectedOfFacet, isPrismasOwnFailure, whyLeftOut } from "./differences.js";
import { oppositeOf, SIDES } from "./layout.js";
import { METHODS, nestedForm, RandomWrite, wordsOf } from "./RandomWrite.js";
import { VALUE_FORMS } from "./sampleValues.js";
import { type Outcome, startPair } from "./startPair.js";

const WORDS = wordsOf(
  SIDES.find(({ list }) => list)!,
  "update",
);

/** A row that needs its parent cannot be disconnected, and see differences.ts for deleting a parent. */
const NEVER_SUCCEED = [
  ...SIDES.filter((side) => oppositeOf(side).required).map((side) => nestedForm(side, "disconnect")),
  "delete on self, from the key's side",
  "delete on compound, from the key's side",
];

const FORMS = [
  ...METHODS,
  ...VALUE_FORMS,
  ...SIDES.flatMap((side) => wordsOf(side, "update").map((word) => nestedForm(side, word))),
  ...WORDS.map((word) => `${word} at the second level`),
  ...["set", "disconnect", "update", "upsert", "connect", "connectOrCreate"].map((word) => `repeated ${word}`),
  ...["Team", "Member", "Project", "Tag"].map((model) => `new key of ${model}`),
  ...["Member.profile", "Profile.member"].flatMap((side) => [`taken ${side}`, `free ${side}`]),
  ...["taken Member.passport", "free Passport.member"],
  ...["autoincrement", "skipDuplicates", "rows with different columns", "foreign key", "empty data", "relations only"],
].filter((form) => !NEVER_SUCCEED.includes(form));

const spell = ({ model, method, args }: RandomWrite) =>
  `${model}.${method}(${inspect(args, { depth: null, breakLength: Infinity, compact: true })})`;

function expectAlike(sent: RandomWrite[], facet: Outcome, prisma: Outcome) {
  const tables = expectedOfFacet(sent.at(-1)!, prisma.tables, facet.tables);
  // Prisma answers with null for a row whose key has followed its parent's.
  const answer = prisma.answer === null ? facet.answer : prisma.answer;
  try {
    expect({ succeeded: !facet.error, answer: facet.answer, tables: facet.tables }) //
      .toEqual({ succeeded: !prisma.error, answer, tables });
  } catch (error: any) {
    const outcomes = [`Facet: ${facet.error?.message ?? "done"}`, `Prisma: ${prisma.error?.message ?? "done"}`];
    error.message = [...sent.map(spell), ...outcomes, error.message].join("\n");
    throw error;
  }
}

describe.each<RelationMode>(["foreignKeys", "prisma"])('with relationMode = "%s"', (mode) => {
  let pair: Awaited<ReturnType<typeof startPair>>;
  beforeAll(async () => {
    pair = await startPair(mode);
  });
  afterAll(() => pair.close());

  test("the database has foreign keys only if the mode says so", async () => {
    const { rowCount } = await pair.facet.direct.query(
      "SELECT FROM pg_constraint WHERE contype = 'f' AND connamespace = 'public'::regnamespace",
    );
    expect(rowCount).toBe(mode === "prisma" ? 0 : 14);
  });

  test("a connect waits for the deletion of its row, and then finds none", async () => {
    for (const data of [{ team: { connect: { id: 3 } } }, { tags: { connect: { id: 3 } } }]) {
      await pair.facet.reset();
      const deletion = await holdLocks(
        pair.url,
        `DELETE FROM "Tag" WHERE id = 3; UPDATE "Team" SET id = 9 WHERE id = 3`,
        "COMMIT",
      );
      const written = pair.facet.write({ model: "Member", method: "update", args: { where: { id: 4 }, data } });
      await deletion.waitedOnBy(1);
      await deletion.close();
      expect((await written).error?.message).toMatch(/There is no such/);
    }
  });

  test("random writes through context.db leave the tables as Prisma Client does", async () => {
    const succeeded = new Set<string>();
    await forAll(2, 500, async (dice) => {
      let [tables] = await Promise.all([pair.prisma.reset(), pair.facet.reset()]);
      const sent: RandomWrite[] = [];
      for (let left = 1 + dice.below(8); left > 0; left--) {
        const write = new RandomWrite(dice, tables);
        if (whyLeftOut(write, mode)) continue;
        sent.push(write);
        const [facet, prisma] = await Promise.all([pair.facet.write(write), pair.prisma.write(write)]);
        if (isPrismasOwnFailure(prisma, write)) return;
        expectAlike(sent, facet, prisma);
        if (!prisma.error) for (const form of write.forms) succeeded.add(form);
        tables = prisma.tables;
      }
    });
    expect(FORMS.filter((form) => !succeeded.has(form))).toEqual([]);
  });
});
