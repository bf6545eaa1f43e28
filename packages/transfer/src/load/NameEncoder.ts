import { ExactNumber, checkText, groupBy, ValueProblem, type Column } from "@facet/model";
import { FormattedCell } from "../parse/xlsx/FormattedCell.js";
import type { NameSlot } from "../records/RecordSink.js";
import { escapeCopy } from "./copyText.js";
import type { Lookup, Stage } from "./Stage.js";

export interface NameCell extends NameSlot {
  text: string;
  problem: string | undefined;
}

/** What `findRelated` takes off both ends of a stored name too. */
const SPACE = /^[ \t\r\n]+|(?<![ \t\r\n])[ \t\r\n]+$/g;

/** Turns the cells of a record that name related rows into the stage's column `names`. It holds the latest record. */
export class NameEncoder {
  readonly cells: readonly NameCell[];
  private readonly groups: readonly { readonly lookup: Lookup; readonly cells: readonly NameCell[] }[];

  constructor(
    private readonly stage: Stage,
    slots: readonly NameSlot[],
  ) {
    this.cells = slots.map((slot) => ({ ...slot, text: "", problem: undefined }));
    this.groups = [...groupBy(this.cells, ({ relation }) => relation).values()].map((cells) => ({
      lookup: stage.lookUp(cells),
      cells,
    }));
  }

  /** The field for COPY. */
  read(inputs: readonly unknown[]): string {
    for (const cell of this.cells) {
      const text = nameIn(inputs[cell.index], cell);
      [cell.text, cell.problem] = text instanceof ValueProblem ? ["", text.message] : [text, undefined];
    }
    const names = this.groups.map(({ lookup, cells }) => [lookup.id, cells.map(({ text }) => text)]);
    return escapeCopy(JSON.stringify(Object.fromEntries(names)));
  }

  /** The columns that the names will fill. */
  get filled(): Column[] {
    return this.groups.flatMap(({ lookup, cells }) => (isBlank(cells) ? [] : lookup.relation.foreignKey));
  }

  /** The columns that a blank name clears. A key in the file speaks for itself. */
  get cleared(): Column[] {
    return this.groups
      .flatMap(({ lookup, cells }) => (isBlank(cells) ? lookup.relation.foreignKey : []))
      .filter((column) => !column.required && !this.stage.direct.has(column));
  }
}

function isBlank(cells: readonly NameCell[]): boolean {
  return cells.every(({ text }) => text === "");
}

function nameIn(input: unknown, slot: NameSlot): string | ValueProblem {
  if (input instanceof FormattedCell)
    return nameIn(slot.columns.every(({ type }) => type === "String") ? input.text : input.value, slot);
  if (input === null || input === undefined) return "";
  if (input instanceof ValueProblem) return input;
  if (typeof input === "object" && !(input instanceof ExactNumber)) return new ValueProblem("Must be a name.");
  const text = String(input).replace(SPACE, "");
  return checkText(text) ?? text;
}
