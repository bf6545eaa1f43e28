import { startBlog } from "../startBlog.js";

/** The same answer and the same rows must come of each of three sendings, from the same start. */
async function thrice(start: string, query: string, variables: object, outcome?: string) {
  const api = await startBlog();
  const results = [];
  for (let run = 0; run < 3; run++) {
    await api.sql(start);
    results.push([await api.ask(query, variables), ...(outcome ? await api.sql(outcome) : [])]);
  }
  expect(results.slice(1)).toEqual([results[0], results[0]]);
  return results[0];
}

test("an unset variable leaves its column alone", async () => {
  const query = "mutation($n: String, $p: String) { updateUser(id: 1, data: { name: $n, phone: $p }) { name phone } }";
  expect(
    await thrice(`UPDATE "User" SET phone = '555'`, query, { n: "Ada" }, `SELECT phone FROM "User" WHERE id = 1`),
  ).toEqual([{ data: { updateUser: { name: "Ada", phone: "555" } } }, { phone: "555" }]);
});

test("an unset foreign key keeps its link", async () => {
  const start = `TRUNCATE "ProductFamily" CASCADE; INSERT INTO "ProductFamily" VALUES (1, 'Storage');
    INSERT INTO "Product" (sku, "serviceCode", "familyId") VALUES ('a', 'S3', 1)`;
  const query = `mutation($l: String, $f: Int) { updateProduct(sku: "a", data: { location: $l, familyId: $f }) { family { name } } }`;
  expect(await thrice(start, query, { l: "Ohio" }, `SELECT "familyId" FROM "Product"`)).toEqual([
    { data: { updateProduct: { family: { name: "Storage" } } } },
    { familyId: 1 },
  ]);
});

test("an unset variable in a filter asks nothing", async () => {
  const query = "query($p: String) { usersCount(where: { phone: { equals: $p } }) }";
  const [answer] = await thrice(`UPDATE "User" SET phone = '555' WHERE id = 1`, query, {});
  expect(answer).toEqual({ data: { usersCount: 3 } });
});

test("a variable inside a JSON value is stored", async () => {
  const query = "mutation($c: String) { updateUser(id: 1, data: { address: { theme: $c } }) { address } }";
  const outcome = `SELECT address ->> 'theme' AS theme FROM "User" WHERE id = 1`;
  expect(await thrice(`UPDATE "User" SET address = NULL`, query, { c: "dark" }, outcome)).toEqual([
    { data: { updateUser: { address: { theme: "dark" } } } },
    { theme: "dark" },
  ]);
});

test("a variable inside a JSON filter narrows a deletion", async () => {
  const start = `TRUNCATE "User" CASCADE;
    INSERT INTO "User" (name, email, address) VALUES ('a', 'a', '[{"k": "a"}]'), ('b', 'b', '[{"k": "b"}]')`;
  const query = "mutation($c: String) { deleteUsers(where: { address: { has: { k: $c } } }) { count } }";
  expect(await thrice(start, query, { c: "a" }, `SELECT name FROM "User"`)).toEqual([
    { data: { deleteUsers: { count: 1 } } },
    { name: "b" },
  ]);
});
