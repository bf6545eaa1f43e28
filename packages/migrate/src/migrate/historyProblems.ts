import { isUntouched, outcomeIn } from "./failureOutcome.js";
import type { FailedMigration, MigrationStatus } from "./migrationStatus.js";

/** Says what is wrong with a migration history, and the way out of each fault. */
export function historyProblems({ failed, edited, missing }: MigrationStatus): string[] {
  return [
    ...failed.map(failedMigration),
    ...edited.map(
      (name) =>
        `Migration ${name} was edited after it was applied. Restore its migration.sql from version control, ` +
        `and put the change in a new migration: facet migrate dev --name <name> --create-only`,
    ),
    ...missing.map(
      (name) =>
        `Migration ${name} was applied to this database but is not in prisma/migrations. ` +
        `Switch to the branch that has it, or restore its folder. ` +
        `To rebuild a development database without it, and without its rows: facet migrate reset`,
    ),
  ];
}

function failedMigration({ name, logs, mayRunAgain }: FailedMigration): string {
  const reason = /\bERROR: (.*(?:\nDETAIL: .*)?)/.exec(logs)?.[1] ?? "it did not finish";
  if (mayRunAgain) {
    const advice = isUntouched(logs)
      ? outcomeIn(logs)
      : "It is repeatable, so nothing needs undoing or resolving. Mend the cause, then run: facet migrate deploy";
    return `Migration ${name} failed: ${reason}\n${advice}`;
  }
  return [
    `Migration ${name} failed: ${reason}`,
    `${outcomeIn(logs)} Mend the script or the data, then run`,
    `  facet migrate resolve --rolled-back ${name}`,
    "  facet migrate deploy",
    `If you made its changes by hand instead, run: facet migrate resolve --applied ${name}`,
  ].join("\n");
}
