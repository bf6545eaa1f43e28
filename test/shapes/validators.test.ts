import * as v from "class-validator";
import { BigIntScalar, DecimalScalar, Model } from "facet-graphql";
import { Arg, Field, InputType, Int, Mutation, ObjectType, Resolver } from "type-graphql";
import { describeProject } from "../../packages/model/src/index.js";
import { loadDatamodel } from "../../packages/prisma/src/index.js";
import { generateFixtureClient } from "../database.js";
import { startFacet } from "../startFacet.js";

const schemaDir = "test/shapes/schema";
const maybe = { nullable: true };

describe("a validator of numbers judges a decimal or a big integer by all of its digits", () => {
  @ObjectType()
  @Model()
  class Value {
    @Field(() => BigIntScalar) @v.IsPositive() @v.Max(2 ** 53) @v.IsInt() id!: bigint;
    @Field(() => DecimalScalar, maybe) @v.Min(0) @v.Max(10) @v.NotEquals(7) @v.IsDecimal() exact!: string;
    @Field(() => DecimalScalar, maybe)
    @v.IsNumber({ maxDecimalPlaces: 1 })
    @v.IsDivisibleBy(0.5)
    @v.IsCurrency()
    cents!: string;
    @Field(() => [DecimalScalar]) @v.IsNegative({ each: true, message: "is a debt" }) exacts!: string[];
  }

  @InputType()
  class Offer {
    @Field(() => DecimalScalar) @v.Min(1) amount!: string;
  }

  @Resolver()
  class Offers {
    @Mutation(() => Boolean)
    offer(@Arg("offer", () => Offer, { validate: true }) _: Offer) {
      return true;
    }
  }

  let api;
  beforeAll(async () => {
    const { PrismaClient } = await import(await generateFixtureClient(schemaDir));
    const modules = [{ name: "values", models: [Value], resolvers: [Offers] }];
    api = await startFacet({ schemaDir, config: { prisma: PrismaClient, modules } });
  });
  afterAll(() => api.close());

  test.each([
    ['exact: "5.00"', undefined],
    ['exact: "10"', undefined],
    ['exact: "10.00000000000000000001"', "exact must not be greater than 10."],
    ['exact: "-0.00000000000000000001"', "exact must not be less than 0."],
    ['exact: "7.0"', "exact should not be equal to 7."],
    ['cents: "2.50"', undefined],
    ['cents: "3"', undefined],
    ['cents: "2.2"', "cents must be divisible by 0.5."],
    ['exacts: ["-1", "-0.5"]', undefined],
    ['exacts: ["-1", "0"]', "is a debt."],
    ['id: "9007199254740992"', undefined],
    ['id: "9007199254740993"', "id must not be greater than 9007199254740992."],
    ['id: "-1"', "id must be a positive number."],
  ])("%s: %s", async (data, problem) => {
    await api.sql('TRUNCATE "Value" RESTART IDENTITY CASCADE');
    const error = await api.error(`mutation { createValue(data: { ${data} }) { id } }`);
    expect(error && Object.values(error.fields).join()).toBe(problem);
  });

  test("also in the result of an increment, and in a hand-written input", async () => {
    await api.data('mutation { createValue(data: { id: "77", exact: "9" }) { id } }');
    const add = (amount) => api.error(`mutation { updateValue(id: "77", increment: { exact: "${amount}" }) { id } }`);
    expect([await add("0.5"), (await add("1")).code]).toEqual([undefined, "BAD_USER_INPUT"]);
    const offer = (amount) => api.error(`mutation { offer(offer: { amount: "${amount}" }) }`);
    expect([await offer("1.00"), (await offer("0.99")).code]).toEqual([undefined, "BAD_USER_INPUT"]);
  });
});

test("a validator that no value of its column could pass stops start-up", () => {
  @ObjectType("Misfit")
  @Model({ prisma: "Value" })
  class Misfit {
    @Field(() => BigIntScalar) @v.IsNumberString() id!: bigint;
    @Field(() => Int, maybe) @v.Length(1, 2) small!: number;
    @Field(maybe) @v.Min(0) @v.ArrayMinSize(1) text!: string;
    @Field(maybe) @v.IsDateString() stamp!: Date;
    @Field(() => [String]) @v.IsEmail() @v.ArrayMaxSize(3) words!: string[];
  }
  const modules = [{ name: "misfits", models: [Misfit] }];
  let lines = [];
  try {
    describeProject({ modules, datamodel: loadDatamodel(schemaDir), env: {} });
  } catch (error) {
    lines = error.message.split("\n  - ").slice(1).sort();
  }
  const refusing = (kind, type) =>
    `is for ${kind}, so it would refuse every value of this ${type} column. Remove it, or use one that fits.`;
  expect(lines).toEqual([
    `Misfit.small: the validator isLength ${refusing("text", "Int")}`,
    `Misfit.stamp: the validator isDateString ${refusing("text", "DateTime")}`,
    "Misfit.text: the validator arrayMinSize is for lists, and this column is none. Remove it.",
    `Misfit.text: the validator min ${refusing("numbers", "String")}`,
    "Misfit.words: the validator isEmail would refuse every list. Give it `{ each: true }`.",
  ]);
});
