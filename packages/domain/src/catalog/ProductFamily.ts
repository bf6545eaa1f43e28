import { Length } from "class-validator";
import { anyone, Model, role } from "facet-graphql";
import { Field, Int, ObjectType } from "type-graphql";
import { Product } from "./Product.js";

@ObjectType({ description: "A kind of product, such as Compute Instance or Storage." })
@Model({ history: true, allow: { read: anyone, write: role("editor") } })
export class ProductFamily {
  @Field(() => Int) id!: number;
  @Field() @Length(1, 200) name!: string;
  @Field(() => [Product]) products!: Product[];
}
