import { AllowDryRun, select } from "facet-graphql";
import type { GraphQLResolveInfo } from "graphql";
import { Arg, Ctx, Info, Mutation, Query, Resolver } from "type-graphql";
import type { Context } from "../context.js";
import { Beast } from "./Beast.js";

@Resolver()
export class BeastResolver {
  @Query(() => [Beast])
  beastList(@Ctx() { db }: Context, @Info() info: GraphQLResolveInfo): Promise<Partial<Beast>[]> {
    return db.beast.findMany({ select: select(info) });
  }

  /** The class's validation and the model's write rule apply, as they do to `createBeast`. */
  @Mutation(() => Beast)
  @AllowDryRun()
  addBeast(
    @Ctx() { db }: Context,
    @Info() info: GraphQLResolveInfo,
    @Arg("name") name: string,
    @Arg("description") description: string,
    @Arg("otherNames", () => [String], { defaultValue: [] }) otherNames: string[],
    @Arg("imageUrl", () => String, { nullable: true }) imageUrl?: string | null,
  ): Promise<Partial<Beast>> {
    return db.beast.create({ data: { name, description, otherNames, imageUrl }, select: select(info) });
  }
}
