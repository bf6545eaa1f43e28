import { Allow, anyone, FacetError, Model, Needs, owner, type Related, role, select, where } from "facet-graphql";
import {
  Arg,
  Authorized,
  createUnionType,
  Ctx,
  Field,
  Info,
  Int,
  Mutation,
  ObjectType,
  Query,
  Resolver,
} from "type-graphql";

const maybe = { nullable: true };
const membership = ({ sub }) => ({ members: { some: { sub } } });

/** Its rules meet NULLs, cross a to-many relation, and are not implied by those of its docs. */
@ObjectType()
@Model({
  history: true,
  allow: { read: [where({ open: true }), owner("ownerId"), membership], write: owner("ownerId") },
})
export class Team {
  @Field(() => Int) id!: number;
  @Field() name!: string;
  @Field(maybe) ownerId!: string;
  @Field(maybe) open!: boolean;
  @Field(() => Int, maybe) @Allow({ read: membership }) budget!: number;
  @Field(() => [Member]) @Allow({ read: owner("ownerId") }) members!: Member[];
  @Field(() => [Doc]) docs!: Doc[];
  @Field(() => [Doc]) drafts!: Doc[];

  @Field()
  @Needs("budget")
  get wealthy(): boolean {
    return this.budget > 100;
  }

  @Field(() => [String])
  @Needs("docs.title")
  get titles(): string[] {
    return this.docs.map((doc) => doc.title);
  }
}

@ObjectType()
@Model({ allow: { read: anyone, write: owner("team.ownerId") } })
class Member {
  @Field(() => Int) teamId!: number;
  @Field() sub!: string;
}

@ObjectType()
@Model({ history: true, allow: { read: [owner("author"), where({ pinned: true })], write: owner("author") } })
export class Doc {
  @Field(() => Int) id!: number;
  @Field(() => Int) teamId!: number;
  @Field(() => Int, maybe) guestId!: number;
  @Field(maybe) author!: string;
  @Field() title!: string;
  @Field() @Allow({ write: role("moderator") }) pinned!: boolean;
  @Field(() => Team) team!: Related<Team>;
  @Field(() => Team, maybe) guest!: Related<Team>;

  @Field()
  @Needs("team.budget")
  get funds(): string {
    return `${this.team.budget} coins`;
  }
}

export const hookCalls = [];

@ObjectType()
@Model<{ id: number; title: string; slug: string }>({
  allow: { read: role("editor"), create: anyone },
  hooks: {
    fills: ["slug"],
    beforeCreate({ data }) {
      data.slug = data.title?.toLowerCase();
    },
    async afterCreate({ row }, { unrestrictedDb }) {
      await unrestrictedDb.tag.create({ data: { name: `page ${row.slug}` } });
      if (row.title === "Refused") throw new FacetError("CONFLICT", "This page is not wanted.");
    },
    beforeUpdate: ({ row, data }) => hookCalls.push(["beforeUpdate", row.title, data.title]),
    afterUpdate: ({ before, row }) => hookCalls.push(["afterUpdate", before.title, row.title]),
    beforeDelete: ({ row }) => hookCalls.push(["beforeDelete", row.slug]),
    afterDelete: ({ row }) => hookCalls.push(["afterDelete", row.slug]),
  },
})
class Page {
  @Field(() => Int) id!: number;
  @Field() title!: string;
  @Field() slug!: string;

  /** It has no @Needs. */
  @Field()
  get heading(): string {
    return `${this.title} (${this.slug})`;
  }
}

@ObjectType()
class Renamed {
  @Field(() => Doc) doc!: Related<Doc>;
}

const Found = createUnionType({ name: "Found", types: () => [Team, Doc] });

@Resolver()
class HandWritten {
  /** Rows with nothing but their keys. */
  @Query(() => [Doc])
  docsById(@Arg("ids", () => [Int]) ids: number[]) {
    return ids.map((id) => ({ id }));
  }

  @Query(() => [Team])
  everyTeam(@Ctx() { unrestrictedDb }, @Info() info) {
    return unrestrictedDb.team.findMany({ select: select(info), orderBy: { id: "asc" } });
  }

  @Query(() => [Found])
  async search(@Ctx() { db }, @Info() info, @Arg("text") text: string) {
    const teams = await db.team.findMany({ where: { name: { contains: text } }, select: select(info) });
    return [...teams, ...(await db.doc.findMany({ where: { title: { contains: text } }, select: select(info) }))];
  }

  /** Runs any call of `context.db`, and answers with its result as JSON. */
  @Query(() => String)
  async db(@Ctx() { db }, @Arg("call") call: string) {
    const [model, method, args] = JSON.parse(call);
    return JSON.stringify(await db[model][method](args));
  }

  @Mutation(() => Renamed)
  async renameDoc(@Ctx() { db }, @Info() info, @Arg("id", () => Int) id: number, @Arg("title") title: string) {
    return { doc: await db.doc.update({ where: { id }, data: { title }, select: select(info, "doc") }) };
  }

  @Mutation(() => Int)
  async dropDocsBy(@Ctx() { db }, @Arg("author", maybe) author: string) {
    return (await db.doc.deleteMany({ where: { author } })).count;
  }

  @Authorized("moderator")
  @Query(() => String)
  forModerators() {
    return "welcome";
  }

  @Authorized()
  @Query(() => String)
  forMembers() {
    return "welcome";
  }
}

export const teams = { name: "teams", models: [Team, Member, Doc, Page], resolvers: [HandWritten] };
