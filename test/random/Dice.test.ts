import { type Dice, forAll } from "./Dice.js";
import { expectAlike } from "./expectAlike.js";

const reportOf = (run: Promise<void>) =>
  run.then(
    () => "It passed.",
    (error) => error.message,
  );
const numbers = (dice: Dice) => dice.times(0, 30, () => dice.below(1000));

test("a seed fixes the cases, and each is tried once", async () => {
  const casesOf = async (seed: number) => {
    const cases = [];
    await forAll(seed, 25, async (dice) => void cases.push(numbers(dice)));
    return cases;
  };
  expect(await casesOf(1)).toHaveLength(25);
  expect(await casesOf(1)).toEqual(await casesOf(1));
  expect(await casesOf(1)).not.toEqual(await casesOf(2));
});

test.each([1, 2, 3, 4, 5])("a list shrinks to the one item that fails, at its lowest (seed %i)", async (seed) => {
  const run = forAll(seed, 100, async (dice) => {
    const list = numbers(dice);
    expectAlike(list, Math.max(...list) < 900, true);
  });
  expect(await reportOf(run)).toMatch(
    /^The property failed in run \d+ .*\nShrunk from \d+ rolls to 2:\n.*\n\nFor \[900\]$/,
  );
});

test.each([1, 2, 3, 4, 5])("a tree shrinks to little more than the branch that fails (seed %i)", async (seed) => {
  const filter = (dice: Dice, depth: number) =>
    depth > 0 && !dice.oneIn(4)
      ? { [dice.pick(["AND", "OR", "NOT"])]: dice.times(1, 3, () => filter(dice, depth - 1)) }
      : dice.pick(["a", "b", "c"]);
  const run = forAll(seed, 100, async (dice) => {
    const text = JSON.stringify(filter(dice, 4));
    if (text.includes('{"NOT":["c"')) throw new Error(text);
  });
  const shrunk = (await reportOf(run)).split("\n").at(-1);
  expect(shrunk).toContain('{"NOT":["c"]}');
  expect(shrunk.match(/"[abc]"/g).length).toBeLessThanOrEqual(2);
});

test("shrinking keeps to the assertion that failed first", async () => {
  const run = forAll(1, 100, async (dice) => {
    const number = dice.below(1000);
    if (number === 0) throw new Error("Zero");
    if (number >= 10) throw new Error(`Too high: ${number}`);
  });
  expect(await reportOf(run)).toMatch(/Too high: 10$/);
});

test("a property that rolls until it gets something new still shrinks", async () => {
  const run = forAll(1, 100, async (dice) => {
    const distinct = new Set();
    while (distinct.size < 3) distinct.add(dice.below(50));
    throw new Error([...distinct].sort().join());
  });
  expect(await reportOf(run)).toMatch(/\n0,1,2$/);
});

test("when an attempt hangs, the time runs out and the smallest failure so far is reported", async () => {
  let failed = false;
  const property = async (dice: Dice) => {
    numbers(dice);
    if (failed) await new Promise(() => undefined);
    failed = true;
    throw new Error("The first failure");
  };
  expect(await reportOf(forAll(1, 100, property, { shrinkMs: 50 }))).toMatch(/time ran out[^]*The first failure$/);
});
