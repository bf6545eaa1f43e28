import type { Facet } from "@facet/api";
import { withAllTenants } from "@facet/model";
import { loadSample } from "./loadSample.js";
import type { OpenProject } from "./withFacet.js";

/** Imports the `sample` files, and then runs `seed`. */
export async function seedDatabase(facet: Facet, { config, project }: OpenProject): Promise<void> {
  for (const file of config.sample ?? []) await loadSample(facet, project, file);
  if (!config.seed) return;
  await config.seed(facet.contextFor(withAllTenants({ roles: ["admin"], label: "seed" }, true), "seed"));
  console.error("Ran seed()");
}
