import { defineConfig, defineModule, FacetError, type Route } from "facet-graphql";
import type { Context } from "./packages/domain/src/context.js";
import { Note, Part, Reading } from "./packages/domain/src/models.js";
import { NoteResolver } from "./packages/domain/src/NoteResolver.js";
import { PrismaClient } from "./prisma/generated/client.js";

const getNote: Route = {
  method: "GET",
  path: "/notes/:slug",
  async handle({ params: { slug } }, { db }: Context) {
    const note = await db.note.findFirst({ where: { slug }, select: { id: true, title: true } });
    if (note === null) throw new FacetError("NOT_FOUND", "There is no such note.");
    return note;
  },
};

export default defineConfig({
  prisma: PrismaClient,
  modules: [
    defineModule({ name: "notes", models: [Note, Reading, Part], resolvers: [NoteResolver], routes: [getNote] }),
  ],
});
