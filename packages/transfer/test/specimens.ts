import {
  BigIntScalar,
  BytesScalar,
  DateScalar,
  DateTimeScalar,
  DecimalScalar,
  FacetError,
  JSONScalar,
  Model,
  role,
  TimeScalar,
  Allow,
} from "@facet/model";
import { Field, Float, Int, ObjectType, registerEnumType } from "type-graphql";

const Grade = { FirstClass: "FirstClass", SecondClass: "SecondClass" };
registerEnumType(Grade, { name: "Grade" });
const nullable = true;

/** The keeper's rule depends on the row, so a keeper's import goes row by row. */
@ObjectType()
@Model({
  allow: {
    read: role("clerk", "keeper"),
    create: [role("clerk"), ({ roles }) => roles.includes("keeper") && { id: { gt: 0 } }],
    update: role("clerk", "keeper"),
  },
})
export class Specimen {
  @Field(() => Int) id!: number;
  @Field(() => String, { nullable, name: "title" }) label?: string;
  @Field(() => Int, { nullable }) count?: number;
  @Field(() => BigIntScalar, { nullable }) @Allow({ write: role("keeper") }) serial?: bigint;
  @Field(() => Float, { nullable }) weight?: number;
  @Field(() => DecimalScalar, { nullable }) price?: string;
  @Field(() => Boolean, { nullable }) sold?: boolean;
  @Field(() => DateTimeScalar, { nullable }) found?: Date;
  @Field(() => DateScalar, { nullable }) day?: Date;
  @Field(() => TimeScalar, { nullable }) hour?: Date;
  @Field(() => Grade, { nullable }) grade?: string;
  @Field(() => JSONScalar, { nullable }) notes?: unknown;
  @Field(() => BytesScalar, { nullable }) photo?: Uint8Array;
  @Field(() => [String]) tags!: string[];
  @Field(() => [DecimalScalar]) sizes!: string[];
  @Field(() => String, { nullable }) host?: string;
}

@ObjectType()
@Model({
  hooks: {
    beforeUpdate({ data }) {
      if (data.code === "locked") throw new FacetError("BAD_USER_INPUT", "That code is locked.");
      if (data.code) data.code = `${data.code} (renamed)`;
    },
  },
})
export class Part {
  @Field(() => Int) id!: number;
  @Field(() => String) code!: string;
  @Field(() => Part, { nullable }) parent?: Part;
}

@ObjectType()
@Model()
export class Seat {
  @Field(() => String) line!: string;
  @Field(() => Int) number!: number;
  @Field(() => String, { nullable }) holder?: string;
}

/** A keeper's rule depends on the row here too. */
const allow = {
  read: role("keeper"),
  update: role("keeper"),
  create: ({ roles }) => roles.includes("keeper") && { name: { not: "" } },
};

@ObjectType()
@Model({ allow })
export class Badge {
  @Field(() => Int) id!: number;
  @Field(() => String) name!: string;
  @Field(() => Int, { nullable }) rank?: number;
  @Field(() => String, { nullable }) loud?: string;
}

@ObjectType()
@Model({ allow })
export class Label {
  @Field(() => String) slug!: string;
  @Field(() => String) name!: string;
}

@ObjectType()
@Model()
export class Booking {
  @Field(() => Int) id!: number;
  @Field(() => Int) room!: number;
}
