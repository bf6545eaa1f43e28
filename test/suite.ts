import path from "node:path";
import { describe, expect } from "@jest/globals";
import { PARTLY_SLOW_FILES, RANDOM_FILES, SLOW_FILES } from "./slowFiles.js";

/** "quick" under `npm test` and "slow" under `npm run test:slow`. `npm run jest` runs whatever it is given. */
export const SUITE = process.env.FACET_TEST_SUITE;

/** For a module that no test of `npm test` may use. */
export function refuseInQuickSuite(need: string): void {
  if (SUITE === "quick")
    throw new Error(`\`npm test\` may not need ${need}. Add this file to SLOW_FILES in test/slowFiles.js.`);
}

function isAmong(patterns: string[]): boolean {
  const file = expect.getState().testPath!.replaceAll(path.sep, "/");
  return patterns.some((pattern) => new RegExp(pattern).test(file));
}

/** Whether this file's databases are to have unusual settings. */
export function runsUnusually(): boolean {
  return SUITE === "slow" && isAmong(RANDOM_FILES);
}

/** Whether this file's slow tests are to run now. It throws where neither command would ever run them. */
export function runsSlowTests(): boolean {
  if (!isAmong([...SLOW_FILES, ...PARTLY_SLOW_FILES]))
    throw new Error("This file has slow tests. Add it to PARTLY_SLOW_FILES in test/slowFiles.js.");
  return SUITE !== "quick";
}

/** Tests that `npm test` leaves to `npm run test:slow`, in a file that has others too. */
export function describeSlow(name: string, define: () => void): void {
  if (runsSlowTests()) describe(name, define);
}
