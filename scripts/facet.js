// `npm start` and `npm run facet`: set the checkout up, then run the command from it.
import path from "node:path";
import { root, setUp } from "./setUp.js";

await setUp();
// npm moves to the root, but paths in the arguments are relative to where it was typed.
const typedIn = process.env.INIT_CWD;
if (typedIn && (typedIn + path.sep).startsWith(root + path.sep)) process.chdir(typedIn);
await import("../apps/cli/dist/main.js");
