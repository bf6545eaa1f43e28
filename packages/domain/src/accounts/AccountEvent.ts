import { Length } from "class-validator";
import { FilterArg, Model, owner, type Related, role } from "facet-graphql";
import { Field, ObjectType } from "type-graphql";
import { Account } from "./Account.js";

@ObjectType({ description: "Something that happened to an account." })
@Model({ history: true, allow: { read: [owner("accountId"), role("viewer", "editor")] } })
export class AccountEvent {
  @Field() @Length(1, 200) id!: string;
  @Field() @FilterArg() accountId!: string;
  @Field() @FilterArg() @Length(1, 100) eventName!: string;
  @Field() created!: Date;
  @Field(() => Account) account!: Related<Account>;
}
