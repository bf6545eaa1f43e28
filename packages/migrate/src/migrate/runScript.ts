import type pg from "pg";
import { buildConcurrently } from "./buildConcurrently.js";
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
export async function runScript(client: pg.Client, text: string): Promise<void> {
  // A byte-order mark counts in a script's checksum, but is a syntax error to PostgreSQL.
  const script = text.replace(/^\ufeff/, "");
  const statements = await splitScript(script);
  let uncommitted: Statement | undefined;
  try {
    if (statements === undefined) return void (await client.query(script));
    for (const part of partsOf(statements)) {
      uncommitted = part[0];
      if (await ranAsOne(client, part)) continue;
      let open = false;
      for (const statement of part) {
        const { sql, node } = statement;
        if (!open) uncommitted = statement;
        open ||= BEGINS.includes(transactionKind(statement));
        if ("IndexStmt" in node && node.IndexStmt.concurrent && !open)
          await buildConcurrently(client, sql, node.IndexStmt);
        else
          await client.query(sql).catch((error: unknown) => {
            if (!open && mayCommitWithin(statement)) uncommitted = undefined;
            throw error;
          });
      }
    }
  } catch (error) {
    // A script with its own BEGIN leaves a failed transaction, in which nothing more could be done.
    await client.query("ROLLBACK").catch(() => undefined);
    const cause = error as pg.DatabaseError;
    if (statements === undefined) throw new ScriptFailure(cause, /\b(COMMIT|END)\b/i.test(script) ? undefined : 0);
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

/** Only the server can tell whether an enum value is used, as by a function, so this tries and is rolled back. */
async function ranAsOne(client: pg.Client, part: Statement[]): Promise<boolean> {
  if (part.length === 1 || part.some(isConcurrent)) return false;
  try {
    // A statement may end in a comment.
    await client.query(part.map(({ sql }) => sql).join("\n;"));
    return true;
  } catch (error) {
    if (!needsOwnTransaction(error)) throw error;
    await client.query("ROLLBACK");
    return false;
  }
}

export function isConcurrent({ node }: Statement): boolean {
  return Boolean("IndexStmt" in node ? node.IndexStmt.concurrent : "DropStmt" in node && node.DropStmt.concurrent);
}

/** Outside a transaction, such a statement can fail with part of its work done. */
function mayCommitWithin({ sql, node }: Statement): boolean {
  return "CallStmt" in node || /\bCONCURRENTLY\b/i.test(sql) || ("DoStmt" in node && /\b(COMMIT|CALL)\b/i.test(sql));
}

export function transactionKind({ node }: Statement): string {
  return ("TransactionStmt" in node && node.TransactionStmt.kind) || "";
}
