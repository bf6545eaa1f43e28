import { Readable } from "node:stream";
import { generateFixtureClient } from "../../../../test/database.js";
import { replaceRows } from "../../../../test/random/replaceRows.js";
import { schemaDirFor, type RelationMode } from "../../../../test/relationModes.js";
import { startFacet } from "../../../../test/startFacet.js";
import { importStream } from "../../src/index.js";
import { boards } from "./models.js";

export const ANN = { sub: "ann", roles: [], claims: { org: "A" } };
export const ADMIN_OF_A = { sub: "root", roles: ["admin"], claims: { org: "A" } };

const card = (id: string, orgId: string, boardId: number, author: string, parentId = null) => ({
  ...{ id, orgId, boardId, parentId, code: id, title: "Old", author, points: 1 },
  updatedAt: "2020-01-01",
});

/** Ann may write on boards 1 and 2, and read 3. Board 4 is hidden from her, and 5 is another tenant's. */
export const BOARD_ROWS = {
  Board: [1, 2, 3, 4, 5].map((id) => ({ id, orgId: id === 5 ? "B" : "A", name: `b${id}`, open: id !== 3 })),
  Seat: [1, 2, 3, 5].map((id) => ({ id, orgId: id === 5 ? "B" : "A", boardId: id, sub: "ann" })),
  Card: [
    card("mine", "A", 1, "ann"),
    card("bobs", "A", 1, "bob"),
    card("second", "A", 2, "ann"),
    card("closed", "A", 3, "ann"),
    card("hidden", "A", 4, "ann"),
    card("theirs", "B", 5, "ann"),
  ],
  Step: [
    { id: 1, orgId: "A", cardId: "mine", owner: "ann" },
    { id: 2, orgId: "A", cardId: "hidden", owner: "ann" },
    { id: 3, orgId: "A", cardId: "bobs", owner: "bob" },
    { id: 4, orgId: "B", cardId: "theirs", owner: "ann" },
  ].map((row) => ({ ...row, text: "Old", token: "00000000-0000-4000-8000-000000000000", stamp: "" })),
  Label: [],
  _CardToLabel: [],
};

export async function startBoards(mode: RelationMode = "foreignKeys") {
  const schemaDir = schemaDirFor(import.meta.url, mode);
  const { PrismaClient } = await import(await generateFixtureClient(schemaDir));
  const tenant = { column: "orgId", claim: "org" };
  const api = await startFacet({ schemaDir, config: { prisma: PrismaClient, modules: [boards], tenant } });
  return {
    ...api,
    reset: (rows: Record<string, object[]> = BOARD_ROWS) => api.sql(replaceRows(rows)),
    /** The counts of each model, as "created updated unchanged deleted", or else the refusal's message. */
    imported(caller, model: string | undefined, file: string | object[]): Promise<string> {
      const bytes = Readable.from([Buffer.from(Array.isArray(file) ? JSON.stringify(file) : file)]);
      return importStream(api.facet, bytes, { name: "upload", model, caller }).then(
        ({ models }) => models.map((counts) => Object.values(counts).join(" ")).join(", "),
        (error) => (error.extensions ? error.message : Promise.reject(error)),
      );
    },
  };
}
