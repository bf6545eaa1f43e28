import { fileURLToPath } from "node:url";
import { Allow, anyone, Model, type Related, via } from "facet-graphql";
import { Field, Int, ObjectType } from "type-graphql";
import { generateFixtureClient } from "../database.js";
import { startFacet } from "../startFacet.js";
import { TENANT_SECRET, tenantToken } from "../tenants/startTenants.js";

const schemaDir = fileURLToPath(new URL("schema", import.meta.url));
const maybe = { nullable: true };

export const person = (sub: string, claims = {}) => tenantToken("", sub, claims);

/** The classes, with the rules that a test gives. `options` are laid over each model's own, by its name. */
export function teamClasses(
  { team, note = via("task"), secret = [], hidesTaskId = false }: any,
  options: Record<string, object> = {},
) {
  const model = (name: string, rules: unknown, softDelete: string | undefined = "deletedAt") =>
    Model({
      history: true,
      softDelete: softDelete || undefined,
      allow: { read: rules, write: rules },
      ...options[name],
    });

  @ObjectType()
  @model("Team", team)
  class Team {
    @Field(() => Int) id!: number;
    @Field() name!: string;
    @Field(maybe) @Allow({ read: secret }) secret!: string;
    @Field(() => [Task]) tasks!: Task[];
    @Field(() => [Person]) followers!: Person[];
  }

  @ObjectType()
  @model("Task", via("team"))
  class Task {
    @Field(() => Int) id!: number;
    @Field(() => Int) teamId!: number;
    @Field() title!: string;
    @Field(() => Team, maybe) team!: Related<Team>;
    @Field(() => [Note]) notes!: Note[];
  }

  @ObjectType()
  @model("Note", note, "")
  class Note {
    @Field(() => Int) id!: number;
    @Field() text!: string;
  }
  if (!hidesTaskId) Field(() => Int, maybe)(Note.prototype, "taskId");

  @ObjectType()
  @model("Membership", [])
  class Membership {
    @Field(() => Int) id!: number;
    @Field() sub!: string;
  }

  /** Its subject is not exposed, so history has it only where a rule names it. */
  @ObjectType()
  @model("Ban", [])
  class Ban {
    @Field(() => Int) id!: number;
  }

  @ObjectType()
  @model("Person", anyone)
  class Person {
    @Field() sub!: string;
  }
  return { Team, Task, Note, Membership, Ban, Person };
}

export async function startTeams(classes: object, { module = {}, config = {}, env = {}, jobs = false } = {}) {
  const { PrismaClient } = await import(await generateFixtureClient(schemaDir));
  const modules = [{ name: "teams", models: Object.values(classes), ...module }];
  return startFacet({
    schemaDir,
    jobs,
    config: { prisma: PrismaClient, modules, ...config },
    env: { FACET_JWT_SECRET: TENANT_SECRET, ...env },
  });
}
