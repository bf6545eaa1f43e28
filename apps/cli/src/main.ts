#!/usr/bin/env node
import { limitHeap } from "./limitHeap.js";

limitHeap();
const { createProgram, runProgram } = await import("./program.js");

// A reader such as `head` may close the pipe early. The command still has to finish and let go of the database.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

await runProgram(createProgram(), process.argv.slice(2));

// A team's module may have left a timer or a socket open.
await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write("", done))));
process.exit();
