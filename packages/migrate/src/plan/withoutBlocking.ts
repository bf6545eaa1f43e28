import { quoteName } from "@facet/model";
import { byName, type Shape, type TableShape } from "../observe/Shape.js";
import { NAME, namesIn, printAlteration, printEngineScript, readAlteration, readEngineScript } from "./engineScript.js";
import { readName, TABLE, unquote, type EngineStatement } from "./engineScript.js";

/** One of the migrations that a change is made of. */
export interface ScriptPart {
  /** What to add to the change's name. The first part has none. */
  readonly suffix: string;
  readonly sql: string;
}

const REPEATABLE = "-- facet: repeatable\n";
const CREATE_INDEX = new RegExp(`^CREATE (UNIQUE )?INDEX (?:IF NOT EXISTS )?(${NAME}) ON (${TABLE})([^]*)`);
const DROP_INDEX = new RegExp(`^DROP INDEX (?:IF EXISTS )?(${TABLE})$`);
const FOREIGN_KEY = new RegExp(`^ADD CONSTRAINT (${NAME}) FOREIGN KEY .* REFERENCES (${TABLE})\\((.*?)\\)`);
const SET_NOT_NULL = new RegExp(`^ALTER COLUMN (${NAME}) SET NOT NULL$`);

interface Build {
  readonly table: TableShape;
  readonly name: string;
  /** Set for a unique index. */
  readonly key: string | undefined;
  readonly sql: string;
}

/**
 * Divides a script so that no table of `shape` is read whole while it is locked. What is quick comes first, as one
 * transaction. Then each index is built concurrently, and last the new foreign keys and NOT NULLs are checked.
 *
 * A concurrent build has a migration to itself, the only place where every version of Prisma can run one.
 */
export function withoutBlocking(script: string, shape: Shape): ScriptPart[] {
  const statements = readEngineScript(script).map((one) =>
    /^(BEGIN|COMMIT)$/.test(one.sql) ? { ...one, sql: "" } : one,
  );
  const plan = new Division(shape, statements);
  const quick = statements.map((statement) => ({ ...statement, sql: plan.takeIndex(statement) }));
  const main = quick.map((statement) => ({ ...statement, sql: plan.takeChecks(plan.takeDrop(statement.sql)) }));
  const parts = [
    ...afterNewValues(main).map((some) => ({ suffix: "rest", sql: inTransaction(some) })),
    ...plan.builds.map(({ name, sql }) => ({ suffix: name, sql: REPEATABLE + sql })),
    { suffix: "finish", sql: plan.last.length > 0 ? `${REPEATABLE}\n${plan.last.join("\n")}` : "" },
  ];
  return parts.filter(({ sql }) => sql !== "").map((part, at) => (at === 0 ? { ...part, suffix: "" } : part));
}

class Division {
  readonly builds: Build[] = [];
  /** Transactions that can each be run twice. */
  readonly last: string[] = [];

  constructor(
    private readonly shape: Shape,
    private readonly statements: readonly EngineStatement[],
  ) {}

  /** These three give what is left of a statement for the first migration. */

  takeIndex({ heading, sql }: EngineStatement): string {
    const [, unique = "", name = "", on = "", rest = ""] = CREATE_INDEX.exec(sql) ?? [];
    const table = name === "" ? undefined : this.stored(on);
    // A partitioned table cannot be indexed concurrently.
    if (table === undefined || table.partitioned) return sql;
    const build = `${heading.trim()}\nCREATE ${unique}INDEX CONCURRENTLY IF NOT EXISTS ${name} ON ${on}${rest};\n`;
    this.builds.push({ table, name: unquote(name), key: unique ? keyOf(rest) : undefined, sql: build });
    return "";
  }

  /** An index that another replaces goes on serving, and keeping its values unique, until that is built. */
  takeDrop(sql: string): string {
    const given = DROP_INDEX.exec(sql)?.[1];
    if (given === undefined) return sql;
    const { schema, name } = readName(given, this.shape.home);
    const table = this.builds.find(
      (one) => one.table.schema === schema && one.table.indexes.some((index) => index.name === name),
    )?.table;
    const isInTheWay = this.statements.some(({ sql: other }) => {
      const alteration = readAlteration(other);
      const retypes = alteration && this.stored(alteration.table) === table && / TYPE /.test(other);
      return other !== sql && (retypes === true || namesIn(other).includes(name));
    });
    if (table === undefined || isInTheWay) return sql;
    this.addLast("DropIndex", [`DROP INDEX IF EXISTS ${given}`]);
    return "";
  }

