import { defineModule } from "facet-graphql";
import { Beast } from "./Beast.js";
import { BeastResolver } from "./BeastResolver.js";

export const bestiary = defineModule({ name: "bestiary", models: [Beast], resolvers: [BeastResolver] });
