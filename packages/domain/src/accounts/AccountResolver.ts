import { FacetError, Needs, select } from "facet-graphql";
import type { GraphQLResolveInfo } from "graphql";
import { Arg, Ctx, FieldResolver, Info, Query, Resolver, Root } from "type-graphql";
import type { Context } from "../context.js";
import { Account } from "./Account.js";
import { AccountNotFound } from "./AccountNotFound.js";
import { AccountQuote, ImageData, Images, Quotes } from "./services.js";

@Resolver(() => Account)
export class AccountResolver {
  constructor(
    private readonly quotes: Quotes,
    private readonly images: Images,
  ) {}

  @Query(() => Account, { name: "Account", nullable: true, description: "The account with this id, or this name." })
  async account(
    @Ctx() { db }: Context,
    @Info() info: GraphQLResolveInfo,
    @Arg("id", () => String, { nullable: true }) id?: string | null,
    @Arg("name", () => String, { nullable: true }) name?: string | null,
  ): Promise<Partial<Account>> {
    const sought = id ?? name;
    if (typeof sought !== "string") {
      throw new FacetError("BAD_USER_INPUT", "Give an id or a name.", { fields: { id: "Give this or a name." } });
    }
    const where = { id: id ?? undefined, name: name ?? undefined };
    const account = await db.account.findFirst({ where, select: select(info) });
    if (account === null) throw new AccountNotFound(sought);
    return account;
  }

  @Query(() => [Account], { name: "AllAccounts", description: "Accounts by part of their name, in any letter case." })
  allAccounts(
    @Ctx() { db }: Context,
    @Info() info: GraphQLResolveInfo,
    @Arg("name", () => String, { nullable: true }) name?: string | null,
  ): Promise<Partial<Account>[]> {
    return db.account.findMany({
      where: { name: { contains: name ?? "", mode: "insensitive" } },
      select: select(info),
    });
  }

  @FieldResolver(() => AccountQuote, { nullable: true })
  @Needs()
  quote(
    @Ctx() context: Context,
    @Arg("language", { defaultValue: "en" }) language: string,
  ): Promise<AccountQuote | null> {
    return this.quotes.find(context, language);
  }

  @FieldResolver(() => ImageData, { nullable: true })
  @Needs("id")
  imageData(@Root() { id }: Account, @Ctx() context: Context): Promise<ImageData | null> {
    return this.images.find(context, id);
  }
}
