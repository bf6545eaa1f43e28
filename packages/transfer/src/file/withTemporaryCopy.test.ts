import fs from "node:fs";
import { Readable } from "node:stream";
import { expect, test } from "@jest/globals";
import { withTemporaryCopy } from "./withTemporaryCopy.js";

const onLinux = process.platform === "linux" ? test : test.skip;

onLinux("a copy can be read, yet has no name that a killed process would leave behind", async () => {
  const seen = await withTemporaryCopy(Readable.from([Buffer.from("a,b")]), async (copy) => ({
    text: fs.readFileSync(copy, "utf8"),
    names: fs.statSync(copy).nlink,
  }));
  expect(seen).toEqual({ text: "a,b", names: 0 });
});
