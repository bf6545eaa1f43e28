import { setTimeout as sleep } from "node:timers/promises";
import { Contender } from "../compare/Contender.js";
import { quantile } from "../harness/applyLoad.js";
import type { Bench } from "../harness/Bench.js";
import { draftOf, publishedOf } from "../harness/blogRows.js";
import { signInMany, type Member } from "../harness/members.js";
import { table } from "../harness/table.js";
import { Audience } from "./Audience.js";

export interface SubscriberOptions {
  readonly writes: number;
}

const [SUBSCRIBERS, PAUSE_MS] = [1_000, 200];

/** A thousand members subscribed to one model: the time from sending a write to each of its events arriving. */
export async function subscribers(bench: Bench, { writes }: SubscriberOptions): Promise<void> {
  const audience = new Audience(await Contender.start(bench, "facet", await bench.blog(SUBSCRIBERS)));
  const members = signInMany(SUBSCRIBERS);
  await audience.gather(members);

  for (let n = 0; n < writes; n++) {
    const author = members[n % SUBSCRIBERS] as Member;
    // Every tenth comment is on a draft, and only its author may hear of it.
    const [post, listeners] = n % 10 === 1 ? [draftOf(author.id), 1] : [publishedOf(author.id), SUBSCRIBERS];
    await Promise.all([audience.comment(author, post, listeners), sleep(PAUSE_MS)]);
  }

  const { facet, delays, expected, memoryBefore } = audience;
  const row = [
    `${delays.length} of ${expected}`,
    quantile(delays, 0.5),
    quantile(delays, 0.99),
    memoryBefore,
    facet.server.memory("VmHWM"),
  ];
  console.log(table(["Events delivered", "Median delay, ms", "p99, ms", "Memory before, MB", "Peak, MB"], [row]));
  await audience.close();
}
