import { provide, RestSource } from "facet-graphql";
import { Field, ObjectType } from "type-graphql";
import { z } from "zod";
import type { Context } from "../context.js";

@ObjectType()
export class AccountQuote {
  @Field() quote!: string;
}

@ObjectType()
export class ImageData {
  @Field() id!: string;
  @Field() url!: string;
}

/** A resolver asks for a service by its class, so a test or facet.config.ts can provide another. */
export abstract class Quotes {
  abstract find(context: Context, language: string): Promise<AccountQuote | null>;
}

export abstract class Images {
  abstract find(context: Context, accountId: string): Promise<ImageData | null>;
}

const quote = z.object({ quote: z.string() });
const image = z.object({ id: z.union([z.string(), z.number()]).transform(String), url: z.string() });

export const quotes = provide(Quotes, ({ FACET_QUOTES_URL: baseUrl }): Quotes => {
  if (!baseUrl) return { find: ({ db }, language) => db.quote.findUnique({ where: { language } }) };
  const service = new RestSource({ name: "the quote service", baseUrl });
  return {
    find: (context, language) => service.get(context, "", { query: { language }, check: (body) => quote.parse(body) }),
  };
});

export const images = provide(Images, ({ FACET_IMAGES_URL: baseUrl }): Images => {
  if (!baseUrl) return { find: ({ db }, accountId) => db.accountImage.findUnique({ where: { accountId } }) };
  const service = new RestSource({ name: "the image service", baseUrl });
  return {
    find: (context, accountId) =>
      service.get(context, "", { query: { accountId }, check: (body) => image.parse(body) }),
  };
});
