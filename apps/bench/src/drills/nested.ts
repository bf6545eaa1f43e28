import { openSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { quantile } from "../harness/applyLoad.js";
import type { Bench } from "../harness/Bench.js";
import { makeFolders, twoFoldersOf } from "../harness/makeFolders.js";
import { signIn } from "../harness/members.js";
import type { Project } from "../harness/Project.js";
import { runSql, withoutTriggers } from "../harness/runSql.js";
import { Server } from "../harness/Server.js";
import { table } from "../harness/table.js";
import { inRounds, medianRatio } from "../harness/takeTurns.js";

export interface NestedOptions {
  readonly rows?: readonly number[];
  readonly rounds: number;
}

/** The update of a folder, or without `id` a new one. Facet and Prisma take the same data. */
interface Write {
  readonly id?: number;
  readonly data: object;
}

interface Case {
  readonly name: string;
  /** Each turn takes up where the one before left off, whoever took that. */
  write(rows: number, turn: number): Write;
  /** The rows that the write should have given to this folder. */
  linked(folder: number, rows: number, turn: number): string;
}

interface Written {
  readonly row: { readonly id: number };
  readonly ms: number;
}

type Side = (write: Write) => Promise<Written>;

const MEMBER = signIn(1);
const WARM_UP_ROUNDS = 2;
const TABLES = ["Folder", "Page", "_FolderToLabel"];
const CREATE = "mutation($data: FolderCreateInput!) { row: createFolder(data: $data) { id } }";
const UPDATE = "mutation($id: Int!, $data: FolderUpdateInput!) { row: updateFolder(id: $id, data: $data) { id } }";

const keys = (rows: number, after = 0): object[] => Array.from({ length: rows }, (_, at) => ({ id: after + at + 1 }));
const pagesOf = (folder: number): string => `SELECT FROM "Page" WHERE "folderId" = ${folder}`;

function setOf(name: string, after: (rows: number, turn: number) => number): Case {
  return {
    name,
    write: (rows, turn) => ({ id: 1, data: { labels: { set: keys(rows, after(rows, turn)) } } }),
    linked: (folder, rows, turn) =>
      `SELECT FROM "_FolderToLabel" WHERE "A" = ${folder} AND "B" - ${after(rows, turn)} BETWEEN 1 AND ${rows}`,
  };
}

const CASES: readonly Case[] = [
  {
    name: "create",
    write(rows) {
      const create = Array.from({ length: rows }, (_, at) => ({ text: `Page ${at}` }));
      return { data: { ownerId: MEMBER.id, name: "New", pages: { create } } };
    },
    linked: pagesOf,
  },
  {
    name: "connect",
    write: (rows, turn) => ({ id: 2 - (turn % 2), data: { pages: { connect: keys(rows) } } }),
    linked: pagesOf,
  },
  setOf("set, all others", (rows, turn) => (turn % 2 === 0 ? rows : 0)),
  setOf("set, unchanged", () => 0),
];

/** The pages and the first half of the labels are the first folder's. */
function firstRows(rows: number): string {
  return `${twoFoldersOf(MEMBER.id)}
    INSERT INTO "Page" ("folderId", text) SELECT 1, 'Page ' || n FROM generate_series(1, ${rows}) n;
    INSERT INTO "Label" (name) SELECT 'Label ' || n FROM generate_series(1, ${2 * rows}) n;
    INSERT INTO "_FolderToLabel" SELECT 1, n FROM generate_series(1, ${rows}) n;
    ANALYZE`;
}

/** The time is that of the whole request, unless the server tells its own. */
async function send(server: Server, request: object): Promise<Written> {
  const body = JSON.stringify(request);
  const start = performance.now();
  const { data, errors } = await server.post<Omit<Written, "ms">>(body, MEMBER.headers);
  if (errors || !data) throw new Error(errors?.[0]?.message);
  return { ms: performance.now() - start, ...data };
}

function sendToFacet(server: Server, variables: Write): Promise<Written> {
  return send(server, { query: variables.id === undefined ? CREATE : UPDATE, variables });
}

/** The statements of the last write of `work`, from the slow log of a server of its own, since logging takes time. */
async function countStatements(
  bench: Bench,
  project: Project,
  work: (server: Server) => Promise<unknown>,
): Promise<number> {
  const file = join(bench.folder, "slow.log");
  const server = await project.serve({ env: { FACET_SLOW_MS: "1" }, log: openSync(file, "w") });
  await work(server);
  await server.stop();
  const counts = [...readFileSync(file, "utf8").matchAll(/"statementCount":(\d+)/g)];
  if (counts.length === 0) throw new Error("The slow log has no line for the write.");
  return Number(counts.at(-1)?.[1]);
}

/** A member's nested writes of many rows over HTTP, beside Prisma Client's own time for them with no rules. */
export async function nested(bench: Bench, { rows: sizes = [1_000, 100], rounds }: NestedOptions): Promise<void> {
  const project = await makeFolders(bench);
  const { url } = project;
  const facet = await project.serve();
  const prisma = await bench.keep(Server.peer("prismaAlone", url));
  const toFacet: Side = (write) => sendToFacet(facet, write);
  const toPrisma: Side = (write) => send(prisma, write);

  const lines: (string | number)[][] = [];
  for (const rows of sizes) {
    for (const { name, write, linked } of CASES) {
      console.error(`Measuring ${name} (${rows} rows)...`);
      await runSql(url, firstRows(rows));
      let turn = 0;
      const writeOnce = async (side: Side): Promise<number> => {
        const { row, ms } = await side(write(rows, turn));
        const { length } = await runSql(url, linked(row.id, rows, turn++));
        if (length !== rows) throw new Error(`${name} linked ${length} rows, and not ${rows}.`);
        return ms;
      };
      // A first write pays for plans, which switching the triggers throws away, and on a new server for the catalogue.
      const second = (side: Side): Promise<number> => writeOnce(side).then(() => writeOnce(side));
      const statements = await countStatements(bench, project, (server) => second((one) => sendToFacet(server, one)));
      const turns = [
        (): Promise<number> => second(toFacet),
        (): Promise<number> => second(toPrisma),
        (): Promise<number> => withoutTriggers(url, TABLES, () => second(toPrisma)),
      ];
      await inRounds(turns, WARM_UP_ROUNDS, (take) => take());
      const [ours = [], ...theirs] = await inRounds(turns, rounds, (take) => take());
      const median = (times: readonly number[]): string => quantile(times, 0.5).toFixed(1);
      lines.push([
        name,
        rows,
        statements,
        median(ours),
        ...theirs.flatMap((times) => [median(times), medianRatio(ours, times)]),
      ]);
    }
  }
  const prismas = ["Prisma, ms", "Facet ÷ Prisma", "Prisma without history, ms", "Facet ÷ that"];
  console.log(table(["Nested write", "Rows", "Facet's statements", "Facet, ms", ...prismas], lines));
}
