import { IsObject, Length } from "class-validator";
import { anyone, FilterArg, JSONScalar, Model, type Related, role } from "facet-graphql";
import { Field, Int, ObjectType } from "type-graphql";
import { Offer } from "./Offer.js";
import { ProductFamily } from "./ProductFamily.js";

@ObjectType({ description: "Something that AWS sells, in one place and configuration." })
@Model({ history: true, allow: { read: anyone, write: role("editor") } })
export class Product {
  @Field() @FilterArg() @Length(1, 200) sku!: string;
  @Field() @FilterArg() serviceCode!: string;
  @Field(() => String, { nullable: true }) @FilterArg() location!: string | null;
  @Field(() => String, { nullable: true }) @FilterArg() instanceType!: string | null;
  @Field(() => String, { nullable: true }) @FilterArg() operatingSystem!: string | null;
  @Field(() => JSONScalar, { description: "Every attribute in the price list." }) @IsObject() attributes!: unknown;
  @Field(() => Int, { nullable: true }) familyId!: number | null;
  @Field(() => ProductFamily, { nullable: true }) family!: Related<ProductFamily> | null;
  @Field(() => [Offer]) offers!: Offer[];
}
