// `npm run bench`: set the checkout up, then run the benchmark from its source.
import { setUp } from "./setUp.js";

await setUp();
await import("./runSource.js");
await import("../apps/bench/src/main.ts");
