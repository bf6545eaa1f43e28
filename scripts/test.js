// `npm test`: set the checkout up, then run jest. The command's own tests run the build.
import { spawnSync } from "node:child_process";
import { root, setUp } from "./setUp.js";

await setUp();
const jest = ["--experimental-vm-modules", "--disable-warning=ExperimentalWarning", "node_modules/jest/bin/jest.js"];
const { status } = spawnSync(process.execPath, [...jest, ...process.argv.slice(2)], { cwd: root, stdio: "inherit" });
process.exitCode = status ?? 1;
