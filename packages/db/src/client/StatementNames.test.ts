import { closedAfterTest } from "../../../../test/closedAfterTest.js";
import { startFacet } from "../../../../test/startFacet.js";

test("a connection keeps the statements that recur, closes the rest, and stays open", async () => {
  const api = closedAfterTest(await startFacet({ env: { FACET_POOL_SIZE: "1" } }));
  const { primary } = api.facet.database;
  const prepared = `SELECT pg_backend_pid(), count(*), min(prepare_time) FILTER (WHERE statement = 'SELECT 0') FROM pg_prepared_statements`;
  await primary.read("SELECT 0", []);
  const [[pid, , since]] = await primary.read(prepared, []);
  for (let n = 1; n <= 700; n++) {
    expect(await primary.read(`SELECT ${n % 100 && n}`, [])).toEqual([[String(n % 100 && n)]]);
    if (n % 50 === 0) await expect(primary.read(`SELECT ${n} / $1`, ["0"])).rejects.toThrow("Division by zero");
  }
  expect(await primary.read(prepared, [])).toEqual([[pid, "301", since]]);
});
