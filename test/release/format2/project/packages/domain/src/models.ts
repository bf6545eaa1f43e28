import { anyone, DecimalScalar, Model, role, via, type Related } from "facet-graphql";
import { Field, Int, ObjectType } from "type-graphql";

@ObjectType()
@Model({ history: true, allow: { read: anyone, write: role("editor") } })
export class Task {
  @Field(() => Int) id!: number;
  @Field() orgId!: string;
  @Field() title!: string;
  @Field(() => DecimalScalar) cost!: string;
  @Field(() => [Step]) steps!: Step[];
}

@ObjectType()
@Model({ history: true, tenant: "task.orgId", allow: { read: via("task"), write: via("task", "update") } })
export class Step {
  @Field(() => Int) id!: number;
  @Field(() => Int) taskId!: number;
  @Field() text!: string;
  @Field(() => Task) task!: Related<Task>;
}

/** What a job or a handler has done. */
@ObjectType()
@Model({ allow: { read: anyone } })
export class Receipt {
  @Field(() => Int) id!: number;
  @Field() orgId!: string;
  @Field() text!: string;
}
