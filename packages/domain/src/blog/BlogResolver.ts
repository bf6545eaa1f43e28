import { AllowDryRun, type ChangeEvent, changes } from "facet-graphql";
import { Arg, Ctx, Int, Mutation, Query, Resolver, Root, Subscription } from "type-graphql";
import type { Context } from "../context.js";
import { Post } from "./Post.js";

@Resolver()
export class BlogResolver {
  @Query(() => String)
  hello(): string {
    return "world";
  }

  @Query(() => String)
  echo(@Arg("toEcho") toEcho: string): string {
    return toEcho;
  }

  @Mutation(() => Int, { description: "Makes drafts visible to everyone." })
  @AllowDryRun()
  async publishPosts(@Ctx() { db }: Context, @Arg("ids", () => [Int]) ids: number[]): Promise<number> {
    const { count } = await db.post.updateMany({
      where: { id: { in: ids }, published: false },
      data: { published: true },
    });
    return count;
  }

  @Subscription(() => Post, {
    description: "Each post as it is created: everyone's, or one user's.",
    subscribe: ({ args, context }: { args: { userId?: number | null }; context: Context }) =>
      changes(context, Post, { kinds: ["CREATED"], where: { userId: args.userId ?? undefined } }),
  })
  newPost(@Root() { row }: ChangeEvent<Post>, @Arg("userId", () => Int, { nullable: true }) _userId?: number): Post {
    return row;
  }
}
