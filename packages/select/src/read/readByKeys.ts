import { and, type Filter, type ModelDescription, type Row } from "@facet/model";
import { findRows } from "../delegateOf.js";
import { keyChunks, keyText, selectColumns } from "../filter/keys.js";
import type { ReadScope } from "./ReadScope.js";

/** Reads more of rows that are already known, and returns the finder of what was read for each. */
export async function readByKeys(
  scope: ReadScope,
  model: ModelDescription,
  rows: readonly Row[],
  filter: Filter,
  select: Row,
): Promise<(row: Row) => Row | undefined> {
  const { key } = model;
  const chunks = filter === false || key.length === 0 ? [] : keyChunks(key, rows);
  const args = (keys: Filter): object => ({ where: and(keys, filter), select: { ...selectColumns(key), ...select } });
  const found = await Promise.all(chunks.map((keys) => scope.run(() => findRows(scope.prisma, model, args(keys)))));
  const byKey = new Map(found.flat().map((row) => [keyText(key, row), row]));
  return (row) => byKey.get(keyText(key, row));
}
