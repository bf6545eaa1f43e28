import { quoteName, tableName, type Description, type Relation, type Sql } from "@facet/model";
import { cannotUndo } from "./cannotUndo.js";
import type { ChangedTable } from "./ChangedTable.js";

/**
 * With `relationMode = "prisma"` no foreign key guards a relation. This counts the rows of such relations that refer to
 * nothing, and returns the check that there have not become more.
 */
export async function watchOrphans(
  sql: Sql,
  { stored }: Description,
  tables: readonly ChangedTable[],
): Promise<() => Promise<void>> {
  const near = [...stored.values()]
    .flatMap(({ relations }) => relations)
    .filter(({ model, target, foreignKey }) => foreignKey.length > 0 && !model.view && !target.view)
    .filter(({ model, target }) => tables.some((table) => table.model === model || table.model === target));
  const { rows } = await sql.query<{ n: number }>(
    `SELECT n::int FROM unnest($1::text[], $2::text[]) WITH ORDINALITY AS given (child, parent, n)
     WHERE NOT EXISTS (SELECT FROM pg_constraint WHERE conrelid = to_regclass(child) AND confrelid = to_regclass(parent))`,
    [near.map(({ model }) => tableName(model)), near.map(({ target }) => tableName(target))],
  );
  const before = new Map<Relation, number>();
  for (const { n } of rows) before.set(near[n - 1] as Relation, await orphans(sql, near[n - 1] as Relation));
  return async () => {
    for (const [relation, count] of before) {
      if ((await orphans(sql, relation)) <= count) continue;
      throw cannotUndo(
        { reason: "UNFIT" },
        `${relation.model.name} rows would refer to a ${relation.target.name} that is not there.`,
      );
    }
  };
}

async function orphans(sql: Sql, { model, target, foreignKey, references }: Relation): Promise<number> {
  const ours = foreignKey.map(({ dbName }) => `c.${quoteName(dbName)}`).join(", ");
  const theirs = references.map(({ dbName }) => `p.${quoteName(dbName)}`).join(", ");
  const { rows } = await sql.query<{ count: number }>(
    `SELECT count(*)::int AS count FROM ${tableName(model)} c
     WHERE (${ours}) IS NOT NULL AND NOT EXISTS (SELECT FROM ${tableName(target)} p WHERE (${theirs}) = (${ours}))`,
  );
  return rows[0]?.count ?? 0;
}
