import { Length } from "class-validator";
import { anyone, FilterArg, Model, type Related, role } from "facet-graphql";
import { Field, Int, ObjectType, registerEnumType } from "type-graphql";
import { Price } from "./Price.js";
import { Product } from "./Product.js";

export enum OfferType {
  OnDemand = "OnDemand",
  Reserved = "Reserved",
}
registerEnumType(OfferType, { name: "OFFER_TYPE" });

@ObjectType({ description: "The terms on which a product is sold." })
@Model({ history: true, allow: { read: anyone, write: role("editor") } })
export class Offer {
  @Field(() => Int) id!: number;
  @Field() sku!: string;
  @Field(() => OfferType) @FilterArg() type!: OfferType;
  @Field() @Length(1, 200) code!: string;
  @Field(() => Date, { nullable: true }) effectiveDate!: Date | null;
  @Field(() => String, { nullable: true }) LeaseContractLength!: string | null;
  @Field(() => String, { nullable: true }) PurchaseOption!: string | null;
  @Field(() => String, { nullable: true }) OfferingClass!: string | null;
  @Field(() => Product) product!: Related<Product>;
  @Field(() => [Price]) prices!: Price[];
}
