import { fromText } from "./draft.js";

const json = { type: "JSON", enumValues: [] };

test("JSON is refused where a number in it would lose digits", () => {
  expect(fromText(json, '{"id": 9007199254740991, "text": "12345678901234567891"}')).toEqual({
    id: 9007199254740991,
    text: "12345678901234567891",
  });
  expect(() => fromText(json, '{"ids": [12345678901234567891]}')).toThrow("loses digits");
});
