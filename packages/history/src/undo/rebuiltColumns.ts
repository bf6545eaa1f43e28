import type { RowTrigger } from "@facet/catalogue";

/** The writes in which the database gives a column its value, whatever the statement gave. */
export interface Rebuilt {
  readonly onInsert: boolean;
  readonly onUpdate: boolean;
}

interface Candidate {
  readonly name: string;
  readonly type: string;
  readonly generated: boolean;
  readonly hasDefault: boolean;
}

const WRITE_THEIR_ARGUMENT = ["tsvector_update_trigger", "tsvector_update_trigger_column", "moddatetime"];
const WHOLE_ROW = String.raw`(?:row ?\()?(?:new|old)(?:\.\*)?\)?`;
/** The condition that the row changes at all, which holds for every write that history records. */
const ANY_CHANGE = String.raw`\(*${WHOLE_ROW} is distinct from ${WHOLE_ROW}\)*`;
const IF_ANY_CHANGE = new RegExp(String.raw`\bif ${ANY_CHANGE} then\b`, "gi");
const WHEN_ANY_CHANGE = new RegExp(` WHEN ${ANY_CHANGE} EXECUTE `, "i");
const CLOCK = /\b(now|current_timestamp|localtimestamp|(clock|statement|transaction)_timestamp)\b/i;

/** Where it cannot tell, the answer is no, so that an undo is refused and no value is lost. */
export function rebuiltBy(triggers: readonly RowTrigger[], column: Candidate): Rebuilt {
  if (column.generated) return { onInsert: true, onUpdate: true };
  const writers = triggers.flatMap((trigger) => {
    const value = assignedValue(trigger, column);
    return value === undefined ? [] : [{ ...trigger, value }];
  });
  const updating = writers.filter(({ onUpdate }) => onUpdate);
  // What is written only on insertion, such as a token or the time of creation, would come back as another value.
  const onInsert = updating.some(
    ({ value }) =>
      !/\bold\./i.test(value) && (writers.some((one) => one.onInsert) || (column.hasDefault && CLOCK.test(value))),
  );
  return { onInsert, onUpdate: updating.length > 0 };
}

/** Whether it skips some changes, by a list of columns or by WHEN. */
function isSelective({ listsColumns, conditionalDefinition }: RowTrigger): boolean {
  return listsColumns || (conditionalDefinition !== null && !WHEN_ANY_CHANGE.test(conditionalDefinition));
}

/** The expression that the trigger always puts in the column. */
function assignedValue(trigger: RowTrigger, { name, type }: Candidate): string | undefined {
  // A search vector follows from its row, so a trigger's conditions only spare it needless work.
  const derived = type === "tsvector";
  if (isSelective(trigger) && !derived) return undefined;
  if (WRITE_THEIR_ARGUMENT.includes(trigger.function))
    return trigger.firstArgument === name ? (derived ? "" : "now()") : undefined;

  const code = trigger.source
    .replace(/'[^']*'|--.*|\/\*[^]*?\*\//g, " ")
    .replace(/\s+/g, " ")
    .replace(IF_ANY_CHANGE, ";");
  const escaped = name.replace(/[^\w]/g, "\\$&");
  const column = `(?:"${escaped}"|${escaped}\\b)`;
  const found = new RegExp(String.raw`(?<=(?:;|\bbegin|\bthen|\belse) ?)new\.${column} ?:?= ?([^;]*)`, "i").exec(code);
  if (!found) return undefined;
  const value = found[1] as string;
  if (derived) return value;

  // One that reads the column, as by hashing it or filling it only when empty, needs the value that it was given.
  const counts = new RegExp(String.raw`^old\.${column} ?\+ ?\d+ ?$`, "i").test(value);
  const mentions = code.match(new RegExp(String.raw`\bnew\.${column}`, "gi"))?.length;
  if (mentions !== 1 || (!counts && /\bold\./i.test(code.slice(0, found.index + found[0].length)))) return undefined;
  const before = code.slice(0, found.index);
  const open = (before.match(/(?<!\bend )\bif\b/gi)?.length ?? 0) - (before.match(/\bend if\b/gi)?.length ?? 0);
  return open === 0 && !/\b(return|loop|when|else|exit)\b/i.test(before) ? value : undefined;
}
