import { IsEmail, IsObject, Length, MaxLength } from "class-validator";
import { Allow, anyone, JSONScalar, Model, owner, role } from "facet-graphql";
import { Field, Int, ObjectType } from "type-graphql";
import { Post } from "./Post.js";

@ObjectType({ description: "Someone who writes for the blog." })
@Model({ history: true, allow: { read: anyone, write: role("editor") } })
export class User {
  @Field(() => Int) id!: number;
  @Field() @Length(1, 200) name!: string;
  @Field(() => String, { nullable: true }) @Length(1, 100) username!: string | null;
  @Field() @IsEmail() @Allow({ read: [owner("id"), role("editor")] }) email!: string;
  @Field(() => String, { nullable: true }) @MaxLength(100) phone!: string | null;
  @Field(() => String, { nullable: true }) @MaxLength(2000) website!: string | null;
  @Field(() => JSONScalar, { nullable: true }) @IsObject() address!: unknown;
  @Field(() => JSONScalar, { nullable: true }) @IsObject() company!: unknown;
  @Field(() => [Post]) posts!: Post[];
}
