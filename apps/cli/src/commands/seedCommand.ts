import { StartupError } from "@facet/model";
import { Command } from "commander";
import { seedDatabase } from "../project/seedDatabase.js";
import { withFacet } from "../project/withFacet.js";

export function seedCommand(): Command {
  return new Command("seed")
    .description("Load the sample files that facet.config.ts names, then run its seed function")
    .action(() =>
      withFacet(async (facet, opened) => {
        if (!opened.config.sample?.length && !opened.config.seed) {
          throw new StartupError(
            'There is nothing to load. Give facet.config.ts a seed(context) function, or name files there: sample: ["prisma/sample.json"]',
          );
        }
        await seedDatabase(facet, opened);
      }),
    );
}
