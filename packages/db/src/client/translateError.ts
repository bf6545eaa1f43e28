import { partitionKey, type Check, type Partitions } from "@facet/catalogue";
import { FacetError, limitExceeded, raisedNumbers, RowError, stillReferred, tableName } from "@facet/model";
import type { CompiledStatement, Description, ErrorCode, Limits, ModelDescription, Writing } from "@facet/model";
import pg from "pg";
import { checkInWords } from "./checkInWords.js";
import { missingFromDatabase } from "./missingFromDatabase.js";
import { failedOnRow, isInOwnValue, withoutValues } from "./valueError.js";

/** What the ERRCODE of a RAISE means to a caller. Any other is BAD_USER_INPUT. */
const RAISED_CODES: Readonly<Record<string, ErrorCode>> = {
  "23001": "CONFLICT",
  "23505": "CONFLICT",
  "23P01": "CONFLICT",
  "42501": "FORBIDDEN",
  P0002: "NOT_FOUND",
};
const PASSING_FAULTS = /^(08|53|57|40|25P0[34]|25006|55P03|3D000)/;
/** The result's type differs, no operator fits a parameter, a parameter no longer fits its column, or its type is gone. */
export const CHANGED_TYPES = new Set(["0A000", "42883", "42804", "42704", "XX000"]);

export function unavailable(cause: unknown): FacetError {
  return new FacetError("UNAVAILABLE", "The database is not available right now. Try again shortly.", {}, { cause });
}

function statementTooSlow(limits: Limits): FacetError {
  const advice = "Narrow the filter, or ask for fewer rows. If it waited for another transaction's lock, try again.";
  return limitExceeded(limits, "statementMs", "A statement took too long", advice);
}

export function resultTooLarge(limits: Limits): FacetError {
  const advice = "Give the lists a smaller take, or page through a connection.";
  return limitExceeded(limits, "resultBytes", "A statement's result is too large", advice);
}

/** The cause of a failure that preparing the statement afresh will mend. */
export class StalePlan extends Error {}

/** Deadlocks, serialization failures and statements prepared before a migration all succeed when run again. */
export function isWorthRetrying(error: unknown): boolean {
  const cause = error instanceof FacetError ? error.cause : undefined;
  return (
    cause instanceof StalePlan || (cause instanceof pg.DatabaseError && ["40001", "40P01"].includes(cause.code ?? ""))
  );
}

/** The statement that failed. `compiled` says that Facet wrote it, and so that it says what it is for. */
export type Failed = Omit<CompiledStatement, "values"> & { readonly compiled?: boolean };

