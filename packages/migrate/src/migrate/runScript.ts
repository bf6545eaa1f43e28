import type { LockLimits } from "@facet/model";
import type { IndexStmt, Node } from "libpg-query";
import type pg from "pg";
import { withBriefLocks, withPatientLocks } from "../locks/withBriefLocks.js";
import { buildConcurrently } from "./buildConcurrently.js";
import { hasDirective } from "./hasDirective.js";
import { splitScript, type Statement } from "./splitScript.js";

/** A statement refuses to run in a transaction, uses an enum value that is not yet committed, or commits from within. */
const NEEDS_OWN_TRANSACTION = ["25001", "55P04", "2D000"];
const BEGINS = ["TRANS_STMT_BEGIN", "TRANS_STMT_START"];
const ENDS = ["TRANS_STMT_COMMIT", "TRANS_STMT_ROLLBACK", "TRANS_STMT_PREPARE"];

export class ScriptFailure extends Error {
  /** `undoneFrom` is the line before which the script stays applied: 0 if none of it does, undefined if unknown. */
  constructor(
    override readonly cause: pg.DatabaseError,
    readonly undoneFrom: number | undefined,
  ) {
    super(cause.message);
  }
}

/**
 * Runs a script as one transaction if PostgreSQL allows that, and otherwise a statement at a time, as Prisma does.
 * Where the script has a COMMIT of its own, that goes for each part, so that nothing committed is ever run again.
 */
export async function runScript(client: pg.Client, text: string, limits?: LockLimits): Promise<void> {
  // A byte-order mark counts in a script's checksum, but is a syntax error to PostgreSQL.
  const script = text.replace(/^\ufeff/, "");
  const statements = await splitScript(script);
  const isRepeatable = hasDirective(script, "repeatable");
  const mayCommit = statements === undefined && /\b(COMMIT|END)\b/i.test(script);
  let uncommitted: Statement | undefined;
  try {
    if (statements === undefined) {
      const step = { summary: "the script", limits, once: mayCommit && !isRepeatable };
      return await withBriefLocks(client, step, () => client.query(script));
    }
    for (const part of partsOf(statements)) {
      uncommitted = part[0];
      if (await ranAsOne(client, part, limits)) continue;
      for (const unit of transactionsOf(part)) {
        const [first] = unit as [Statement];
        uncommitted = first;
        await runUnit(client, unit, limits, isRepeatable).catch((error: unknown) => {
          if (mayCommitWithin(first) && !buildsConcurrently(first)) uncommitted = undefined;
          throw error;
        });
      }
    }
  } catch (error) {
    const cause = error as pg.DatabaseError;
    if (statements === undefined) throw new ScriptFailure(cause, mayCommit ? undefined : 0);
    throw new ScriptFailure(cause, uncommitted === statements[0] ? 0 : uncommitted?.line);
  }
}

export function needsOwnTransaction(error: unknown): boolean {
  return NEEDS_OWN_TRANSACTION.includes((error as pg.DatabaseError).code ?? "");
}

export function partsOf(statements: Statement[]): Statement[][] {
  const parts: Statement[][] = [];
  let ended = true;
  for (const statement of statements) {
    if (ended) parts.push([]);
    parts.at(-1)?.push(statement);
    ended = ENDS.includes(transactionKind(statement));
  }
  return parts;
}

/** Each statement by itself, up to a BEGIN, whose transaction takes the rest of the part. */
function transactionsOf(part: Statement[]): Statement[][] {
  const begin = part.findIndex((statement) => BEGINS.includes(transactionKind(statement)));
  if (begin < 0) return part.map((statement) => [statement]);
  return [...transactionsOf(part.slice(0, begin)), part.slice(begin)];
}

/** Only the server can tell whether an enum value is used, as by a function, so this tries and is rolled back. */
async function ranAsOne(client: pg.Client, part: Statement[], limits: LockLimits | undefined): Promise<boolean> {
  if (part.length === 1 || part.some(isConcurrent)) return false;
  try {
    await withBriefLocks(client, { summary: summaryOf(part), limits }, () => client.query(sqlOf(part)));
    return true;
  } catch (error) {
    if (!needsOwnTransaction(error)) throw error;
    return false;
  }
}

function runUnit(
  client: pg.Client,
  unit: Statement[],
  limits: LockLimits | undefined,
  isRepeatable: boolean,
): Promise<void> {
  const [first] = unit as [Statement];
  const step = { summary: summaryOf(unit), limits, once: mayCommitWithin(first) && !isRepeatable };
  const index = buildsConcurrently(first);
  if (index) return withPatientLocks(client, step, () => buildConcurrently(client, first.sql, index));
  return (isConcurrent(first) ? withPatientLocks : withBriefLocks)(client, step, () => client.query(sqlOf(unit)));
}

function sqlOf(statements: Statement[]): string {
  // A statement may end in a comment.
  return statements.map(({ sql }) => sql).join("\n;");
}

function summaryOf(statements: Statement[]): string {
  return `the ${statements.length > 1 ? "statements from" : "statement on"} line ${statements[0]?.line}`;
}

function buildsConcurrently({ node }: Statement): IndexStmt | undefined {
  return "IndexStmt" in node && node.IndexStmt.concurrent ? node.IndexStmt : undefined;
}

/** Whether it builds, rebuilds or drops an index, or detaches a partition, concurrently. */
export function isConcurrent(statement: Statement): boolean {
  const { node } = statement;
  if ("AlterTableStmt" in node) return (node.AlterTableStmt.cmds ?? []).some(detachesConcurrently);
  if ("ReindexStmt" in node)
    return (node.ReindexStmt.params ?? []).some((one) => "DefElem" in one && one.DefElem.defname === "concurrently");
  return Boolean("DropStmt" in node ? node.DropStmt.concurrent : buildsConcurrently(statement));
}

function detachesConcurrently(command: Node): boolean {
  const partition = "AlterTableCmd" in command ? command.AlterTableCmd.def : undefined;
  return Boolean(partition && "PartitionCmd" in partition && partition.PartitionCmd.concurrent);
}

/** Outside a transaction, such a statement can fail with part of its work done. */
function mayCommitWithin(statement: Statement): boolean {
  const { sql, node } = statement;
  return "CallStmt" in node || isConcurrent(statement) || ("DoStmt" in node && /\b(COMMIT|CALL)\b/i.test(sql));
}

export function transactionKind({ node }: Statement): string {
  return ("TransactionStmt" in node && node.TransactionStmt.kind) || "";
}
