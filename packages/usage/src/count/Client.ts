import type { Source } from "../Use.js";
import { shortName } from "./shortName.js";

/** A program that calls the API. */
export type Client = Omit<Source, "operation">;

export const UNNAMED: Client = { clientKind: "unnamed", client: null };
export const DASHBOARD: Client = { clientKind: "dashboard", client: "dashboard" };

const UNPRINTABLE = /[\p{C}\p{Zl}\p{Zp}]/gu;
const BEYOND_ASCII = /[^ -~]/gu;

/**
 * The client of this name, if it is one. A key's name came from the database. Any other is held to ASCII, as OAuth and
 * HTTP hold it, so that a database of any encoding can store it.
 */
export function clientNamed(clientKind: "key" | "token" | "header", name: unknown): Client | undefined {
  if (typeof name !== "string") return undefined;
  const client = shortName(name.trim()).replace(clientKind === "key" ? UNPRINTABLE : BEYOND_ASCII, "?");
  return client === "" ? undefined : { clientKind, client };
}
