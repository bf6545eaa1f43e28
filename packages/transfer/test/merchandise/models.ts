import { DateScalar, DateTimeScalar, DecimalScalar, JSONScalar, Model, TimeScalar } from "@facet/model";
import { Field, Int, ObjectType, registerEnumType } from "type-graphql";

const Size = { S: "S", M: "M", L: "L", ExtraLarge: "ExtraLarge", Age12: "Age12", NA: "NA" };
registerEnumType(Size, { name: "Size" });
const nullable = true;

@ObjectType()
@Model()
class Artist {
  @Field(() => Int) id!: number;
  @Field(() => String) name!: string;
  @Field(() => String, { nullable }) country?: string;
}

@ObjectType()
@Model()
class Album {
  @Field(() => String) code!: string;
  @Field(() => String) title!: string;
}

@ObjectType()
@Model()
class Person {
  @Field(() => Int) id!: number;
  @Field(() => String) firstName!: string;
  @Field(() => String) lastName!: string;
  @Field(() => Person, { nullable }) boss?: Person;
}

@ObjectType()
@Model()
class Item {
  @Field(() => Int) id!: number;
  @Field(() => String) name!: string;
  @Field(() => String, { nullable }) code?: string;
  @Field(() => Size, { nullable }) size?: string;
  @Field(() => DecimalScalar, { nullable }) price?: string;
  @Field(() => Int, { nullable }) stock?: number;
  @Field(() => Boolean, { nullable }) sold?: boolean;
  @Field(() => DateTimeScalar, { nullable }) added?: Date;
  @Field(() => Artist, { nullable }) artist?: Artist;
  @Field(() => Album, { nullable }) album?: Album;
  @Field(() => Person, { nullable }) designer?: Person;
}

@ObjectType()
@Model()
class Sale {
  @Field(() => DateTimeScalar) at!: Date;
  @Field(() => Int) count!: number;
}

@ObjectType()
@Model()
class Shift {
  @Field(() => Int) id!: number;
  @Field(() => DateScalar, { nullable }) day?: Date;
  @Field(() => TimeScalar, { nullable }) starts?: Date;
  @Field(() => TimeScalar, { nullable }) opens?: Date;
  @Field(() => [TimeScalar]) breaks!: Date[];
  @Field(() => DecimalScalar, { nullable }) pay?: string;
  @Field(() => [String]) tags!: string[];
  @Field(() => JSONScalar, { nullable }) notes?: unknown;
}

export const merchandise = {
  schemaDir: "packages/transfer/test/merchandise/schema",
  models: [Artist, Album, Person, Item, Sale, Shift],
};
