import { request } from "undici";
import { quantile } from "../harness/applyLoad.js";
import type { Bench } from "../harness/Bench.js";
import { makeFolders, twoFoldersOf } from "../harness/makeFolders.js";
import { signIn, type RequestHeaders } from "../harness/members.js";
import { runSql } from "../harness/runSql.js";
import type { Server } from "../harness/Server.js";
import { table } from "../harness/table.js";
import { inRounds, medianRatio } from "../harness/takeTurns.js";

export interface ImportOptions {
  readonly rows: number;
  readonly rounds: number;
}

type Outcome = "created" | "updated";

/** Each model's kind of key, and the key of the stored row `n`, in SQL. */
const MODELS = [
  { model: "Page", keys: "autoincrement()", stored: "n" },
  { model: "Memo", keys: "cuid()", stored: "'c' || left(md5(n::text), 24)" },
] as const;
const WARM_UP_ROWS = 1_000;

/** Milliseconds to upload a file and import it. It throws unless each row had this outcome. */
async function upload(
  server: Server,
  headers: RequestHeaders,
  model: string,
  lines: readonly string[],
  outcome: Outcome,
): Promise<number> {
  const options = { headers: { ...headers, "content-type": "text/csv" }, body: lines.join("\n"), headersTimeout: 0 };
  const start = performance.now();
  const response = await request(new URL(`/import?model=${model}`, server.url), { method: "POST", ...options });
  const answer = (await response.body.json()) as { models?: Record<Outcome, number>[] };
  const ms = performance.now() - start;
  if (answer.models?.[0]?.[outcome] === lines.length - 1) return ms;
  throw new Error(`The import should have ${outcome} each row: ${JSON.stringify(answer).slice(0, 500)}`);
}

/** Imports of a CSV file over HTTP, by a member whose rule leads through the rows' parent and by an admin. */
export async function imports(bench: Bench, { rows, rounds }: ImportOptions): Promise<void> {
  const project = await makeFolders(bench);
  const server = await project.serve();
  const member = signIn(1);
  const callers = [member.headers, server.headers];

  const results = [];
  for (const { model, keys, stored } of MODELS) {
    for (const outcome of ["created", "updated"] as const) {
      console.error(`Measuring rows ${outcome} with ${keys} keys...`);
      const importing =
        (count: number) =>
        async (headers: RequestHeaders): Promise<number> => {
          const there = await runSql<{ id: string | number }>(
            project.url,
            `${twoFoldersOf(member.id)}
           INSERT INTO "${model}" (id, "folderId", text)
           SELECT ${stored}, 1, 'Stored ' || n FROM generate_series(1, ${outcome === "updated" ? count : 0}) n;
           ANALYZE; SELECT id FROM "${model}"`,
          );
          const lines =
            outcome === "updated"
              ? ["id,folderId,text", ...there.map(({ id }, at) => `${id},1,Text ${at}`)]
              : ["folderId,text", ...Array.from({ length: count }, (_, at) => `1,Text ${at}`)];
          return upload(server, headers, model, lines, outcome);
        };
      await inRounds(callers, 1, importing(Math.min(rows, WARM_UP_ROWS)));
      const [members = [], admins = []] = await inRounds(callers, rounds, importing(rows));
      results.push([outcome, keys, quantile(members, 0.5), quantile(admins, 0.5), medianRatio(members, admins)]);
    }
  }
  const head = [`${rows.toLocaleString("en")} rows`, "Keys", "A member, ms", "An admin, ms", "Member ÷ admin"];
  console.log(table(head, results));
}
