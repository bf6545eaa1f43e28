// One process of `facet serve --workers`. The primary has already readied the database.
import "reflect-metadata";
import { describeFailure } from "../describeFailure.js";
import { limitHeap } from "../limitHeap.js";
import { withFacet } from "../project/withFacet.js";
import { listen } from "./listen.js";
import { stopRequested } from "./stopRequested.js";
import { gatherMetrics, reportMetrics } from "./workerMetrics.js";

limitHeap();
try {
  await withFacet(async (facet) => {
    const server = await listen(facet, !process.argv.includes("--no-jobs"), gatherMetrics);
    reportMetrics(server);
    const stop = stopRequested();
    process.send?.({ listening: { url: server.url, metricsUrl: server.metricsUrl } });
    await stop;
    await server.close();
  });
} catch (error) {
  console.error(describeFailure(error));
  process.exitCode = 1;
}
process.exit();
