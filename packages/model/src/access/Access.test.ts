import { all, where } from "facet-graphql";
import { startShapes } from "../../../../test/shapes/startShapes.js";
import { Access, ANONYMOUS } from "../index.js";

let api;
beforeAll(async () => {
  api = await startShapes();
});
afterAll(() => api.close());

/** What `--explain` shows of these read rules. */
function outcomeOf(read) {
  const model = api.facet.description.stored.get("Value");
  const access = Access.of({ ...ANONYMOUS });
  access.rows({ ...model, rules: { ...model.rules, read } }, "read");
  return access.explain()[0].outcome;
}

const empty = where({ AND: [] });
const flagged = where({ flag: true });

test.each([
  ["alone, it allows every row", [empty, false], true],
  ["beside another rule, it adds no row", [empty, flagged], { flag: true }],
  ["nor beside one that matches no row", [empty, where({ OR: [] })], false],
  ["nor beside another like it", [empty, empty], false],
  ["nor from within all()", [all(empty, true), flagged], { flag: true }],
  ["nor as a function's unfinished condition", [() => ({ json: { path: ["a"] } }), flagged], { flag: true }],
  ["a function's empty filter allows every row", [() => ({ AND: [] }), flagged], true],
])("a rule that says nothing: %s", (_, rules, outcome) => {
  expect(outcomeOf(rules)).toEqual(outcome);
});

test("a rule is explained as it was written", () => {
  const filter = { OR: [{ small: { gt: 0, not: 7 } }, { text: { not: { contains: "a" }, mode: "insensitive" } }] };
  expect(outcomeOf([where(filter)])).toEqual(filter);
});
