import { IsEmail, Length } from "class-validator";
import { FilterArg, Model, owner, type Related, role, where } from "facet-graphql";
import { Field, Int, ObjectType } from "type-graphql";
import { Post } from "./Post.js";

@ObjectType({ description: "A reader's reply to a post." })
@Model({
  history: true,
  allow: {
    read: [where({ post: { published: true } }), owner("post.userId"), role("viewer", "editor")],
    write: [owner("post.userId"), role("editor")],
  },
})
export class Comment {
  @Field(() => Int) id!: number;
  @Field(() => Int) @FilterArg() postId!: number;
  @Field() @Length(1, 200) name!: string;
  @Field() @IsEmail() email!: string;
  @Field() body!: string;
  @Field(() => Post) post!: Related<Post>;
}
