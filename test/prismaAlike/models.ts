import { Model } from "facet-graphql";
import { Field, Int, ObjectType } from "type-graphql";

@ObjectType()
@Model()
class Team {
  @Field(() => Int) id!: number;
  @Field(() => Int) size!: number;
}

@ObjectType()
@Model()
class Member {
  @Field(() => Int) id!: number;
  @Field(() => Int) size!: number;
}

@ObjectType()
@Model()
class Profile {
  @Field(() => Int) id!: number;
  @Field(() => Int) size!: number;
}

@ObjectType()
@Model()
class Passport {
  @Field(() => Int) id!: number;
  @Field(() => Int) size!: number;
}

@ObjectType()
@Model()
class Project {
  @Field(() => Int) teamId!: number;
  @Field(() => Int) code!: number;
  @Field(() => Int) size!: number;
}

@ObjectType()
@Model()
class Task {
  @Field(() => Int) id!: number;
  @Field(() => Int) size!: number;
}

@ObjectType()
@Model()
class Tag {
  @Field(() => Int) id!: number;
  @Field(() => Int) size!: number;
}

@ObjectType()
@Model()
class Note {
  @Field() id!: string;
  @Field(() => Int) size!: number;
}

@ObjectType()
@Model()
class Sample {
  @Field(() => Int) id!: number;
  @Field(() => Int) size!: number;
}

export const models = [Team, Member, Profile, Passport, Project, Task, Tag, Note, Sample];
