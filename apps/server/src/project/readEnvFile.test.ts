import { expect, test } from "@jest/globals";
import { tempFolder } from "../../../../test/tempFolder.js";
import { keepSettings } from "../../../cli/src/init/keepSettings.js";
import { readEnvFile } from "./readEnvFile.js";

const TEXT = 'PORT=4000\n# Who signs tokens\nFACET_JWT_ISSUER="Société"\n';
const SETTINGS = { PORT: "4000", FACET_JWT_ISSUER: "Société" };
const UTF_16 = Buffer.from(`\ufeff${TEXT.replaceAll("\n", "\r\n")}`, "utf16le");

test.each([
  ["a byte-order mark", `\ufeff${TEXT}`],
  ["UTF-16", UTF_16],
  ["big-endian UTF-16", Buffer.from(UTF_16).swap16()],
  ["UTF-16 without a mark", UTF_16.subarray(2)],
  ["carriage returns", TEXT.replaceAll("\n", "\r")],
  ["lines of spaces", TEXT.replaceAll("\n", "\n  \n")],
  ["export, and spaces around the sign", TEXT.replace("PORT=", "export PORT = ")],
])("a .env with %s gives every setting", (_name, content) => {
  expect(readEnvFile(tempFolder({ ".env": content }))).toEqual(SETTINGS);
});

test("a .env in a code page is refused", () => {
  const folder = tempFolder({ ".env": Buffer.from(TEXT, "latin1") });
  expect(() => readEnvFile(folder)).toThrow(/Line 3 of .*\.env is not UTF-8/);
});

test("a .env in UTF-16 with no mark and too few letters to tell is refused", () => {
  const folder = tempFolder({ ".env": Buffer.from("A=1", "utf16le") });
  expect(() => readEnvFile(folder)).toThrow(/Line 1 of .*\.env is not UTF-8/);
});

test("init adds to a .env in UTF-16", () => {
  const folder = tempFolder({ ".env": UTF_16 });
  keepSettings(folder, "postgresql://localhost/shop");
  expect(readEnvFile(folder)).toEqual({ ...SETTINGS, DATABASE_URL: "postgresql://localhost/shop" });
});
