import { IsUrl } from "class-validator";
import { Model, owner, type Related, role } from "facet-graphql";
import { Field, ObjectType } from "type-graphql";
import { Account } from "./Account.js";

@ObjectType({ description: "What `Account.imageData` gives when no image service is configured." })
@Model({ history: true, allow: { read: [owner("accountId"), role("viewer", "editor")] } })
export class AccountImage {
  @Field() id!: string;
  @Field() accountId!: string;
  @Field() @IsUrl({ protocols: ["http", "https"], require_protocol: true, require_tld: false }) url!: string;
  @Field(() => Account) account!: Related<Account>;
}
