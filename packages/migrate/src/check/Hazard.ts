import type { Migration } from "../migrate/readMigrations.js";
import { inShort, leadOf } from "../migrate/splitScript.js";
import type { Observation, ObservedStep } from "../observe/observeScript.js";

/** Something that a deploy would do. `facet migrate check --json` prints these as they are. */
export interface Hazard {
  readonly kind: "lock" | "failure" | "loss" | "release" | "client";
  /** Otherwise it is only worth knowing. */
  readonly harm: boolean;
  readonly message: string;
  readonly remedy: string;
  readonly migration?: string;
  readonly line?: number;
  readonly statement?: string;
  readonly table?: string;
  /** The rows at stake. For a lock, the table's estimated rows and its bytes. */
  readonly rows?: number;
  readonly bytes?: number;
}

export interface ObservedMigration extends Migration, Observation {}

export function placeOf({ statement }: Pick<ObservedStep, "statement">): Pick<Hazard, "line" | "statement"> {
  return {
    line: statement.line + leadOf(statement).split("\n").length - 1,
    statement: inShort(statement).slice(1, -1),
  };
}

export function countOf(count: number, unit: string): string {
  return `${count.toLocaleString("en")} ${unit}${count === 1 ? "" : /s$/.test(unit) ? "es" : "s"}`;
}
