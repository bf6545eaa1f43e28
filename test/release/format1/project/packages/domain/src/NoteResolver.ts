import { changes, select, type ChangeEvent } from "facet-graphql";
import type { GraphQLResolveInfo } from "graphql";
import { Arg, Ctx, Info, Int, Query, Resolver, Root, Subscription } from "type-graphql";
import type { Context } from "./context.js";
import { Note } from "./models.js";

@Resolver()
export class NoteResolver {
  @Query(() => [Note])
  latestNotes(@Ctx() { db }: Context, @Info() info: GraphQLResolveInfo): Promise<Partial<Note>[]> {
    return db.note.findMany({ select: select(info), orderBy: { id: "desc" }, take: 2 });
  }

  @Query(() => Int)
  everyonesNotes(@Ctx() { unrestrictedDb }: Context): Promise<number> {
    return unrestrictedDb.note.count();
  }

  @Query(() => [String])
  async slugsOf(@Arg("org") org: string, @Ctx() { unrestrictedDb }: Context): Promise<string[]> {
    const rows = await unrestrictedDb.$queryRaw<{ slug: string }[]>`
      SELECT slug FROM "Note" WHERE "orgId" = ${org} ORDER BY id`;
    return rows.map(({ slug }) => slug);
  }

  @Subscription(() => Note, {
    subscribe: ({ args, context }: { args: { after: string }; context: Context }) =>
      changes(context, Note, { kinds: ["CREATED"], after: args.after }),
  })
  newNote(@Root() { row }: ChangeEvent<Note>, @Arg("after") _after: string): Note {
    return row;
  }
}
