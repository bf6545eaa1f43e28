import { Length } from "class-validator";
import { Allow, anyone, JSONScalar, Model, Needs, role, type Caller } from "facet-graphql";
import { Field, Int, ObjectType } from "type-graphql";
import type { Prisma } from "./context.js";

const ownOrg = ({ claims }: Caller) => typeof claims?.org === "string" && { orgId: claims.org };

@ObjectType()
@Model<Note, Prisma.NoteWhereInput>({
  history: true,
  allow: { read: [ownOrg, role("editor")], write: [ownOrg, role("editor")] },
  hooks: {
    fills: ["orgId", "slug"],
    beforeCreate({ data }, { caller }) {
      data.orgId ??= String(caller.claims?.org);
      data.slug = data.title?.toLowerCase();
    },
  },
})
export class Note {
  @Field(() => Int) id!: number;
  @Field() orgId!: string;
  @Field() @Length(1, 50) title!: string;
  @Field() slug!: string;
  @Field(() => String, { nullable: true }) body!: string | null;
  @Field(() => JSONScalar, { nullable: true }) @Allow({ read: role("editor") }) meta!: unknown;

  @Field(() => String)
  @Needs("title")
  get shout(): string {
    return this.title.toUpperCase();
  }
}

@ObjectType()
@Model({ history: true, allow: { read: anyone, write: role("editor") } })
export class Reading {
  @Field() sensor!: string;
  @Field() takenAt!: Date;
  @Field(() => Int) level!: number;
}

@ObjectType()
@Model({ history: true, allow: { read: anyone, write: role("editor") } })
export class Part {
  @Field(() => Int) id!: number;
  @Field(() => Int) stock!: number;
}
