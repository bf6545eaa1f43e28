import type { Recording, Spelling } from "@facet/model";
import { bareName, isRemoved } from "./formerNames.js";
import type { Era, TableRecord } from "./TableRecord.js";

/** What a reader needs of a record. It has no spellings unless some entry would be misread without them. */
export function recordingOf({ name, listName, layout: { columns }, eras }: TableRecord): Recording {
  const spellingOf = (era: Era): Spelling => {
    const labels = Object.entries(era.labels).map(([former, known]) => {
      const column = columns.find((one) => one.name === era.columns[former]);
      return [former, changedNames(known, Object.values(column?.labels ?? {}))] as const;
    });
    const present = columns.map((column) => column.name);
    return {
      columns: changedNames(era.columns, present),
      labels: Object.fromEntries(labels.filter(([, known]) => Object.keys(known).length > 0)),
    };
  };
  const all = eras
    .filter(({ until }, at) => until > (eras[at - 1]?.until ?? 0))
    .map((era) => ({ until: era.until, ...spellingOf(era) }));
  const last = all.findLastIndex((one) => Object.keys({ ...one.columns, ...one.labels }).length > 0);
  const doubtful = columns.filter((column) => column.doubtful > 0).map((column) => column.name);
  const aliases = new Map(columns.map((column) => [column.name, column.aliases]));
  return { name, listName, spellings: all.slice(0, last + 1), doubtful, aliases };
}

/** What has gone keeps its name for as long as nothing else has it. */
function changedNames(names: Spelling["columns"], present: readonly string[]): Spelling["columns"] {
  const isHarmless = (was: string, is: string): boolean =>
    isRemoved(is) && bareName(is) === was && !present.includes(was);
  return Object.fromEntries(Object.entries(names).filter(([was, is]) => was !== is && !isHarmless(was, is)));
}
