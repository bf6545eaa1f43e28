import { startFacet } from "../../../test/startFacet.js";

let first, api;
beforeAll(async () => {
  first = await startFacet();
  await first.sql(`CREATE DOMAIN digits AS text CHECK (VALUE ~ '^\\d+$');
    ALTER TABLE "User" ALTER phone TYPE digits, ADD CONSTRAINT short_name CHECK (length(name) < 9),
      ADD CONSTRAINT no_spy CHECK (name <> 'Bond'), ADD CONSTRAINT two_names CHECK (name <> username);
    INSERT INTO "User" (name, email) VALUES ('Ann', 'ann@example.com')`);
  // A server reads the constraints when it starts.
  api = await startFacet({ databaseUrl: first.databaseUrl });
});
afterAll(() => api.close().then(first.close));

test.each([
  [
    'updateUser(id: 1, data: { name: "Far too long" }) { id }',
    "short_name: the length of name must be less than 9",
    ["data.name"],
  ],
  [
    'updateUsers(where: {}, all: true, data: { username: "Ann" }) { count }',
    "two_names: name must be different from username",
    ["data.name", "data.username"],
  ],
  ['updateUser(id: 1, data: { name: "Bond" }) { id }', "no_spy", ["data.name"]],
  ['createUser(data: { name: "Bo", email: "bo@example.com", phone: "x" }) { id }', "digits_check", ["data.phone"]],
])("%s breaks %s at %j", async (field, rule, paths) => {
  const { message, fields } = await api.error(`mutation { ${field} }`);
  expect([message, Object.keys(fields)]).toEqual([`The values break the rule ${rule}.`, paths]);
});
