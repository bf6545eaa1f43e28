import { createHash } from "node:crypto";
import type { ModelDescription, ReadSource, Row, Session } from "@facet/model";
import { planOf, readRows, ReadScope, type ListQuery, type Plan } from "@facet/select";
import { scopeOf } from "../scopeOf.js";
import { checkedPage } from "./checkedPage.js";
import { ownColumn, selectionFor, type ExportColumn } from "./ExportColumn.js";

const [FIRST_PAGE_ROWS, MAX_PAGE_ROWS] = [128, 4_096];
const PAGE_BYTES = 2 * 1024 * 1024;

/** The query's rows, a page at a time. One statement runs, behind a cursor, so any order is sorted only once. */
export async function* readPages(
  session: Session,
  model: ModelDescription,
  columns: readonly ExportColumn[],
  query: ListQuery,
): AsyncIterable<Row[]> {
  const planFor = (wanted: readonly ExportColumn[]): Plan => planOf(selectionFor(model, wanted), session);
  const plan = planFor([...columns, ...model.key.map(ownColumn)]);
  const { access, limits } = scopeOf(session);
  let [start, size] = [0, FIRST_PAGE_ROWS];
  const source = throughCursor(session, () => size);
  for (;;) {
    const totals = { rows: 0, bytes: 0 };
    const rows = await checkedPage({
      model,
      columns,
      start,
      size,
      fetch: () => readRows(new ReadScope(source, access, limits, totals), plan, query),
      read: (wanted, skip, take) => readRows(scopeOf(session), planFor(wanted), { ...query, skip: start + skip, take }),
    });
    yield rows;
    if (rows.length < size) return;
    start += size;
    // Powers of two keep the statements few.
    const fitting = 2 ** Math.floor(Math.log2((size * PAGE_BYTES) / totals.bytes));
    size = Math.max(1, Math.min(MAX_PAGE_ROWS, fitting));
  }
}

/** Opens a cursor for the first statement, and answers that and each repeat of it with the next rows. */
function throughCursor(session: Session, size: () => number): ReadSource {
  let cursor: string | undefined;
  return {
    ready: () => session.ready(),
    async read(text, values) {
      if (cursor === undefined) {
        // A prepared FETCH keeps the columns that it first met, so each statement has a cursor of its own name.
        cursor = `facet_${createHash("sha256").update(text).digest("hex").slice(0, 32)}`;
        await session.sql.query(`DECLARE ${cursor} NO SCROLL CURSOR FOR ${text}`, values);
      }
      return session.read(`FETCH ${size()} FROM ${cursor}`, []);
    },
  };
}
