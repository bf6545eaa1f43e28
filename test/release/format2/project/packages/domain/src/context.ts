import type { Context as FacetContext } from "facet-graphql";
import type { PrismaClient } from "../../../prisma/generated/client.js";

export type Context = FacetContext<PrismaClient>;
