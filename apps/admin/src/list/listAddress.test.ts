import fc from "fast-check";
import { readAddress, writeAddress } from "./listAddress.js";

const model = { order: { field: "id", order: "ASC" } } as const;

test("whatever a list asks survives its address", () => {
  const text = fc.string({ unit: fc.constantFrom(...'ab &=#?+%,:."\\[]{}é漢\n😀') });
  const name = fc.stringMatching(/^\w{1,8}$/);
  const some = (item) => fc.array(item, { minLength: 1, maxLength: 3 });
  const addresses = fc.record({
    q: text,
    groups: fc.array(some(some(text)), { maxLength: 3 }),
    sort: fc.record({ field: fc.oneof(fc.constant("id"), name), order: fc.constantFrom("ASC", "DESC") }),
    columns: fc.array(name),
    page: fc.integer({ min: 1, max: 1e6 }),
    perPage: fc.constantFrom(25, 50),
    by: name,
    per: fc.constantFrom("", "week"),
    sum: fc.oneof(fc.constant(""), name),
  });
  const survives = (address) => {
    const { hash } = new URL(`http://localhost/admin/#/Post?${writeAddress(model, address)}`);
    expect(readAddress(model, hash.replace("#/Post", ""))).toEqual(address);
  };
  fc.assert(fc.property(addresses, survives), { seed: 17, numRuns: 300 });
});

test.each(['[[["title:contains","x"]', "[[]]", '[[["id:gt",3]]]', "7", '{"id:gt":"3"}'])(
  "the filter %s is not passed over",
  (filter) => expect(readAddress(model, String(new URLSearchParams({ filter }))).groups).toEqual([[[filter]]]),
);
