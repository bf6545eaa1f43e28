import { DRAIN_MS, listenForMetrics, Metrics } from "@facet/api";
import { startWorker } from "@facet/jobs";
import { Command } from "commander";
import { StartupError } from "@facet/model";
import { announceServing } from "@facet/role";
import { withFacet } from "../project/withFacet.js";
import { stopRequested } from "../serve/stopRequested.js";

export function workCommand(): Command {
  return new Command("work").description("Run the jobs, handlers and webhooks, without serving").action(() =>
    withFacet(async (facet) => {
      for (const notice of facet.description.notices) console.error(notice);
      await facet.database.check();
      const worker = startWorker(facet);
      if (worker === undefined) throw new StartupError("There is nothing to run: no module has `jobs` or `handlers`.");
      const listening = listenForMetrics(facet.settings, new Metrics(facet));
      const listener = await listening.catch(async (error: unknown) => {
        await worker.stop(0);
        throw error;
      });
      const announcement = announceServing(facet.database.pool, facet.description);
      const stop = stopRequested();
      const names = facet.description.work.map(({ name }) => name);
      console.log(`Facet is working on ${names.join(", ")}.${listener ? `\n  Metrics  ${listener.url}` : ""}`);
      await stop;
      await worker.stop(DRAIN_MS);
      await announcement.stop();
      await listener?.close();
    }),
  );
}
