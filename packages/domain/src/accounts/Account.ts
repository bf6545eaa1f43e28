import { hostname } from "node:os";
import { Length } from "class-validator";
import { Model, Needs, owner, role } from "facet-graphql";
import { Field, ObjectType } from "type-graphql";
import { AccountEvent } from "./AccountEvent.js";

@ObjectType({ description: "A customer's account." })
@Model({ history: true, allow: { read: [owner("id"), role("viewer", "editor")] } })
export class Account {
  @Field() @Length(1, 200) id!: string;
  @Field() @Length(1, 200) name!: string;
  @Field(() => [AccountEvent]) events!: AccountEvent[];

  @Field({ description: "The API process that answered." })
  @Needs()
  get servedBy(): string {
    return `${hostname()}:${process.pid}`;
  }
}
