import type { RequestContext } from "@facet/crud";
import type { SentStatement, StatementObserver } from "@facet/db";
import type { Access, Caller } from "@facet/model";
import type { FormattedExecutionResult } from "graphql";
import type { Facet } from "../Facet.js";
import { adviseIndexes, type IndexAdvice } from "./adviseIndexes.js";
import { readPlan } from "./readPlan.js";
import { wholeScans } from "./wholeScans.js";

export interface ExplainedStatement {
  readonly text: string;
  /** Those of its first run. */
  readonly values: readonly unknown[];
  readonly runs: number;
  /** Of all its runs together. */
  readonly ms: number;
  readonly plan: string;
}

export interface Explanation {
  readonly result: FormattedExecutionResult;
  /** It sent a statement that may have written, which was rolled back. */
  readonly wrote: boolean;
  readonly rules: ReturnType<Access["explain"]>;
  readonly statements: readonly ExplainedStatement[];
  readonly indexes: readonly IndexAdvice[];
}

interface Sent extends SentStatement {
  runs: number;
  ms: number;
  failed: boolean;
}

/** What begins and ends the transaction is no part of the operation. */
const BOUNDARY = /^(BEGIN|ROLLBACK|SAVEPOINT|RELEASE|SELECT set_config\()/;

/** Thrown to roll back, also after a mutation that has failed. */
class Finished extends Error {
  constructor(readonly outcome: Pick<Explanation, "result" | "rules">) {
    super("The operation has been run.");
  }
}

/** Runs an operation in a transaction that is rolled back, and then asks PostgreSQL for the plan of each statement. */
export async function explainOperation(
  facet: Facet,
  params: Parameters<Facet["execute"]>[0],
  caller: Caller,
): Promise<Explanation> {
  const byText = new Map<string, Sent>();
  const observer: StatementObserver = (statement) => {
    const sent = byText.get(statement.text) ?? { ...statement, runs: 0, ms: 0, failed: false };
    if (!BOUNDARY.test(sent.text)) byText.set(sent.text, sent);
    const started = performance.now();
    return (error) => {
      sent.runs++;
      sent.ms += performance.now() - started;
      sent.failed ||= error !== undefined;
    };
  };
  const outcome = await facet
    .transactFor({ observer })(caller, { dryRun: true }, async ({ context, access }) => {
      const result = await facet.execute(params, caller, context as RequestContext);
      throw new Finished({ result, rules: access.explain() });
    })
    .catch((error: unknown) => (error instanceof Finished ? error.outcome : Promise.reject(error as Error)));

  const wrote = [...byText.values()].some(
    ({ text, compiled, ofWriter }) => ofWriter || (!compiled && !text.startsWith("SELECT")),
  );
  const statements: ExplainedStatement[] = [];
  const scans = [];
  for (const sent of byText.values()) {
    // To measure a statement is to run it again. After a write, the rows that it read are gone.
    const { text: plan, tree } = await readPlan(facet.database, sent, sent.compiled && !sent.failed && !wrote);
    statements.push({ text: sent.text, values: sent.values, runs: sent.runs, ms: sent.ms, plan });
    if (tree) scans.push(...wholeScans(tree));
  }
  return { ...outcome, wrote, statements, indexes: await adviseIndexes(facet.database.pool, facet.description, scans) };
}
