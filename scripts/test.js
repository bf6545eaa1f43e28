// Usage: node scripts/test.js quick|slow|any [jest's arguments]
import { spawnSync } from "node:child_process";
import { findProgram, PROGRAMS } from "../test/programs.js";
import { fail, root, setUp } from "./setUp.js";

const [suite, ...args] = process.argv.slice(2);
if (suite === "slow") requirePrograms();
// The command's own tests run the build. Whoever picks the tests may not need it, and is not made to wait for it.
await setUp({ build: suite !== "any" });

const env = { ...process.env, FACET_TEST_SUITE: suite };
const jest = ["--experimental-vm-modules", "--disable-warning=ExperimentalWarning", "node_modules/jest/bin/jest.js"];
// Each file loads all code anew and is soon over, so optimising it as eagerly as Node.js 20 does costs more than it saves.
const v8 = ["--max-semi-space-size=64", ...(process.version.startsWith("v20.") ? ["--interrupt-budget=1000000"] : [])];
const { status } = spawnSync(process.execPath, [...v8, ...jest, ...args], { cwd: root, env, stdio: "inherit" });
process.exitCode = status ?? 1;

if (suite === "quick") {
  console.error("\nThe package, browser, crash, real-data, PgBouncer and TLS tests are run by: npm run test:slow");
} else if (suite === "slow" && !env.FACET_REAL_DATA) {
  console.error("\nThe tests of real data were skipped, because FACET_REAL_DATA names no folder that holds it.");
}

function requirePrograms() {
  try {
    for (const program of Object.keys(PROGRAMS)) findProgram(program);
  } catch (error) {
    fail(error.message);
  }
}
