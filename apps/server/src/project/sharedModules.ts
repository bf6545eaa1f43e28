import { PRISMA_RUNTIME } from "@facet/prisma";

/** Packages that keep metadata in a module or are checked with `instanceof`, so that a second copy would break them. */
const PACKAGES = ["graphql", "type-graphql", "class-validator", "graphql-scalars", "reflect-metadata"];

/** What a project's code must share with the running copy of Facet. It is plain data, which the hooks' thread takes. */
export interface SharedModules {
  readonly packages: readonly string[];
  /** Facet's own exports, with their URLs. A name that ends in a slash stands for a folder. */
  readonly entries: Readonly<Record<string, string>>;
}

/** In an adopted project, `@prisma/client` is the team's. */
export function sharedModules(isAdopted: boolean): SharedModules {
  const main = import.meta.resolve("@facet/public");
  return {
    packages: isAdopted ? PACKAGES : [...PACKAGES, "@prisma/client"],
    entries: { "facet-graphql": main, [`${PRISMA_RUNTIME}/`]: new URL("prisma-runtime/", main).href },
  };
}
