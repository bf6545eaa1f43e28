import type pg from "pg";
import { countLoss, type Loss } from "../observe/findLosses.js";
import { sqlName, type Shape } from "../observe/Shape.js";
import { countOf, type Hazard } from "./Hazard.js";
import { remedyForUnread, type LiveDatabase } from "./LiveDatabase.js";

const COPY = "Copy what you need first.";
const RENAME = `If it is a rename, write it with \`facet migrate dev --rename\`. Otherwise copy what you need first.`;

export async function lossHazard(live: LiveDatabase, start: Shape, loss: Loss): Promise<Hazard> {
  const known = { kind: "loss", table: loss.table && sqlName(start, loss.table) } as const;
  const remedy = loss.kind === "rows" || loss.kind === "type" ? COPY : RENAME;
  let rows: number;
  try {
    rows = await countLoss(loss, (text) => live.read(text));
  } catch (cause) {
    const error = cause as pg.DatabaseError;
    const message = `${loss.what}, and what it holds could not be read: ${error.message}.`;
    return { ...known, harm: true, message, remedy: remedyForUnread(error) ?? remedy };
  }
  const message = `${loss.what}. That touches ${countOf(rows, "row")}.`;
  return { ...known, harm: rows > 0, rows, message, remedy: rows > 0 ? remedy : "None is needed." };
}
