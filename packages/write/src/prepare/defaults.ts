import cuid from "@bugsnag/cuid";
import { asList, type Column } from "@facet/model";
import { arrayText } from "@facet/select";
import { createId } from "@paralleldrive/cuid2";
import { nanoid } from "nanoid";
import { ulid } from "ulid";
import { v4, v7 } from "uuid";
import { SqlText } from "../sql/GivenRows.js";

/** Whether a new row that leaves the column out gets a value from the client, as it would from Prisma's. */
export function hasClientDefault({ clientDefault, updatedAt }: Column): boolean {
  return clientDefault !== undefined || updatedAt;
}

/** That value. All rows of a write share one `now`. */
export function clientDefault({ clientDefault: given, type, list }: Column, now: Date): unknown {
  switch (given?.kind) {
    case "literal":
      if (type !== "Json") return given.value;
      return new SqlText(list ? arrayText(asList(given.value as string)) : (given.value as string));
    case "cuid":
      return given.argument === 2 ? createId() : cuid();
    case "uuid":
      return given.argument === 7 ? v7() : v4();
    case "ulid":
      return ulid();
    case "nanoid":
      return nanoid(given.argument);
    default:
      return now;
  }
}
