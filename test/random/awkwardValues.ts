const cursor = (...parts) => Buffer.from(JSON.stringify(parts)).toString("base64url");

export const SHELF = "00000000-0000-4000-8000-000000000001";

const TEXT = [
  ...["", " ", "\0", "a\0b", "%", "_", "\\", "'", '"', "$1", "$$", "{", "NULL", "😀", "\ud800", "İ", "x".repeat(9_000)],
  ...["__proto__", "constructor", "10.0.0.1", "999.0.0.1", "<a>", "<a/>", "Post", "Doc", "1e3", "-1", "9".repeat(30)],
  ...[cursor("id", "1"), cursor("id", null), cursor("id"), cursor("id", "x"), cursor("id", "9".repeat(30)), cursor()],
  ...[
    cursor("Post", "1"),
    cursor("Shelf", "x"),
    cursor("Reading", "x"),
    cursor("Blob", "!"),
    cursor("Liking", "1", ""),
  ],
];
const JSON_VALUES = [
  ...[null, 0, 1e308, "", "\0", "\ud800", true, [], [null], [[]], {}, { "": 1 }, { "\0": 1 }, { id: 1 }, { id: {} }],
  ...[{ $type: "Decimal", value: "x" }, { $type: "Param", value: { name: "%1" } }, { prisma__type: "param" }],
  ...[{ toJSON: 1 }, { toString: 1 }, { constructor: null }, { set: 1 }, { _ref: "id", _container: "Post" }],
  ...[{ __prismaRawParameters__: true, values: 5 }, { constructor: 1, a: { $type: "x" } }, 1.2345678901234567e300],
  JSON.parse('{"__proto__": {"a": 1}}'),
];

/** For each scalar, values that usually find a row, then values at or past the edge of what a column takes. */
export const VALUES: Record<string, [plain: unknown[], awkward: unknown[]]> = {
  Int: [
    [1, 2, 3],
    [0, -1, 32_768, 10_001, 2 ** 31 - 1, -(2 ** 31)],
  ],
  Float: [
    [1, 0.5],
    [
      0,
      0.30000000000000004,
      123456789.12345679,
      1e39,
      1.7976931348623157e308,
      -1e308,
      5e-324,
      2 ** 53,
      2 ** 63,
      1.2345678901234567e300,
    ],
  ],
  Boolean: [[true], [false]],
  String: [["a", "b", "1", "a@example.com"], TEXT],
  ID: [["1", "2"], TEXT],
  UUID: [[SHELF], [SHELF.replace("1", "F"), `{${SHELF}}`, "00000000-0000-0000-0000-000000000000"]],
  BigInt: [
    ["1", "2"],
    ["9223372036854775807", "9223372036854775808", "-9223372036854775808", "+1", "-0"],
  ],
  Decimal: [
    ["1", "0.5"],
    ["1e999", "1e-999", "-0", ".5", "99999.999", "92233720368547758.08", "9".repeat(200)],
  ],
  Bytes: [["aGk="], ["", "AA==", "aGk"]],
  Date: [["2026-01-02"], ["0000-01-01", "0001-01-01", "9999-12-31", "2024-02-29"]],
  Time: [["03:04:05Z"], ["00:00:00+23:59", "23:59:60Z", "23:59:59.9999999Z"]],
  DateTime: [
    ["2026-01-02T03:04:05Z"],
    ["0000-01-01T00:00:00Z", "0001-01-01T00:00:00+14:00", "9999-12-31T23:59:59.999Z", "2016-12-31T23:59:60Z"],
  ],
  JSON: [[{ a: 1 }, "a"], JSON_VALUES],
};
