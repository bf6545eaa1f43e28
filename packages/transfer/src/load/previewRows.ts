import type { Column, Sql } from "@facet/model";
import { cellText } from "../export/apiValue.js";
import type { ValueStyle } from "../export/Table.js";
import type { PreviewCell, PreviewRow } from "../ImportSummary.js";
import { shorten } from "../Problems.js";
import type { Stage } from "./Stage.js";
import { stagedRow, valuesAsJson } from "./stagedValue.js";

interface Planned {
  readonly row: number;
  readonly stored: boolean;
  readonly given: string;
  readonly changed: string;
  readonly data: string;
  readonly names: Readonly<Record<string, readonly string[] | undefined>> | null;
}

const PREVIEW_ROWS = 10;

/** The first rows of the plan, those that change something ahead of the rest. They hold only what the file says. */
export async function previewRows(stage: Stage, sql: Sql, style: ValueStyle): Promise<PreviewRow[]> {
  const columns = [...stage.direct];
  const { rows: first } = await sql.query<{ place: string }>(
    `SELECT ctid::text AS place FROM ${stage.plan} ORDER BY stored AND strpos(changed, '1') = 0, n LIMIT ${PREVIEW_ROWS}`,
  );
  const preview: PreviewRow[] = [];
  // One at a time, since each may be as large as a record can be.
  for (const { place } of first) {
    const { rows } = await sql.query<Planned>(
      `SELECT p."row", stored, p.given, changed,
        ${valuesAsJson(columns, (column) => `p.${stage.name(column)}`)} AS data,
        ${stage.lookups.length === 0 ? "NULL" : `(SELECT names FROM ${stage.table} s WHERE s.n = p.n LIMIT 1)`} AS names
      FROM ${stage.plan} p WHERE ctid = $1::tid`,
      [place],
    );
    preview.push(previewRow(stage, rows[0] as Planned, style));
  }
  return preview;
}

function previewRow(
  stage: Stage,
  { row, stored, given, changed, data, names }: Planned,
  style: ValueStyle,
): PreviewRow {
  const { model } = stage;
  const columns = [...stage.direct];
  const values = stagedRow(columns, data);
  const changes = (column: Column): boolean => changed[stage.columns.indexOf(column)] === "1";
  const own = columns
    .filter((column) => given[model.columns.indexOf(column)] === "1")
    .map((column): PreviewCell => {
      const text = cellText(column, values[column.property], style);
      return {
        column: stage.headings.get(column) ?? column.name,
        value: text && shorten(text),
        changes: changes(column),
      };
    });
  const related = stage.lookups.flatMap(({ id, heading, relation }): PreviewCell[] => {
    const name = names?.[id]?.filter(Boolean).join(" ");
    return name === undefined
      ? []
      : [{ column: heading, value: shorten(name) || null, changes: relation.foreignKey.some(changes) }];
  });
  const outcome = !stored ? "created" : changed.includes("1") ? "updated" : "unchanged";
  return { model: model.name, row, outcome, cells: [...own, ...related] };
}
