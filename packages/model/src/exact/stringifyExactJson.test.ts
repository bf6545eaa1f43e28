import fc from "fast-check";
import { parseStoredJson } from "./parseExactJson.js";
import { noteDigits } from "./storedDigits.js";
import { stringifyExactJson } from "./stringifyExactJson.js";

const long = fc.constantFrom("9007199254740993", "-0.1234567890123456789012", "1.00000000000000001", "1e400", "1e-400");
const { json } = fc.letrec<{ json: string }>((tie) => ({
  json: fc.oneof(
    long,
    long.map((number) => JSON.stringify(`",${number}`)),
    fc.jsonValue({ maxDepth: 1 }).map((value) => JSON.stringify(value)),
    fc.array(tie("json"), { maxLength: 3 }).map((items) => `[${items.join()}]`),
    fc.tuple(fc.constantFrom("a", "", "toJSON", "__proto__"), tie("json")).map(([key, item]) => `{"${key}":${item}}`),
  ),
}));

test("any JSON is read as JSON.parse reads it, and written as it was", () => {
  fc.assert(
    fc.property(json, (item) => {
      const text = `[${item}]`;
      expect(JSON.stringify(parseStoredJson(text))).toBe(JSON.stringify(JSON.parse(text)));
      expect(stringifyExactJson(parseStoredJson(text))).toBe(text);
      expect(stringifyExactJson(parseStoredJson(item))).toBe(item);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("a value that leads back to itself is refused, and is not walked for ever", () => {
  const loop = { list: [] };
  loop.list.push(loop);
  expect(() => stringifyExactJson(noteDigits(loop))).toThrow("circular");
});
