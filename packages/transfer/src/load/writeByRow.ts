import { refusal } from "@facet/model";
import type { Column, FacetError, FieldProblems, ModelDescription, Row, Session } from "@facet/model";
import type { Problems } from "../Problems.js";
import { mayEver } from "./assertMayImport.js";
import { attempt } from "./attempt.js";
import type { Stage } from "./Stage.js";
import { stagedRow, valuesAsJson } from "./stagedValue.js";

interface PlannedRow {
  readonly row: number;
  readonly given: string;
  readonly stored: boolean;
  readonly changed: string;
  readonly key: string;
  readonly data: string;
}

interface Write {
  readonly row: number;
  readonly data: Row;
  /** Undefined for a new row. */
  readonly key: Row | undefined;
}

const BATCH_ROWS = 500;
/** A refused row may only be waiting for a later one, so this many are kept to be tried again. */
const MAX_WAITING = 10_000;

/** Writes the plan as mutations would, with hooks and the caller's rules. */
export async function writeByRow(
  stage: Stage,
  session: Session,
  problems: Problems,
  advance: (share: number) => void,
): Promise<void> {
  const { model } = stage;
  const { sql } = session;
  let waiting: [Write, FacetError][] = [];
  const writeAll = async (writes: readonly Write[]): Promise<void> => {
    if (writes.length === 0) return;
    const refused = await attempt(sql, () => write(model, session, writes));
    if (refused === undefined) return;
    if (writes.length > 1) for (const one of writes) await writeAll([one]);
    else if (waiting.length < MAX_WAITING) waiting.push([writes[0] as Write, refused]);
    else problems.addUnseen(1);
  };

  // Rows with a generated key of their own go first, so that no new key takes theirs.
  const ownKeys = stage.columns
    .filter(({ autoincrement }) => autoincrement)
    .map((column) => `${stage.name(column)} IS NULL`);
  await sql.query(`DECLARE facet_import NO SCROLL CURSOR FOR SELECT "row", given, stored, changed,
      ${valuesAsJson(model.key, (_column, index) => `k${index}`)} AS key,
      ${valuesAsJson(model.columns, (column) => stage.name(column))} AS data
    FROM ${stage.plan} WHERE NOT stored OR strpos(changed, '1') > 0 ORDER BY ${["stored DESC", ...ownKeys, "n"].join(", ")}`);
  for (let done = 0; ; done += BATCH_ROWS) {
    const { rows } = await sql.query<PlannedRow>(`FETCH ${BATCH_ROWS} FROM facet_import`);
    if (rows.length === 0) break;
    await writeAll(rows.map((row) => writeFor(stage, row)));
    advance(Math.min(1, (done + rows.length) / stage.rows));
  }
  await sql.query("CLOSE facet_import");

  for (let before = Infinity; waiting.length < before;) {
    const again = waiting.reverse();
    [before, waiting] = [again.length, []];
    for (const [one] of again) await writeAll([one]);
    advance(1);
  }
  for (const [one, error] of waiting.sort(([a], [b]) => a.row - b.row)) report(stage, one, error, problems);
}

function writeFor({ model, columns, generated }: Stage, { row, given, stored, changed, key, data }: PlannedRow): Write {
  const isWritten = (column: Column, index: number): boolean =>
    !generated.computed.has(column) && (stored ? changed[columns.indexOf(column)] : given[index]) === "1";
  return { row, key: stored ? stagedRow(model.key, key) : undefined, data: stagedRow(model.columns, data, isWritten) };
}

async function write(model: ModelDescription, { access, writer }: Session, writes: readonly Write[]): Promise<void> {
  const updated = writes.flatMap(({ key, data }) => (key ? { key, data } : []));
  const created = writes.flatMap(({ key, data }) => (key ? [] : [data]));
  for (const [action, rows] of [
    ["update", updated],
    ["create", created],
  ] as const)
    if (rows.length > 0 && !mayEver(model, action, access))
      throw refusal(access.caller, `${action} this ${model.name}`);
  await writer.updateEach(model, updated);
  await writer.createMany(model, created, { path: "", overridesIdentity: true });
}

function report({ model, headings }: Stage, { row, data }: Write, error: FacetError, problems: Problems): void {
  const fields = Object.entries((error.extensions.fields ?? {}) as FieldProblems);
  if (fields.length === 0) problems.add({ model: model.name, row, message: error.message });
  for (const [path, message] of fields) {
    const column = model.columns.find(({ name }) => name === path.split(".").at(-1));
    const value = column && data[column.property];
    const text =
      value instanceof Date ? value.toISOString() : typeof value === "object" ? undefined : value?.toString();
    problems.add({
      model: model.name,
      row,
      column: column && (headings.get(column) ?? column.name),
      value: text,
      message,
    });
  }
}
