import { readForeignKeys, readTables } from "@facet/catalogue";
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
  const ends = near.flatMap(({ model, target }) => [tableName(model), tableName(target)]);
  const tableOf = await readTables(sql, ends);
  const keysTo = await readForeignKeys(sql, ends);
  const isGuarded = ({ model, target }: Relation): boolean =>
    keysTo(tableName(target)).some(({ holder }) => holder.id === tableOf(tableName(model))?.id);
  const before = new Map<Relation, number>();
  for (const relation of near) if (!isGuarded(relation)) before.set(relation, await orphans(sql, relation));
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
