import type { Facet } from "@facet/api";
import type { Project } from "@facet/server";
import { withFacet } from "../project/withFacet.js";
import { firstQueryLink } from "./firstQuery.js";
import { loadFirstSample, showFirstKey } from "./firstStart.js";
import { listen } from "./listen.js";
import { startWorkers } from "./startWorkers.js";
import { stopRequested } from "./stopRequested.js";
import { lastingKey, temporaryKey } from "./temporaryKey.js";

export interface ServerOptions {
  sample: boolean;
  jobs: boolean;
  workers: number;
}

/** Serves the project until it is asked to stop, then lets the requests in flight finish. */
export function runServer(project: Project, { sample, jobs, workers }: ServerOptions): Promise<void> {
  if (project.isExample) console.error("There is no facet.config.ts here, so these are the example modules.");
  return withFacet(
    async (facet, opened) => {
      const { database } = opened;
      for (const notice of facet.description.notices) console.error(notice);
      if (database.embedded) await loadFirstSample(facet, opened, sample);

      const key = database.embedded ? undefined : await temporaryKey(facet);
      // Workers read the setting from the environment that they inherit.
      if (key) Object.assign(facet.settings, { adminKey: (process.env.FACET_ADMIN_KEY = key) });

      const server = await (workers > 1 ? startWorkers(workers, database, jobs) : listen(facet, jobs));
      try {
        const stop = stopRequested();
        console.log(`\nFacet is running.\n  GraphQL    ${server.url}/graphql\n  Dashboard  ${server.url}/admin`);
        if (server.metricsUrl) console.log(`  Metrics    ${server.metricsUrl}`);
        if (key) await showTemporaryKey(facet, server.url, key);
        else if (project.settings.adminKey) console.log("\nThe admin key is the one in FACET_ADMIN_KEY.");
        else if (database.embedded) await showFirstKey(facet, opened, server.url);
        else console.log(`\nFor an admin key: ${await lastingKey(facet)}`);
        await stop;
      } finally {
        await server.close();
      }
    },
    { project, migrate: true },
  );
}

async function showTemporaryKey(facet: Facet, url: string, key: string): Promise<void> {
  const lines = [
    "\nEvery model is for admins alone until its class has an `allow` rule, and looks empty to others.",
    `Run a first query: ${await firstQueryLink(facet, url, key)}`,
    `Sign in to the dashboard: ${url}/admin/#key=${key}`,
    `Admin key, until this server stops: ${key}`,
    `For one that lasts: ${await lastingKey(facet)}`,
  ];
  console.log(lines.join("\n"));
}
