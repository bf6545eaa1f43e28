import type { Column, Row } from "@facet/model";
import { Statement } from "@facet/select";
import { fromSql, GivenRows } from "./GivenRows.js";
import { step, type Step } from "./Step.js";

/** For the place of each key that PostgreSQL finds equal to an earlier one, the place of the first. */
export function repeatsStep(key: readonly Column[], keys: readonly Row[]): Step<Map<number, number>> {
  if (keys.length < 2 || key.length === 0) return { statements: [], read: () => new Map() };
  const statement = new Statement();
  const given = new GivenRows(statement, keys.length);
  const parts = key.map((column) =>
    given.comparable(
      column,
      keys.map((row) => row[column.property]),
    ),
  );
  const places = `SELECT ${given.place} AS at, min(${given.place}) OVER (PARTITION BY ${parts.join(", ")}) AS first${fromSql(given.from)}`;
  const text = `SELECT at - 1, first - 1 FROM (${places}) places WHERE at > first ORDER BY at`;
  return step(
    [{ text, values: statement.values, unprepared: true }],
    ({ rows }) => new Map(rows.map(([at, first]) => [Number(at), Number(first)])),
  );
}
