import type { RequestContext } from "@facet/crud";
import { badInput, isPlainObject, limitExceeded, withDigitsOf, type Row, type Transaction } from "@facet/model";
import type { ExecutionResult, GraphQLField } from "graphql";
import { readHistory, type HistoryEntry } from "../log/history.js";
import { presentEntry } from "../log/presentEntry.js";
import { currentOperation } from "../log/readOperations.js";
import { readableRows, rowId, seesAllOf, type ReadableRows } from "./readableRows.js";

/** A misspelt or mistyped `dryRun` is refused, since to ignore it would be to write. */
export function asksForDryRun(extensions: unknown): boolean {
  if (!isPlainObject(extensions)) return false;
  const misspelt = Object.keys(extensions).find((name) => name !== "dryRun" && /^dry[-_ ]?run$/i.test(name));
  if (misspelt) throw badInput({ [`extensions.${misspelt}`]: "Spell it dryRun." });
  return flagOf(extensions, "dryRun") === true;
}

/** A rollback would let a caller try a hand-written mutation for free, and learn its answer, so each must agree to that. */
export function assertAllowDryRun(fields: readonly GraphQLField<unknown, unknown>[]): void {
  const refusing = fields.find(({ extensions }) => extensions.allowDryRun !== true);
  if (refusing === undefined) return;
  const mend =
    "If it is safe to run and take back, give it @AllowDryRun(), or in SDL `extensions: { allowDryRun: true }`.";
  throw badInput({ "extensions.dryRun": `${refusing.name} is hand-written, and allows no dry run. ${mend}` });
}

function flagOf(extensions: unknown, name: string): boolean | null {
  const flag = (extensions as Row)[name] ?? null;
  if (flag === null || typeof flag === "boolean") return flag;
  throw badInput({ [`extensions.${name}`]: "Must be true or false." });
}

/** Runs a mutation in a transaction that will be rolled back, and adds what history recorded, as far as the caller may read it. */
export async function withChanges(
  context: RequestContext,
  extensions: unknown,
  work: () => Promise<ExecutionResult>,
): Promise<ExecutionResult> {
  const { sql } = context.transaction as Transaction;
  const listed = flagOf(extensions, "listChanges") !== false;
  await sql.query("SAVEPOINT facet_dry_run");
  const result = await work();
  // Deferred constraints and triggers would otherwise wait for a commit that never comes.
  await sql.query("SET CONSTRAINTS ALL IMMEDIATE");
  if (!listed) return result;
  const entries = await ownEntries(context);
  const guarded = entries.filter(({ model }) => !seesAllOf(context.scope.access, model));
  const after = await readableRows(context, guarded);
  await sql.query("ROLLBACK TO SAVEPOINT facet_dry_run");
  const before = await readableRows(context, guarded);

  const masked = maskAll(guarded, before, after);
  const changes = entries.flatMap((entry) => {
    const shown = masked.has(entry) ? masked.get(entry) : entry;
    if (shown === undefined) return [];
    const { model, kind, key, before, after } = presentEntry(shown);
    return { model, kind, key, before, after };
  });
  return { ...result, extensions: { ...result.extensions, changes } };
}

async function ownEntries({ transaction, runtime: { description, limits } }: RequestContext): Promise<HistoryEntry[]> {
  const { sql } = transaction as Transaction;
  const operation = await currentOperation(sql);
  const entries = operation ? await readHistory(sql, description, { operation, take: limits.responseRows + 1 }) : [];
  if (entries.length <= limits.responseRows) return entries.reverse();
  throw limitExceeded(
    limits,
    "responseRows",
    "The dry run has too many changes to list",
    "Try it on fewer rows, or send `listChanges: false` beside `dryRun`.",
  );
}

/**
 * A row's first state is shown as the caller could read it before the mutation, and its last as it could afterwards.
 * A state in between shows the columns that it could read at both times. An entry of which nothing is left maps to undefined.
 */
function maskAll(
  entries: readonly HistoryEntry[],
  before: ReadableRows,
  after: ReadableRows,
): Map<HistoryEntry, HistoryEntry | undefined> {
  const last = new Map(entries.map((entry) => [rowId(entry), entry]));
  const first = new Map(entries.toReversed().map((entry) => [rowId(entry), entry]));
  return new Map(
    entries.map((entry) => {
      const id = rowId(entry);
      const ends = [first.get(id)?.before && before.get(id), last.get(id)?.after && after.get(id)].filter(
        (end) => end !== null,
      );
      const shown = (row: Row | null, known: readonly (Row | undefined)[]): Row | null =>
        row && known.length > 0 && known.every(Boolean)
          ? withDigitsOf(
              Object.fromEntries(Object.entries(row).filter(([name]) => known.every((end) => name in (end as Row)))),
              row,
            )
          : null;
      const was = shown(entry.before, entry === first.get(id) ? [before.get(id)] : ends);
      const is = shown(entry.after, entry === last.get(id) ? [after.get(id)] : ends);
      // An entry for a link has no columns to tell whether its key may be read.
      const key = shown(entry.key, [
        entry.summary === null ? (is ?? was ?? undefined) : (after.get(id) ?? before.get(id)),
      ]);
      return [entry, (was ?? is) ? { ...entry, key, before: was, after: is } : undefined];
    }),
  );
}
