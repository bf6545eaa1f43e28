import { passKeys, type Column, type Session, type StagedColumn, type StagedWrite } from "@facet/model";
import type { ModelCounts } from "../ImportSummary.js";
import type { Problems } from "../Problems.js";
import { mayEver } from "./assertMayImport.js";
import { attempt } from "./attempt.js";
import { namedKeysAreValid } from "./namedKeysAreValid.js";
import type { Stage } from "./Stage.js";
import { writeByRow } from "./writeByRow.js";

const MANY_ROWS = 10_000;

interface Writing {
  readonly counts: ModelCounts;
  readonly problems: Problems;
  readonly advance: (share: number) => void;
}

/** Hands the plan to the writer as it lies. Its rows are read only for hooks, or to name those that are refused. */
export async function writePlan(stage: Stage, session: Session, { counts, problems, advance }: Writing): Promise<void> {
  const { model } = stage;
  const { access, sql, writer } = session;
  const { created, updated } = counts;
  await passGivenKeys(stage, session);
  if (created + updated === 0) return;
  const isOffered =
    (created === 0 || mayEver(model, "create", access)) && (updated === 0 || mayEver(model, "update", access));
  if (isOffered && (await namedKeysAreValid(stage, sql))) {
    const write = { ...stagedRows(stage, counts), advance };
    if ((await attempt(sql, () => writer.writeStaged(model, write))) === true) return;
  }
  await writeByRow(stage, session, problems, advance);
}

function stagedRows(stage: Stage, { created, updated }: ModelCounts): Pick<StagedWrite, "updates" | "creates"> {
  const { model, plan: table } = stage;
  const value = (column: Column): string => `p.${stage.name(column)}`;
  const columns = (written: (column: Column) => string): Map<Column, StagedColumn> =>
    new Map(stage.writtenColumns.map((column) => [column, { value: value(column), written: written(column) }]));
  const updates = {
    model,
    table,
    where: "strpos(p.changed, '1') > 0",
    columns: columns((column) => stage.changes("p", column)),
    key: model.key.map((_, at) => `p.k${at}`),
  };
  // In key order, indexes grow at their ends, and the rows that foreign keys refer to are met one after another.
  const key =
    stage.fromFormat && created > MANY_ROWS ? (stage.matches.find(({ unique }) => unique)?.columns ?? []) : [];
  const creates = {
    model,
    table,
    where: "NOT p.stored",
    columns: columns((column) => stage.gives("p", column)),
    order: [...key.map(value), "p.n"],
  };
  return { updates: updated > 0 ? updates : undefined, creates: created > 0 ? creates : undefined };
}

/** Keeps each sequence from giving out the keys that the file gives, if the caller may choose any. */
async function passGivenKeys(stage: Stage, session: Session): Promise<void> {
  const { access, sql, dryRun } = session;
  for (const column of stage.columns.filter((one) => one.autoincrement && access.writable(one) !== false)) {
    const keys = `SELECT ${stage.name(column)} FROM ${stage.plan} p`;
    const { rows } = await sql.query<{ top: string | null; draws: boolean }>(
      `SELECT max(${stage.name(column)})::text AS top, bool_or(NOT stored AND NOT ${stage.gives("p", column)}) AS draws FROM ${stage.plan} p`,
    );
    const { top, draws } = rows[0] ?? {};
    if (!top) continue;
    // Nobody else can meet a key of a dry run's.
    if (draws || !dryRun) await passKeys(sql, column, keys, stage.rows);
    session.beforeCommit(() => passKeys(sql, column, `SELECT ${BigInt(top)}`));
  }
}
