import { fileURLToPath } from "node:url";
import { IsObject } from "class-validator";
import { anyone, DateTimeScalar, JSONScalar, Model, owner, type Related, via } from "facet-graphql";
import { Arg, Ctx, Field, Int, Mutation, ObjectType, Resolver } from "type-graphql";
import { generateFixtureClient } from "../database.js";
import { startFacet } from "../startFacet.js";
import { TENANT_SECRET, tenantToken } from "../tenants/startTenants.js";

const schemaDir = fileURLToPath(new URL("schema", import.meta.url));
const maybe = { nullable: true };

export const [ANN, BOB] = ["ann", "bob"].map((sub) => tenantToken("", sub));

/** Ann and Bob are in team 1 in both ways. Expenses 1 and 2 are Ann's drafts, with lines 1 and 2 in the first. */
export const ROWS = `
  DELETE FROM "Team"; DELETE FROM "Line"; DELETE FROM "Person"; DELETE FROM "Tag";
  INSERT INTO "Team" (id) VALUES (1), (2);
  INSERT INTO "Person" VALUES ('ann'), ('bob');
  INSERT INTO "_PersonToTeam" VALUES ('ann', 1), ('bob', 1);
  INSERT INTO "Membership" VALUES (1, 1, 'ann'), (2, 1, 'bob');
  INSERT INTO "Expense" (id, "teamId", owner) VALUES (1, 1, 'ann'), (2, 1, 'ann'), (3, 2, 'eve');
  INSERT INTO "Line" (id, "expenseId") VALUES (1, 1), (2, 1);
  INSERT INTO "Approval" VALUES (1, 1, false);
  SELECT setval('"Line_id_seq"', 100), setval('"Expense_id_seq"', 100), setval('"Membership_id_seq"', 100)`;

@Resolver()
class DbResolver {
  /** Makes each call in turn, and gives the code of each that fails. */
  @Mutation(() => JSONScalar)
  async db(@Ctx() { db }, @Arg("calls", () => JSONScalar) calls: any) {
    const results = [];
    for (const [model, method, args] of calls)
      results.push(await db[model][method](args).catch((error) => error.extensions?.code ?? Promise.reject(error)));
    return results;
  }
}

/** `options` are laid over each model's own, by its name. */
export async function startExpenses(options: Record<string, object> = {}, more: Parameters<typeof startFacet>[0] = {}) {
  const model = (name: string, write: unknown) =>
    Model({ history: true, allow: { read: anyone, write }, ...options[name] } as any);

  @ObjectType()
  @model("Team", owner("memberships.sub"))
  class Team {
    @Field(() => Int) id!: number;
    @Field() active!: boolean;
    @Field(() => [Membership]) memberships!: Membership[];
    @Field(() => [Person]) people!: Person[];
    @Field(() => [Expense]) expenses!: Expense[];
  }

  @ObjectType()
  @model("Membership", via("team", "update"))
  class Membership {
    @Field(() => Int) id!: number;
    @Field(() => Int) teamId!: number;
    @Field() sub!: string;
  }

  @ObjectType()
  @model("Person", [])
  class Person {
    @Field() sub!: string;
  }

  @ObjectType()
  @model("Expense", owner("owner"))
  class Expense {
    @Field(() => Int) id!: number;
    @Field(() => Int) teamId!: number;
    @Field() owner!: string;
    @Field() status!: string;
    @Field(() => Int) total!: number;
    @Field(() => [Line]) lines!: Line[];
    @Field(() => [Tag]) tags!: Tag[];
  }

  @ObjectType()
  @model("Line", via("expense", "update"))
  class Line {
    @Field(() => Int) id!: number;
    @Field(() => Int, maybe) expenseId!: number;
    @Field(maybe) code!: string;
    @Field(() => Int) amount!: number;
    @Field() note!: string;
    @Field(() => JSONScalar, maybe) @IsObject() details!: unknown;
    @Field(() => JSONScalar, maybe) original!: unknown;
    @Field(() => Int, maybe) parentId!: number;
    @Field(() => Expense, maybe) expense!: Related<Expense>;
    @Field(() => Line, maybe) parent!: Related<Line>;
    @Field(() => [Line]) parts!: Line[];
  }

  @ObjectType()
  @model("Tag", anyone)
  class Tag {
    @Field() id!: string;
    @Field() name!: string;
  }

  @ObjectType()
  @model("Booking", anyone)
  class Booking {
    @Field(() => Int) id!: number;
    @Field() site!: string;
    @Field(() => DateTimeScalar, maybe) at!: Date;
  }

  const { PrismaClient } = await import(await generateFixtureClient(schemaDir));
  const modules = [
    { name: "expenses", models: [Team, Membership, Person, Expense, Line, Tag, Booking], resolvers: [DbResolver] },
  ];
  return startFacet({
    schemaDir,
    ...more,
    config: { prisma: PrismaClient, modules },
    env: { FACET_JWT_SECRET: TENANT_SECRET, ...more.env },
  });
}
