import type { Column, Relation, Sql, StagedCreates, StagedRows } from "@facet/model";
import { allSql, whereSql } from "@facet/select";

/** The new rows of a file may be referred to by its other rows, though they are not stored yet. */
export interface OwnReference {
  /** An item of FROM, as `parent`, with the new rows' numbers as `n`. */
  readonly parents: string;
  /** The condition that the staged row `p` refers to the parent. */
  readonly link: string;
}

/** Undefined unless the relation leads to the rows' own model, and both ends of its key are staged. */
export function ownReference(relation: Relation, rows: StagedRows, creates: StagedCreates): OwnReference | undefined {
  if (relation.target !== relation.model) return undefined;
  const pairs = relation.foreignKey.flatMap((column, at) => {
    const [ours, theirs] = [rows.columns.get(column), creates.columns.get(relation.references[at] as Column)];
    return ours && theirs ? { ours: ours.value, theirs: theirs.value } : [];
  });
  if (pairs.length === 0 || pairs.length < relation.foreignKey.length) return undefined;
  const fields = [`${creates.order.at(-1)} AS n`, ...pairs.map(({ theirs }, at) => `${theirs} AS r${at}`)];
  return {
    parents: `(SELECT ${fields.join(", ")} FROM ${creates.table} p${whereSql(creates.where)}) parent`,
    link: allSql(pairs.map(({ ours }, at) => `parent.r${at} = ${ours}`)),
  };
}

export function refersToNewSql({ parents, link }: OwnReference): string {
  return `EXISTS (SELECT FROM ${parents} WHERE ${link})`;
}

/**
 * Whether the new rows could be created one by one, each after those that it refers to. Rows in a circle could not, and
 * must not vouch for each other. It knows two cases: rows that only refer to earlier ones, and trees.
 */
export async function canTakeTurns(
  sql: Sql,
  rows: StagedCreates,
  references: readonly OwnReference[],
): Promise<boolean> {
  const edges = `${rows.table}_edges`;
  const selects = references.map(
    ({ parents, link }) =>
      `SELECT ${rows.order.at(-1)} AS child, parent.n AS parent FROM ${rows.table} p JOIN ${parents} ON ${link}${whereSql(rows.where)}`,
  );
  await sql.query(`CREATE TEMPORARY TABLE ${edges} ON COMMIT DROP AS ${selects.join(" UNION ")};
    CREATE INDEX ON ${edges} (parent); ANALYZE ${edges}`);
  const { rows: found } = await sql.query<{ possible: boolean }>(`WITH RECURSIVE reached (n) AS (
      SELECT parent FROM ${edges} e WHERE NOT EXISTS (SELECT FROM ${edges} above WHERE above.child = e.parent)
      UNION SELECT child FROM reached, LATERAL (SELECT child FROM ${edges} WHERE parent = n OFFSET 0) children)
    SELECT CASE WHEN coalesce(bool_and(parent < child), true) THEN true WHEN count(DISTINCT child) < count(*) THEN false
      ELSE NOT EXISTS (SELECT child FROM ${edges} EXCEPT SELECT n FROM reached) END AS possible FROM ${edges}`);
  return found[0]?.possible === true;
}
