import { Allow, describeProject, FilterArg, Model, Needs, owner, provide, type Related, where } from "@facet/model";
import { Field, Int, ObjectType, Query, Resolver } from "type-graphql";
import { loadDatamodel } from "../../../prisma/src/index.js";

const datamodel = loadDatamodel("prisma/schema");
const describeClasses = (module) =>
  describeProject({ modules: [{ name: "test", ...module }], datamodel, env: {} }).description;

test("every disagreement with Prisma is listed at once", () => {
  @ObjectType()
  @Model({ allow: { read: [owner("autor"), where({ comments: { some: { text: "" } } })] } })
  class Post {
    @Field() id!: number;
    @Field({ nullable: true }) title!: string;
    @Field(() => [String]) body!: string[];
    @Field() subtitle!: string;
    @Field(() => String) author!: Related<object>;
    @Field() @Needs("bdy") get excerpt(): string {
      return "";
    }
  }
  @ObjectType()
  @Model()
  class Beast {
    @Field(() => Int) @Allow({ read: false }) id!: number;
    @Field() imageUrl!: string;
    @Field(() => [String]) @FilterArg() otherNames!: string[];
  }
  @ObjectType()
  @Model()
  class Unicorn {
    @Field() name!: string;
  }

  const fields = "It has: id, userId, title, body, published, author, comments.";
  expect(() => describeClasses({ models: [Post, Beast, Unicorn] })).toThrow(
    [
      "The classes disagree with the Prisma models:",
      'Unicorn: There is no Prisma model Unicorn. Add it to the schema, or name it with @Model({ prisma: "..." }).',
      "Post.id: It is Float in the class, but Int in Prisma. Write @Field(() => Int).",
      "Post.title: It is required in Prisma. Remove { nullable: true } from its @Field.",
      "Post.body: It is [String!]! in the class, but not a list in Prisma.",
      `Post.subtitle: The Prisma model Post has no field "subtitle". ${fields} For a computed field, write a getter.`,
      "Post.author: It leads to User, which has no @Model class in any module.",
      `Post.excerpt: @Needs: The Prisma model Post has no field "bdy". ${fields}`,
      `Post: The Prisma model Post has no field "autor". ${fields}`,
      'Post: The Prisma model Comment has no field "text". It has: id, postId, name, email, body, post.',
      "Beast.imageUrl: It is optional in Prisma. Add { nullable: true } to its @Field.",
      "Beast.otherNames: @FilterArg belongs on a column that is neither a list nor JSON.",
      "Beast: Its key (id) needs @Field, and no read rule.",
    ].join("\n  - "),
  );
});

test("operations follow the class's name and plural, and give way to hand-written ones", () => {
  @ObjectType("FAQ")
  @Model({ prisma: "Beast", operations: { count: "howMany", update: false } })
  class Question {
    @Field(() => Int) id!: number;
  }
  @Resolver()
  class Own {
    @Query() faq(): string {
      return "";
    }
  }
  const { models, notices } = describeClasses({ models: [Question], resolvers: [Own] });
  expect(models[0].operations).toEqual({
    list: "faqs",
    count: "howMany",
    aggregate: "faqsAggregate",
    connection: "faqsConnection",
    delete: "deleteFAQ",
    deleteMany: "deleteFAQs",
  });
  expect(notices).toEqual([
    expect.stringContaining("FAQ cannot be created through the API, because name is required but not exposed."),
  ]);
});

test("a resolver's missing service stops start-up", () => {
  class Mailer {}
  @Resolver()
  class Sender {
    constructor(readonly mailer: Mailer) {}
    @Query() send(): string {
      return "";
    }
  }
  expect(() => describeClasses({ resolvers: [Sender] })).toThrow("Sender asks for Mailer, which nothing provides.");
  expect(describeClasses({ resolvers: [Sender], services: [provide(Mailer, () => new Mailer())] }).models).toEqual([]);
});
