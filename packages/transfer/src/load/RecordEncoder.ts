import { checkColumn, mustBeGiven, needsValue, tenantColumn, tenantValue, ValueProblem } from "@facet/model";
import type { Caller, Column, Row } from "@facet/model";
import { FormattedCell } from "../parse/xlsx/FormattedCell.js";
import { quote } from "../Problems.js";
import type { Layout, Slot } from "../records/RecordSink.js";
import { nameText, relatedNames } from "../records/relatedNames.js";
import { relationsOver } from "../transferableColumns.js";
import { readValue } from "../values/readValue.js";
import type { ColumnConventions, Spellings } from "../values/Spellings.js";
import { COPY_NULL, copyText } from "./copyText.js";
import { NameEncoder } from "./NameEncoder.js";
import type { Stage } from "./Stage.js";

export interface Cell extends Slot {
  /** Its position in the record, and in the stage. */
  readonly index: number;
  readonly place: number;
  /** The model's columns that it fills, and whether one of them is part of a unique key. */
  readonly fills: readonly Column[];
  readonly inKey: boolean;
  readonly conventions: ColumnConventions;
  /** What null in the file stands for. */
  readonly blank: null | "" | undefined | ValueProblem;
  input: unknown;
  /** As Prisma takes it. Undefined leaves the column out. */
  value: unknown;
  problem: string | undefined;
}

/**
 * Turns the records of one layout into rows of a stage. It holds the latest record, and works only on what differs in
 * the next: dates, units and the like mostly repeat the row before.
 */
export class RecordEncoder {
  readonly cells: readonly Cell[];
  readonly names: NameEncoder;
  /** The latest record's own columns. */
  readonly values: Row = {};
  private readonly fields: string[];
  private shape: string | undefined;
  /** The caller's tenant, which every record holds where the file has no such column. */
  private readonly implied: Column[] = [];

  constructor(
    readonly stage: Stage,
    private readonly layout: Layout,
    spellings: Spellings,
    caller: Caller,
  ) {
    const keyColumns = layout.model.uniqueKeys.flatMap(({ columns }) => columns);
    this.fields = stage.places.map(() => COPY_NULL);
    if (!stage.fromFormat) this.fields.push(COPY_NULL);
    const named = layout.names?.flatMap(({ relation }) => relation.foreignKey) ?? [];
    this.cells = layout.slots.flatMap((slot, index): Cell[] => {
      if (slot === undefined) return [];
      const { column, via, heading } = slot;
      const fills = via?.foreignKey ?? [column];
      const cell = {
        column,
        via,
        heading,
        index,
        place: stage.claim(slot),
        fills,
        inKey: fills.some((one) => keyColumns.includes(one)),
        conventions: spellings.of(column),
        // A name may stand in for a key that is blank.
        blank: via
          ? null
          : column.required && named.includes(column)
            ? undefined
            : blankOf(column, layout.table, spellings.blankIsEmpty),
        input: undefined,
        value: undefined,
        problem: undefined,
      };
      return [cell];
    });
    const column = tenantColumn(layout.model);
    const tenant = column && tenantValue(caller, column);
    if (column && tenant !== undefined && !this.cells.some((cell) => cell.column === column && !cell.via)) {
      this.fields[stage.claim({ column, heading: column.name })] = copyText(column, tenant);
      this.implied.push(column);
    }
    this.names = new NameEncoder(stage, layout.names ?? []);
  }

  /** Adds a record to the stage, less its bad values. Returns whether it had none. */
  add(inputs: readonly unknown[], row: number): boolean {
    let sound = true;
    for (const cell of this.cells) {
      const input = inputs[cell.index];
      if (input !== cell.input) this.change(cell, input);
      if (cell.problem !== undefined) sound = false;
    }
    if (this.names.cells.length > 0 && !this.readNames(inputs)) sound = false;
    this.shape ??= this.stage.shapeOf(
      [...this.filledBy(({ value }) => value !== undefined), ...this.names.cleared],
      this.filledBy(({ value }) => value !== undefined && value !== null),
    );
    this.stage.add(row, this.shape, this.fields);
    return sound;
  }

  /** Lets go of the latest record. */
  forget(): void {
    for (const cell of this.cells) this.change(cell, undefined);
    if (this.names.cells.length > 0) this.readNames([]);
  }

  private readNames(inputs: readonly unknown[]): boolean {
    const { names, fields } = this;
    const blanks = names.cells.map(({ text }) => text === "");
    fields[fields.length - 1] = names.read(inputs);
    if (names.cells.some(({ text }, at) => blanks[at] !== (text === ""))) this.shape = undefined;
    return names.cells.every(({ problem }) => problem === undefined);
  }

  private change(cell: Cell, input: unknown): void {
    const { column, via, value: before } = cell;
    const read =
      input === undefined ? undefined : (readValue(input, column, cell.conventions, this.layout.table) ?? cell.blank);
    const unchecked = read === undefined || read instanceof ValueProblem || (via && read === null);
    const checked = unchecked ? read : checkColumn(column, read);
    cell.input = input;
    cell.problem =
      checked instanceof ValueProblem
        ? checked.message + hiddenDigits(column, input) + keyAdvice(cell, input)
        : undefined;
    const value = (cell.value = cell.problem === undefined ? checked : undefined);
    if (via === undefined) this.values[column.property] = value;
    this.fields[cell.place] = value === undefined ? COPY_NULL : copyText(column, value);
    if ((before === undefined) !== (value === undefined) || (cell.inKey && (before === null) !== (value === null))) {
      this.shape = undefined;
    }
  }

  private filledBy(test: (cell: Cell) => boolean): Column[] {
    return [...this.cells.filter(test).flatMap(({ fills }) => fills), ...this.implied, ...this.names.filled];
  }
}

const BLANK = new ValueProblem("Must not be blank. Fill it in, or give --blank empty to store empty text.");

/** A blank cell leaves alone a column that has a default, and text that a preset or a hook fills. */
function blankOf(column: Column, table: boolean, isEmpty: boolean): Cell["blank"] {
  const { model } = column;
  if (column.required && !column.list && !needsValue(column))
    return table || model.key.includes(column) ? undefined : null;
  const keys = [
    ...model.uniqueKeys.map(({ columns }) => columns),
    ...model.relations.map(({ foreignKey }) => foreignKey),
  ];
  if (!table || !needsValue(column) || column.type !== "String" || keys.flat().includes(column)) return null;
  if (!mustBeGiven(column)) return undefined;
  return isEmpty ? "" : BLANK;
}

/** A problem quotes what a workbook's cell shows, which may look sound. Text takes no more than that. */
function hiddenDigits(column: Column, input: unknown): string {
  if (column.type === "String" || !(input instanceof FormattedCell) || !input.hidesDigits) return "";
  return ` The cell holds ${input.value}, and its format hides some of the digits.`;
}

/** People put a name where a foreign key belongs. */
function keyAdvice({ column, heading }: Cell, input: unknown): string {
  const [relation] = relationsOver(column);
  const key = relation?.references[relation.foreignKey.indexOf(column)];
  if (!key || input === null) return "";
  const name = relatedNames(column.model).find((one) => one.relation === relation && one.columns[0]?.type === "String");
  const advice = name ? ` To find it by another field, give --map ${quote(`${heading}=${nameText(name)}`)}.` : "";
  return ` This column takes the ${key.name} of the related ${key.model.name}.${advice}`;
}
