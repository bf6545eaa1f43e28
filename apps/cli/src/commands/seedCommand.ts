import { StartupError } from "@facet/model";
import { Command } from "commander";
import { loadSample } from "../project/loadSample.js";
import { withFacet } from "../project/withFacet.js";

export function seedCommand(): Command {
  return new Command("seed").description("Load the sample files that facet.config.ts names").action(() =>
    withFacet(async (facet, { config, project }) => {
      if (!config.sample?.length) {
        throw new StartupError(
          'There is nothing to load. Name the files in facet.config.ts: sample: ["prisma/sample.json"]',
        );
      }
      for (const file of config.sample) await loadSample(facet, project, file);
    }),
  );
}
