import { IsUrl, Length } from "class-validator";
import { anyone, Model, role } from "facet-graphql";
import { Field, Int, ObjectType } from "type-graphql";

@ObjectType({ description: "A creature of the medieval bestiaries." })
@Model({ history: true, allow: { read: anyone, write: role("editor") } })
export class Beast {
  @Field(() => Int) id!: number;
  @Field() @Length(1, 200) name!: string;
  @Field() description!: string;
  @Field(() => [String]) otherNames!: string[];

  @Field(() => String, { nullable: true })
  @IsUrl({ protocols: ["http", "https"], require_protocol: true, require_tld: false })
  imageUrl!: string | null;
}
