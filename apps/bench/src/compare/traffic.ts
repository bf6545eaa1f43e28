import { randomInt } from "node:crypto";
import type { Request } from "../harness/applyLoad.js";
import type { Member } from "../harness/members.js";
import type { Contender } from "./Contender.js";
import type { ServerName } from "./operations.js";
import { randomVariables, type Repeatable } from "./workloads.js";

export const TRAFFIC = ["members", "one"] as const;
export type Traffic = (typeof TRAFFIC)[number];

/** Pothos and the baseline have no row rules. */
export function takesPart(name: ServerName, traffic: Traffic): boolean {
  return traffic === "one" || (name !== "pothos" && name !== "baseline");
}

/** A request by any of the members. Without members it is the server's one caller's. */
export function randomRequest({ body, blog }: Contender, workload: Repeatable, members: readonly Member[]): Request {
  const member = members.length > 0 ? members[randomInt(members.length)] : undefined;
  const request = { body: body(workload, randomVariables(workload, blog.users, member?.id)) };
  return member ? { ...request, headers: member.headers } : request;
}
