import { FacetError, refusal, type FieldProblems, type ModelDescription, type Session } from "@facet/model";
import { inBrief, type Problems, type RowProblem } from "../Problems.js";
import { mayEver } from "./assertMayImport.js";
import { attempt } from "./attempt.js";
import { RowQueue, type QueuedRow } from "./RowQueue.js";
import type { Stage } from "./Stage.js";

interface Refused {
  readonly turn: number;
  readonly row: number;
  readonly problems: readonly RowProblem[];
}

/** A refused row may only be waiting for a later one, so this many are tried again. Their values stay in the queue. */
const MAX_WAITING = 10_000;
/** A refused batch is searched in so many parts. */
const PARTS = 8;

/** Writes the plan as mutations would, with hooks and the caller's rules. */
export async function writeByRow(
  stage: Stage,
  session: Session,
  problems: Problems,
  advance: (share: number) => void,
): Promise<void> {
  const { model } = stage;
  const { sql } = session;
  const hasHooks = Object.values(model.hooks).some((hook) => typeof hook === "function");
  let waiting: Refused[] = [];
  const writeAll = async (rows: readonly QueuedRow[]): Promise<void> => {
    const refused = await attempt(sql, () => write(model, session, rows));
    if (!(refused instanceof FacetError)) return;
    const first = rows[0] as QueuedRow;
    // Each try runs a row's hooks again.
    const size = hasHooks ? 1 : Math.ceil(rows.length / PARTS);
    if (rows.length > 1)
      for (let start = 0; start < rows.length; start += size) await writeAll(rows.slice(start, start + size));
    else if (waiting.length < MAX_WAITING)
      waiting.push({ turn: first.turn, row: first.row, problems: problemsOf(stage, first, refused) });
    else problems.addUnseen(1);
  };

  const queue = await RowQueue.of(stage, sql);
  for (let done = 0; done < queue.length;) {
    const rows = await queue.batchFrom(done + 1);
    await writeAll(rows);
    done += rows.length;
    advance(done / queue.length);
  }
  for (let before = Infinity; waiting.length < before;) {
    const again = waiting.reverse();
    before = again.length;
    waiting = [];
    for (const { turn } of again) await writeAll(await queue.batchFrom(turn, 1));
    advance(1);
  }
  for (const refused of waiting.sort((a, b) => a.row - b.row))
    for (const problem of refused.problems) problems.add(problem);
}

async function write(
  model: ModelDescription,
  { access, writer }: Session,
  queued: readonly QueuedRow[],
): Promise<void> {
  const updated = queued.flatMap(({ key, data }) => (key ? { key, data } : []));
  const created = queued.flatMap(({ key, data }) => (key ? [] : [data]));
  for (const [action, rows] of [
    ["update", updated],
    ["create", created],
  ] as const)
    if (rows.length > 0 && !mayEver(model, action, access))
      throw refusal(access.caller, `${action} this ${model.name}`);
  await writer.updateEach(model, updated);
  await writer.createMany(model, created, { path: "", overridesIdentity: true });
}

function problemsOf({ model, headings }: Stage, { row, data }: QueuedRow, error: FacetError): RowProblem[] {
  const fields = Object.entries((error.extensions.fields ?? {}) as FieldProblems);
  if (fields.length === 0) return [inBrief({ model: model.name, row, message: error.message })];
  return fields.map(([path, message]) => {
    const column = model.columns.find(({ name }) => name === path.split(".").at(-1));
    const value = column && data[column.property];
    const text =
      value instanceof Date ? value.toISOString() : typeof value === "object" ? undefined : value?.toString();
    return inBrief({
      model: model.name,
      row,
      column: column && (headings.get(column) ?? column.name),
      value: text,
      message,
    });
  });
}
