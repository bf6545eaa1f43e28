import { Length, Matches } from "class-validator";
import { anyone, DecimalScalar, Model, Needs, type Related, role } from "facet-graphql";
import { Field, Float, Int, ObjectType } from "type-graphql";
import type { Prisma } from "../context.js";
import { Offer } from "./Offer.js";

@ObjectType({ description: "What an offer charges for a unit, within a range of use." })
@Model({ history: true, allow: { read: anyone, write: role("editor") } })
export class Price {
  @Field() @Length(1, 200) rateCode!: string;
  @Field(() => Int) offerId!: number;
  @Field() description!: string;
  @Field() unit!: string;
  @Field() @Matches(/^[A-Z]{3}$/, { message: "currency must be a code such as USD" }) currency!: string;
  @Field(() => DecimalScalar) pricePerUnit!: Prisma.Decimal;
  @Field(() => DecimalScalar, { nullable: true }) beginRange!: Prisma.Decimal | null;

  @Field(() => DecimalScalar, { nullable: true, description: "Null for an open end, and for an upfront fee." })
  endRange!: Prisma.Decimal | null;

  @Field(() => Offer) offer!: Related<Offer>;

  @Field(() => Float, { description: "`pricePerUnit` as the nearest Float." })
  @Needs("pricePerUnit")
  get price(): number {
    return this.pricePerUnit.toNumber();
  }
}
