import { applyLoad, quantile, type Request, type Sample } from "../harness/applyLoad.js";
import { signInMany, type Member } from "../harness/members.js";
import { inRounds, warmUp } from "../harness/takeTurns.js";
import type { Contender } from "./Contender.js";
import type { ServerName } from "./operations.js";
import { SpareComments } from "./SpareComments.js";
import { randomRequest, type Traffic } from "./traffic.js";
import type { Workload } from "./workloads.js";

export interface Schedule {
  readonly connections: readonly number[];
  readonly rounds: number;
  readonly seconds: number;
}

/** The median round of one server on one workload. */
export interface Figure extends Sample {
  readonly traffic: Traffic;
  readonly workload: Workload;
  readonly server: ServerName;
  readonly connections: number;
}

/** One connection has no queue to fill, so its rounds can be shorter. */
const LONE_SHARE = 0.4;

/** Has the server verify every token, as it would have under steady traffic. */
async function introduce({ server, body }: Contender, members: readonly Member[]): Promise<void> {
  const waiting = [...members];
  const next = (): Request => ({ body: body("by-key", { id: 1 }), headers: (waiting.pop() ?? members[0])?.headers });
  while (waiting.length > 0) await applyLoad(server, next, 16, 0.2);
}

/** Warms each server up, and then has them take turns. */
export async function measure(
  contenders: readonly Contender[],
  workload: Workload,
  traffic: Traffic,
  users: number,
  { connections: counts, rounds, seconds }: Schedule,
): Promise<Figure[]> {
  const members = traffic === "members" ? signInMany(users) : [];
  const spare = new SpareComments(members);
  const load = (contender: Contender, connections: number, time: number): Promise<Sample> => {
    const send = (next: () => Request): Promise<Sample> =>
      contender.takeTurn(workload, () => applyLoad(contender.server, next, connections, time));
    if (workload === "delete") return spare.during(contender, time, send);
    return send(() => randomRequest(contender, workload, members));
  };
  for (const contender of contenders) await introduce(contender, members);
  await warmUp(contenders, async (contender, time) => (await load(contender, 16, time)).perSecond);

  const figures: Figure[] = [];
  for (const connections of counts) {
    const time = seconds * (connections === 1 ? LONE_SHARE : 1);
    const samples = await inRounds(contenders, rounds, (contender) => load(contender, connections, time));
    for (const [at, own] of samples.entries()) {
      const { name: server } = contenders[at] as Contender;
      const median = (of: keyof Sample): number =>
        quantile(
          own.map((sample) => sample[of]),
          0.5,
        );
      figures.push({ traffic, workload, server, connections, perSecond: median("perSecond"), p99: median("p99") });
    }
  }
  return figures;
}