const WRITES = /^\s*(?:WITH \w+ AS \()?(INSERT INTO|UPDATE|DELETE|COPY|COMMIT) ?(.*)/is;

/** Prisma's statements, and raw SQL, come as text alone. */
function guessWriting(text: string, models: readonly ModelDescription[]): Writing | undefined {
  const [, command, rest = ""] = WRITES.exec(text) ?? [];
  if (command === undefined) return undefined;
  const model = models.find((one) => rest.startsWith(tableName(one)));
  const written = rest.split(" RETURNING ")[0] ?? "";
  const columns = model?.columns.filter(({ dbName }) => written.includes(pg.escapeIdentifier(dbName))) ?? [];
  return { action: text.startsWith("DELETE") ? "delete" : "update", model, columns };
}

/** Returns the function that turns what `pg` threw for a statement into what the caller may be told. */
export function errorTranslator(
  description: Description,
  limits: Limits,
  partitions: Partitions,
  checks: () => readonly Check[],
): (error: unknown, statement: Failed) => unknown {
  const models = [...description.stored.values()];

  return (error, statement) => {
    if (error instanceof FacetError || error instanceof TypeError) return error;
    if (!(error instanceof pg.DatabaseError)) return unavailable(error);
    const code = error.code ?? "";
    const options = { cause: error };
    const { text: sql, compiled, raised } = statement;
    const numbers = raisedNumbers(error);
    if (raised && numbers) return raised(numbers);
    const writes = compiled ? statement.writing : guessWriting(sql, models);
    const model =
      models.find(({ table, schema }) => table === error.table && schema === error.schema) ??
      partitions.get(partitionKey(error.schema, error.table));
    const row = model?.served ? model.name : "row";
    const names = namesIn(error, model);
    const refuse = (message: string): FacetError => new RowError("BAD_USER_INPUT", message, names, options);

    if (error.routine === "exec_stmt_raise" && !PASSING_FAULTS.test(code)) {
      // A trigger speaks of the row that is being written. A function in a read may be speaking of a hidden one.
      if (writes || !compiled)
        return new RowError(RAISED_CODES[code] ?? "BAD_USER_INPUT", sentence(error.message), names, options);
      const reason = "A function of the database raised an error.";
      return failedOnRow(reason, sql, description, error) ?? new FacetError("CONFLICT", reason, {}, options);
    }
    if (code === "23505" || code === "23P01") {
      const by = names.length > 0 ? `this ${names.join(" and ")}` : "these values";
      return new RowError("CONFLICT", `Another ${row} already has ${by}.`, names, options);
    }
    if (
      code === "23001" ||
      (code === "23503" && (/^update or delete/.test(error.message) || writes?.action === "delete"))
    ) {
      return stillReferred(model, options);
    }
    if (code === "23503") {
      const relation = model?.relations.find(
        ({ foreignKey }) =>
          foreignKey.length > 0 &&
          foreignKey
            .filter((c) => c.exposed)
            .map((c) => c.name)
            .join() === names.join(),
      );
      return refuse(`There is no such ${relation?.target.served ? relation.target.name : "row to refer to"}.`);
    }
    if (code === "23502") return refuse("Must have a value; it cannot be null.");
    if (error.routine === "ExecFindPartition") return refuse("The table has no partition for these values.");
    if (code === "23514") {
      // A domain's error names no table, and any column of that domain which the statement writes may be at fault.
      const [owner, ofDomain] = [model ?? writes?.model, error.table === undefined];
      const read = checks()
        .filter((check) => check.model === owner && check.name === error.constraint && check.ofDomain === ofDomain)
        .filter(({ column }) => !ofDomain || writes?.columns.some(({ dbName }) => dbName === column));
      const nameOf = (column: string): string | undefined =>
        ofDomain && column === "VALUE" ? "the value" : exposedNames(owner, [column])[0];
      const fields = exposedNames(
        owner,
        read.map(({ column }) => column),
      );
      const words = read[0] && fields.length > 0 && checkInWords(read[0].expression, nameOf);
      const message = `The values break the rule ${error.constraint ?? "of their type"}${words ? `: ${words}` : ""}.`;
      return new RowError("BAD_USER_INPUT", message, fields, options);
    }
    if (code === "2200H") return new FacetError("CONFLICT", "The table has used up its generated keys.", {}, options);
    if (code === "428C9") {
      // This error names no table, and its column only in its message.
      const columns = writes?.columns.filter(({ exposed, dbName }) => exposed && error.message.includes(`"${dbName}"`));
      const message = "The database generates this value. Leave it out.";
      return new RowError("BAD_USER_INPUT", message, columns?.map(({ name }) => name) ?? [], options);
    }
    if (code === "54000" && writes) return refuse("A value is too long for its index. Shorten it.");
    if (code === "22021") return refuse("Text must not contain the NUL character (U+0000).");
    if (code.startsWith("22")) {
      if (isInOwnValue(error)) return refuse(sentence(error.message));
      const reason = sentence(withoutValues(error.message));
      return (writes ? undefined : failedOnRow(reason, sql, description, error)) ?? refuse(reason);
    }
    if (code === "55000" && error.routine === "ExecOpenScanRelation") {
      const message = "A materialized view has not been filled yet. Run REFRESH MATERIALIZED VIEW on it.";
      return new FacetError("CONFLICT", message, {}, options);
    }
    if (code === "42501") {
      const message =
        error.routine === "ExecWithCheckOptions"
          ? "The table's row-level security refuses a row with these values."
          : `The database refuses this to the server's role: ${error.message}.`;
      return new FacetError("FORBIDDEN", message, {}, options);
    }
    if ((code === "42P01" || code === "3F000") && /"facet[."]/.test(error.message)) {
      const message = "This needs Facet's own tables, which the database lacks. To add them: facet migrate deploy";
      return new FacetError("CONFLICT", message, {}, options);
    }
    const missing = missingFromDatabase(error, sql, description);
    if (missing) return missing;
    if (code === "57014") return statementTooSlow(limits);
    if (code.startsWith("54") || /^invalid memory alloc/.test(error.message)) return resultTooLarge(limits);
    if (code === "25P02") {
      return new FacetError(
        "CONFLICT",
        "An earlier write in this transaction failed, so nothing was written.",
        {},
        options,
      );
    }
    if (PASSING_FAULTS.test(code)) return unavailable(error);
    // Without a `severity`, Prisma's adapter passes the error on whole.
    return new Error(`PostgreSQL error ${code}: ${error.message}`, options);
  };
}

function sentence(message: string): string {
  return message.charAt(0).toUpperCase() + message.slice(1) + (/[.!?]$/.test(message) ? "" : ".");
}

/** The exposed fields that an error is about. Its detail starts `Key (a, b)=`, in any language. */
function namesIn(error: pg.DatabaseError, model: ModelDescription | undefined): string[] {
  const listed = /\((.+?)\)=\(/.exec(error.detail ?? "")?.[1]?.split(", ") ?? [];
  const dbNames = error.column
    ? [error.column]
    : listed.map((name) => name.replace(/^"|"$/g, "").replaceAll('""', '"'));
  return exposedNames(model, dbNames);
}

function exposedNames(model: ModelDescription | undefined, dbNames: readonly string[]): string[] {
  return dbNames.flatMap((dbName) => model?.columns.find((c) => c.exposed && c.dbName === dbName)?.name ?? []);
}
