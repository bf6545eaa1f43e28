import { and, refusal, toWhere } from "@facet/model";
import type { Column, FacetError, FieldProblems, Filter, Row, Session } from "@facet/model";
import { delegateOf, keyFilter, keysFilter, keyText, selectColumns } from "@facet/select";
import type { Problems } from "../Problems.js";
import { relationsOver } from "../transferableColumns.js";
import { mayEver } from "./assertMayImport.js";
import { attempt } from "./attempt.js";
import type { Stage } from "./Stage.js";
import { stagedRow, valuesAsJson } from "./stagedValue.js";

interface PlannedRow {
  readonly row: number;
  readonly given: string;
  readonly stored: boolean;
  readonly changed: string;
  readonly match: number;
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

/** Writes the plan as mutations would, with hooks and the caller's rules. Returns how many rows it wrote. */
export async function writeByRow(
  stage: Stage,
  session: Session,
  problems: Problems,
  advance: (share: number) => void,
): Promise<{ created: number; updated: number }> {
  const { model } = stage;
  const { sql } = session;
  const counts = { created: 0, updated: 0 };
  let waiting: [Write, FacetError][] = [];
  const writeAll = async (writes: readonly Write[]): Promise<void> => {
    if (writes.length === 0) return;
    const refused = await attempt(sql, () => write(stage, session, writes));
    if (refused === undefined) for (const { key } of writes) counts[key ? "updated" : "created"]++;
    else if (writes.length > 1) for (const one of writes) await writeAll([one]);
    else if (waiting.length < MAX_WAITING) waiting.push([writes[0] as Write, refused]);
    else problems.addUnseen(1);
  };

  // Rows with a generated key of their own go first, so that no new key takes theirs.
  const ownKeys = stage.columns
    .filter(({ autoincrement }) => autoincrement)
    .map((column) => `${stage.name(column)} IS NULL`);
  await sql.query(`DECLARE facet_import NO SCROLL CURSOR FOR SELECT "row", given, stored, changed, match,
      ${valuesAsJson(model.key, (_column, index) => `k${index}`)} AS key,
      ${valuesAsJson(model.columns, (column) => stage.name(column))} AS data
    FROM ${stage.plan} ORDER BY ${["stored DESC", ...ownKeys, "n"].join(", ")}`);
  for (let done = 0; ; done += BATCH_ROWS) {
    const { rows } = await sql.query<PlannedRow>(`FETCH ${BATCH_ROWS} FROM facet_import`);
    if (rows.length === 0) break;
    await writeAll(await writesFor(stage, session, rows));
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
  return counts;
}

/**
 * A stored row that the caller may not read is taken for a new one. One counts as unchanged only for a caller who may
 * read each of the file's columns; for any other, the count would tell its values.
 */
async function writesFor(stage: Stage, { access, prisma }: Session, rows: readonly PlannedRow[]): Promise<Write[]> {
  const { model, columns } = stage;
  const keys = rows.map(({ stored, key }) => (stored ? stagedRow(model.key, key) : undefined));
  const among = async (filter: Filter): Promise<(key: Row) => boolean> => {
    if (filter === true) return () => true;
    const where = toWhere(
      and(
        filter,
        keysFilter(
          model.key,
          keys.filter((key) => key !== undefined),
        ),
      ),
    );
    const found = await delegateOf(prisma, model).findMany({ where, select: selectColumns(model.key) });
    const texts = new Set(found.map((row) => keyText(model.key, row)));
    return (key) => texts.has(keyText(model.key, key));
  };
  const isVisible = await among(access.rows(model, "read"));
  const isComparable = await among(
    and(...[...columns, ...columns.flatMap(relationsOver)].map((field) => access.readable(field))),
  );

  return rows.flatMap(({ row, given, changed, match, data }, at): Write[] => {
    const values = (keep: (column: Column) => boolean): Row =>
      stagedRow(
        model.columns,
        data,
        (column, index) => given[index] === "1" && !stage.generated.computed.has(column) && keep(column),
      );
    const stored = keys[at];
    const key = stored && isVisible(stored) ? stored : undefined;
    if (key && isComparable(key)) {
      return changed.includes("1")
        ? [{ row, key, data: values((column) => changed[columns.indexOf(column)] === "1") }]
        : [];
    }
    const matched = stage.matches[match];
    if (key && matched?.unique) return [{ row, key, data: values((column) => !matched.columns.includes(column)) }];
    return [{ row, key: undefined, data: values(() => true) }];
  });
}

async function write({ model }: Stage, { access, writer }: Session, writes: readonly Write[]): Promise<void> {
  const created: Row[] = [];
  for (const { key, data } of writes) {
    const action = key ? "update" : "create";
    if (!mayEver(model, action, access)) throw refusal(access.caller, `${action} this ${model.name}`);
    if (key) await writer.update(model, keyFilter(model.key, key), data, "");
    else created.push(data);
  }
  if (created.length > 0) await writer.createMany(model, created, "");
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
