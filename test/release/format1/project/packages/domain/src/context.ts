import type { Context as FacetContext } from "facet-graphql";
import type { PrismaClient } from "../../../prisma/generated/client.js";

export type { Prisma } from "../../../prisma/generated/client.js";

/** What this project's resolvers are handed: `context.db` has the types of its Prisma Client. */
export type Context = FacetContext<PrismaClient>;