  takeChecks(sql: string): string {
    const alteration = readAlteration(sql);
    if (alteration === undefined) return sql;
    const { table, clauses } = alteration;
    const kept = clauses.flatMap(
      (clause) => this.takeNotNull(table, clause) ?? this.takeForeignKey(table, clause) ?? clause,
    );
    return printAlteration({ table, clauses: kept });
  }

  /** With a valid check that says the same, SET NOT NULL does not read the table. */
  private takeNotNull(table: string, clause: string): string[] | undefined {
    const column = SET_NOT_NULL.exec(clause)?.[1];
    if (column === undefined || this.stored(table) === undefined) return undefined;
    const check = quoteName(`filled_${unquote(column)}`);
    const alter = (change: string): string => `ALTER TABLE ${table} ${change}`;
    this.addLast(
      "SetNotNull",
      [
        alter(`DROP CONSTRAINT IF EXISTS ${check}`),
        alter(`ADD CONSTRAINT ${check} CHECK (${column} IS NOT NULL) NOT VALID`),
      ],
      [alter(`VALIDATE CONSTRAINT ${check}`)],
      [alter(clause), alter(`DROP CONSTRAINT ${check}`)],
    );
    return [];
  }

  private takeForeignKey(table: string, clause: string): string[] | undefined {
    const [, name, target = "", columns = ""] = FOREIGN_KEY.exec(clause) ?? [];
    if (name === undefined) return undefined;
    // Before PostgreSQL 18, a partitioned table's foreign key cannot be added unchecked.
    const isLarge = this.stored(table)?.partitioned === false;
    const added = isLarge ? `${clause} NOT VALID` : clause;
    const needsBuild = this.builds.some((one) => one.table === this.stored(target) && one.key === keyOf(columns));
    if (needsBuild)
      this.addLast("AddForeignKey", [
        `ALTER TABLE ${table} DROP CONSTRAINT IF EXISTS ${name}`,
        `ALTER TABLE ${table} ${added}`,
      ]);
    if (isLarge) this.addLast("ValidateForeignKey", [`ALTER TABLE ${table} VALIDATE CONSTRAINT ${name}`]);
    return needsBuild ? [] : [added];
  }

  /** The table, if it is there before the script and is not made anew by it. */
  private stored(name: string): TableShape | undefined {
    const isNew = this.statements.some(({ sql }) => sql.startsWith(`CREATE TABLE ${name} `));
    return isNew ? undefined : byName(this.shape.tables, readName(name, this.shape.home));
  }

  private addLast(title: string, ...transactions: readonly (readonly string[])[]): void {
    this.last.push(`-- ${title}\n${transactions.map((all) => `BEGIN;\n${all.join(";\n")};\nCOMMIT;\n`).join("")}`);
  }
}

function keyOf(columns: string): string {
  return namesIn(columns).sort().join();
}

/** An enum's new value cannot be used by the transaction that adds it. */
function afterNewValues(statements: readonly EngineStatement[]): (readonly EngineStatement[])[] {
  const valueOf = ({ sql }: EngineStatement): string | undefined => /^ALTER TYPE .* ADD VALUE ('.*')/.exec(sql)?.[1];
  const end = statements.findLastIndex(valueOf) + 1;
  const [adding, rest] = [statements.slice(0, end), statements.slice(end)];
  const isUsed = adding
    .flatMap((one) => valueOf(one) ?? [])
    .some((value) => rest.some(({ sql }) => sql.includes(value)));
  return isUsed ? [adding, rest] : [statements];
}

/** Since 7.4, Prisma runs a script a statement at a time unless it says otherwise. */
function inTransaction(statements: readonly EngineStatement[]): string {
  const script = printEngineScript(statements);
  return statements.filter(({ sql }) => sql !== "").length > 1 ? `BEGIN;\n\n${script}\nCOMMIT;\n` : script;
}
