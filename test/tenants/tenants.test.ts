import { startTenants, tenantToken } from "./startTenants.js";

let api;
beforeAll(async () => (api = await startTenants()));
afterAll(() => api.close());

const EVERYTHING = `{
  members { id salary }
  folders { id sheets { id } }
  sheets { id budget folder { name } }
  notes { text }
}`;

test("a member sees their organisation's rows, less what is private within it", async () => {
  const { data, errors } = await api.ask(EVERYTHING, {}, tenantToken("A"));
  expect(data).toEqual({
    members: [
      { id: 1, salary: 10 },
      { id: 2, salary: 20 },
      { id: 3, salary: null },
      { id: 4, salary: null },
    ],
    folders: [
      { id: 1, sheets: [{ id: 1 }] },
      { id: 3, sheets: [{ id: 3 }] },
    ],
    sheets: [
      { id: 1, budget: 10, folder: { name: "ash" } },
      { id: 3, budget: null, folder: { name: "oak" } },
      { id: 4, budget: 40, folder: null },
      { id: 5, budget: null, folder: null },
    ],
    notes: [{ text: "Welcome" }],
  });
  expect(errors.map(({ path }) => path.join(".")).sort()).toEqual([
    "members.2.salary",
    "members.3.salary",
    "sheets.1.budget",
  ]);
});

test("the same subject in another organisation sees only that one's", async () => {
  expect(await api.data(EVERYTHING, {}, tenantToken("B"))).toEqual({
    members: [
      { id: 104, salary: 99901 },
      { id: 105, salary: 50 },
    ],
    folders: [{ id: 2, sheets: [{ id: 104 }] }],
    sheets: [{ id: 104, budget: 50, folder: { name: "box" } }],
    notes: [{ text: "Private" }],
  });
});

test("a token without the claim sees nothing", async () => {
  expect(await api.data(EVERYTHING, {}, tenantToken(undefined))).toEqual({
    members: [],
    folders: [],
    sheets: [],
    notes: [],
  });
});
