import { resolve } from "node:path";
import { Command, Option } from "commander";
import { compare, type CompareOptions } from "./compare/compare.js";
import { SERVERS, WORKLOADS } from "./compare/workloads.js";
import { growth } from "./drills/growth.js";
import { refusals } from "./drills/refusals.js";
import { soak } from "./drills/soak.js";
import { startUp } from "./drills/startUp.js";
import { subscribers } from "./drills/subscribers.js";
import { Bench } from "./harness/Bench.js";

const file = (path: string): string => resolve(process.env.INIT_CWD ?? ".", path);
const program = new Command("npm run bench --");

program
  .command("compare", { isDefault: true })
  .description("Facet beside PostGraphile, Pothos, plain TypeGraphQL and no GraphQL at all")
  .option("--quick", "shorter rounds")
  .option("--json <file>", "write the requests a second at 16 connections", file)
  .option("--chart <file>", "draw them as SVG", file)
  .addOption(new Option("--servers <names...>").choices(SERVERS))
  .addOption(new Option("--workloads <names...>").choices(WORKLOADS))
  .action((options: CompareOptions) => Bench.run((bench) => compare(bench, options)));
program
  .command("growth")
  .description("Ten times the rows, and the last page")
  .action(() => Bench.run(growth));
program
  .command("subscribers")
  .description("1,000 subscribers on one model")
  .action(() => Bench.run(subscribers));
program
  .command("refusals")
  .description("Excessive operations on a small heap")
  .action(() => Bench.run(refusals));
program
  .command("start-up")
  .description("Projects of 20 to 200 models")
  .action(() => Bench.run(startUp));
program
  .command("soak")
  .description("A mixed load, with memory read each minute")
  .option("--minutes <n>", "how long", Number, 10)
  .action(({ minutes }: { minutes: number }) => Bench.run((bench) => soak(bench, minutes)));

await program.parseAsync();
process.exit();
