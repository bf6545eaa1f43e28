import type { FacetConfig } from "@facet/api";
import { StartupError, type Datamodel } from "@facet/model";
import { datamodelOf } from "@facet/prisma";

export interface ProjectSources {
  config: FacetConfig;
  datamodel: Datamodel;
}

/** `complaint` is the error for a value that is no configuration. */
export function sourcesOf(config: FacetConfig | undefined, complaint: string): ProjectSources {
  if (typeof config?.prisma !== "function" || !Array.isArray(config.modules)) {
    throw new StartupError(`${complaint} defineConfig({ prisma: PrismaClient, modules: [...] })`);
  }
  return { config, datamodel: datamodelOf(config.prisma) };
}
