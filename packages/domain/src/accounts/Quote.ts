import { Length } from "class-validator";
import { anyone, Model } from "facet-graphql";
import { Field, ObjectType } from "type-graphql";

@ObjectType({ description: "What `Account.quote` gives when no quote service is configured." })
@Model({ history: true, allow: { read: anyone } })
export class Quote {
  @Field() @Length(2, 35) language!: string;
  @Field() quote!: string;
}
