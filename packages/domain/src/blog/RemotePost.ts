import { RestSource } from "facet-graphql";
import { Arg, Ctx, Field, FieldResolver, Int, ObjectType, Query, Resolver, Root } from "type-graphql";
import { z } from "zod";
import type { Context } from "../context.js";

@ObjectType()
export class RemoteComment {
  @Field(() => Int) id!: number;
  @Field() name!: string;
  @Field() email!: string;
  @Field() body!: string;
}

@ObjectType({ description: "A post that lives in another service." })
export class RemotePost {
  @Field(() => Int) userId!: number;
  @Field(() => Int) id!: number;
  @Field() title!: string;
  @Field() body!: string;
}

// Some versions of json-server send ids as strings.
const id = z.union([z.number(), z.string()]).transform(Number).pipe(z.int32());
const post = z.object({ userId: id, id, title: z.string(), body: z.string() });
const comments = z.array(z.object({ id, name: z.string(), email: z.string(), body: z.string() }));

export class BlogService extends RestSource {
  constructor(baseUrl: string) {
    super({ name: "the blog service", baseUrl });
  }
}

@Resolver(() => RemotePost)
export class RemotePostResolver {
  constructor(private readonly service: BlogService) {}

  @Query(() => RemotePost, { nullable: true })
  remotePost(@Arg("id", () => Int) id: number, @Ctx() context: Context): Promise<RemotePost | null> {
    return this.service.get(context, "/posts/:id", { params: { id }, check: (body) => post.parse(body) });
  }

  @FieldResolver(() => [RemoteComment], { nullable: true })
  comments(@Root() { id }: RemotePost, @Ctx() context: Context): Promise<RemoteComment[] | null> {
    return this.service.get(context, "/posts/:id/comments", { params: { id }, check: (body) => comments.parse(body) });
  }
}
