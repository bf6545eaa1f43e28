import { forAll } from "../random/Dice.js";
import { expectAlike } from "../random/expectAlike.js";
import { replaceRows } from "../random/replaceRows.js";
import { randomPlans } from "./randomPlans.js";
import { startPlanner, TOKENS } from "./startPlanner.js";

const ROOTS = "{ orgs { id } projects { id orgId } tasks { id projectId } }";
const NESTED = `query($ids: [Int!]) { orgs { id projectsCount projects { id tasks { id } } }
  tasks(where: { id: { in: $ids } }) { id project { id tasks { id } } } }`;

let api;
beforeAll(async () => {
  api = await startPlanner();
});
afterAll(() => api.close());

test("a relation, tested for only the unproved part of its rule, gives the rows that the whole rule gives", async () => {
  let withheld = 0;
  await forAll(46, 20, async (dice) => {
    const world = randomPlans(dice, { ownToo: true });
    await api.sql(replaceRows(world));
    for (const [who, token] of Object.entries(TOKENS)) {
      const { orgs, projects, tasks } = await api.data(ROOTS, {}, token);
      const withTasks = ({ id }) => ({
        id,
        tasks: tasks.flatMap((task) => (task.projectId === id ? { id: task.id } : [])),
      });
      // An admin passes every rule, and so still reads the tasks of a deleted project.
      const living = tasks.filter(
        ({ projectId }) => who !== "Cy" || !world.Project.find(({ id }) => id === projectId).deletedAt,
      );
      const joined = {
        orgs: orgs.map(({ id }) => {
          const own = projects.filter(({ orgId }) => orgId === id).map(withTasks);
          withheld += world.Project.filter(({ orgId }) => orgId === id).length - own.length;
          return { id, projectsCount: own.length, projects: own };
        }),
        tasks: living.map(({ id, projectId }) => ({
          id,
          project: withTasks(projects.find((one) => one.id === projectId)),
        })),
      };
      expectAlike({ who, world }, await api.data(NESTED, { ids: living.map(({ id }) => id) }, token), joined);
    }
  });
  expect(withheld).toBeGreaterThan(20);
});

test("a write whose rule stands for the read rule answers as a write and a separate read do", async () => {
  const FIELDS = "{ id title project { id slug } }";
  const outcomes = new Set();
  await forAll(47, 60, async (dice) => {
    const world = randomPlans(dice, { ownToo: true });
    const [who, token] = dice.pick(Object.entries(TOKENS));
    const { id } = dice.pick(world.Task);
    const data = dice.oneIn(2) ? '{ title: "new" }' : `{ projectId: ${dice.pick(world.Project).id} }`;

    await api.sql(replaceRows(world));
    const together = await api.ask(`mutation { updateTask(id: ${id}, data: ${data}) ${FIELDS} }`, {}, token);
    await api.sql(replaceRows(world));
    const write = `mutation { updateTasks(where: { id: { equals: ${id} } }, data: ${data}) { count } }`;
    const written = (await api.ask(write, {}, token)).data?.updateTasks.count === 1;
    const apart = written ? (await api.data(`{ task(id: ${id}) ${FIELDS} }`, {}, token)).task : null;

    expectAlike({ who, world, id, data }, together.data?.updateTask ?? null, apart);
    outcomes.add(together.errors?.[0].extensions.code ?? "written");
  });
  expect([...outcomes].toSorted()).toEqual(["BAD_USER_INPUT", "FORBIDDEN", "NOT_FOUND", "written"]);
});
