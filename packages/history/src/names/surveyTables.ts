import { readLayouts } from "@facet/catalogue";
import { linksOf, tableName, type Description, type ModelDescription, type Relation, type Sql } from "@facet/model";
import { advanceRecord, firstNote } from "./advanceRecord.js";
import { matchRecords, triggerName, type FoundTable } from "./matchRecords.js";
import { readNewest, readRecords } from "./storedRecords.js";
import type { StoredRecord, TableRecord } from "./TableRecord.js";
import { withAliases } from "./withAliases.js";

interface ProjectTable {
  /** A model, or both sides of a many-to-many relation. */
  readonly holders: readonly (ModelDescription | Relation)[];
  readonly model?: ModelDescription;
  readonly name: string;
  readonly place: string;
}

export interface SurveyedTable extends Pick<ProjectTable, "holders" | "model"> {
  readonly stored: StoredRecord | undefined;
  readonly record: TableRecord;
}

export interface Survey {
  readonly tables: readonly SurveyedTable[];
  /** The records of tables that have been dropped since they were last noted. */
  readonly dropped: readonly StoredRecord[];
}

/** Compares the project's tables with their records, and works out what those should now be. It writes nothing. */
export async function surveyTables(sql: Sql, description: Description, deploying: boolean): Promise<Survey> {
  const records = await readRecords(sql);
  if (records === undefined) return { tables: [], dropped: [] };
  const names = records.map(({ name }) => name);
  const wanted = tablesOf(description);
  // A migration may commit at any time. What was written before the look is not after it, and the other way round.
  const before = await readNewest(sql, names);
  const layoutOf = await readLayouts(
    sql,
    wanted.map(({ place }) => place),
  );
  const after = await readNewest(sql, names);

  const found = wanted.flatMap((table) => {
    const layout = layoutOf(table.place);
    return layout ? { ...table, layout } : [];
  });
  const matched = matchRecords(found, records, deploying);
  const takenNames = new Set(names);
  const takenLists = new Set(records.flatMap(({ listName }) => listName ?? []));
  // A table that is being recorded already has the first claim to its name.
  const inTurn = found.toSorted((a, b) => Number(!triggerName(a)) - Number(!triggerName(b)));
  const tables = inTurn.map((table): SurveyedTable => {
    const { holders, model, place } = table;
    const stored = matched.get(table);
    const name = stored?.name ?? claim(takenNames, triggerName(table) ?? table.name);
    const firstList = model?.served && (name === triggerName(table) && name !== table.name ? name : model.name);
    const listName = stored?.listName ?? (firstList ? claim(takenLists, firstList) : null);
    const state = stored ? advanceRecord(stored, table.layout, after.get(name) ?? 0) : firstState(table);
    const isNewEra = state.eras.length > (stored?.eras.length ?? 0);
    const seen = Math.max(stored?.seen ?? 0, (isNewEra ? after : before).get(name) ?? 0);
    const layout = deploying ? withAliases(state.layout, model) : state.layout;
    return { holders, model, stored, record: { name, listName, place, seen, layout, eras: state.eras } };
  });
  const kept = new Set(matched.values());
  const dropped = records.filter((one) => !kept.has(one) && !one.stands && !one.restored && one.place !== null);
  return { tables, dropped };
}

function tablesOf(description: Description): ProjectTable[] {
  const models = [...description.stored.values()];
  return [
    ...models.map((model) => ({ holders: [model], model, name: model.prismaName, place: tableName(model) })),
    ...linksOf(description).map(({ relation, table }) => ({
      holders: [relation, relation.opposite],
      name: `_${relation.pairName}`,
      place: table,
    })),
  ];
}

function firstState({ layout: { id, storage, columns } }: FoundTable): Pick<TableRecord, "layout" | "eras"> {
  const noted = columns.map(firstNote);
  return { layout: { id, storage, columns: noted }, eras: [] };
}

/** The name, or where an earlier table has had it, the name with a number. No model's name has a space. */
function claim(taken: Set<string>, wanted: string): string {
  let name = wanted;
  for (let turn = 2; taken.has(name); turn++) name = `${wanted} ${turn}`;
  taken.add(name);
  return name;
}
