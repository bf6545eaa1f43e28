import { keyRequest } from "../pages/keyRequest.js";
import { LONG_NUMBER, readJson } from "./readJson.js";

test.each(["9007199254740993", "0.1234567890123456789", "-1.00000000000000001", "1e400", "1e-400"])(
  "%s is refused in JSON, and kept in quotes",
  (number) => {
    expect(() => readJson(`{"a\\"": [${number}]}`)).toThrow(LONG_NUMBER);
    expect(readJson(`["\\"", "${number}"]`)).toEqual(['"', number]);
  },
);

test("a number that a float holds is taken, however it is written", () => {
  const text = "[0, -0.0, 1.50, 1200, 12E+2, 0.0000001, 0.30000000000000004, 9007199254740991]";
  expect(readJson(text)).toEqual([0, -0, 1.5, 1200, 1200, 1e-7, 0.30000000000000004, 9007199254740991]);
});

test("a key is not made for the tenant that a long id rounds to", () => {
  const draft = {
    name: "",
    roles: "editor",
    subject: "",
    claims: '{"org": 9007199254740993}',
    rate: "",
    expiresAt: "",
  };
  expect(() => keyRequest(draft)).toThrow(expect.objectContaining({ details: { fields: { claims: LONG_NUMBER } } }));
});
