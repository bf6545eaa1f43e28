import { quickValidator, checkColumn, isPlainObject, needsValue, validateColumns, ValueProblem } from "@facet/model";
import type { Column, FieldProblems, ModelDescription, Row, Session } from "@facet/model";
import { Problems } from "../Problems.js";
import type { Layout, RecordSink, Slot } from "../records/RecordSink.js";
import { readValue } from "../values/readValue.js";
import type { ColumnConventions, Spellings } from "../values/Spellings.js";
import { assertMayWrite } from "./assertMayImport.js";
import { COPY_NULL, copyText } from "./copyText.js";
import { Stage } from "./Stage.js";

interface Cell extends Slot {
  /** Its position in the record, and in the stage. */
  readonly index: number;
  readonly place: number;
  /** The positions among the model's columns of those that it fills. */
  readonly fills: readonly number[];
  readonly conventions: ColumnConventions;
  /** What null in the file stands for. */
  readonly blank: null | "" | undefined;
  last: Converted;
}

interface Converted {
  readonly input?: unknown;
  /** As Prisma takes it, or a `ValueProblem`. Undefined leaves the column out. */
  readonly value?: unknown;
  readonly field: string;
}

interface Prepared {
  readonly stage: Stage;
  readonly cells: readonly Cell[];
  readonly passes: (row: Row) => boolean;
}

const BATCH_LENGTH = 1024 * 1024;
const [ZERO, ONE] = [48, 49];

/** Reads and validates each record, and copies it to its model's stage. Nothing stored is touched. */
export class Staging implements RecordSink {
  readonly problems = new Problems();
  readonly stages = new Map<ModelDescription, Stage>();
  private readonly prepared = new WeakMap<Layout, Prepared>();
  private doubtful: (() => Promise<void>)[] = [];
  private buffered = 0;
  private sending: Promise<void> = Promise.resolve();

  constructor(
    private readonly session: Session,
    private readonly spellings: Spellings,
    /** Tells this reading's tables from an earlier one's. */
    private readonly pass: number,
    private readonly withReferences: boolean,
  ) {}

  stageOf(model: ModelDescription): Stage {
    let stage = this.stages.get(model);
    if (stage === undefined) {
      assertMayWrite(model, this.session.access);
      this.stages.set(model, (stage = new Stage(model, `${this.pass}_${this.stages.size}`, this.withReferences)));
    }
    return stage;
  }

  add(layout: Layout, inputs: readonly unknown[], row: number): void {
    const { stage, cells, passes } = this.prepared.get(layout) ?? this.prepare(layout);
    const { model } = stage;
    const fields = new Array<string>(stage.places.length).fill(COPY_NULL);
    const given = new Array<number>(model.columns.length).fill(ZERO);
    const filled = given.slice();
    const values: Row = {};
    for (const cell of cells) {
      const { column, via } = cell;
      const input = inputs[cell.index];
      if (input === undefined) continue;
      // Dates, units and the like mostly repeat the row before.
      if (input !== cell.last.input) cell.last = convert(input, cell, layout.table);
      const { value, field } = cell.last;
      if (value === undefined) continue;
      if (value instanceof ValueProblem) {
        this.report(layout, inputs, row, cell, value.message);
        continue;
      }
      if (via === undefined) values[column.property] = value;
      fields[cell.place] = field;
      for (const index of cell.fills) {
        given[index] = ONE;
        if (value !== null) filled[index] = ONE;
      }
    }
    this.buffered += stage.add(row, String.fromCharCode(...given), String.fromCharCode(...filled), fields);
    if (passes(values)) return;
    this.doubtful.push(async () => {
      const found: FieldProblems = {};
      const columns = model.columns.filter(({ property }) => property in values);
      await validateColumns(model, new Map(columns.map((column) => [column, values[column.property]])), "", found);
      for (const [name, message] of Object.entries(found)) {
        this.report(
          layout,
          inputs,
          row,
          cells.find(({ column, via }) => !via && column.name === name),
          message,
        );
      }
    });
  }

  reject(model: ModelDescription, row: number, message: string): void {
    this.problems.add({ model: model.name, row, message });
  }

  async pause(): Promise<void> {
    for (const validate of this.doubtful.splice(0)) await validate();
    if (this.buffered >= BATCH_LENGTH) await this.send();
  }

  /** Waits until every row is in its stage. */
  async finish(): Promise<void> {
    await this.pause();
    await this.send();
    await this.sending;
  }

  /** Waits for the batch under way, whatever becomes of it, so that the transaction can be rolled back. */
  async abandon(): Promise<void> {
    await this.sending.catch(() => {});
  }

  /** One batch travels while the next is read. */
  private async send(): Promise<void> {
    await this.sending;
    const batches = [...this.stages.values()].map((stage) => stage.take());
    this.buffered = 0;
    this.sending = (async (): Promise<void> => {
      for (const send of batches) await send(this.session, this.problems);
    })();
    // Its failure is thrown where it is next awaited.
    this.sending.catch(() => {});
  }

  private prepare(layout: Layout): Prepared {
    const { model, slots, table } = layout;
    const stage = this.stageOf(model);
    const cells = slots.flatMap((slot, index): Cell[] => {
      if (slot === undefined) return [];
      const fills = (slot.via?.foreignKey ?? [slot.column]).map((column) => model.columns.indexOf(column));
      const blank = slot.via ? null : blankOf(slot.column, table);
      const { column, via, heading } = slot;
      const [place, conventions] = [stage.claim(slot), this.spellings.of(column)];
      return [{ column, via, heading, index, place, fills, blank, conventions, last: { field: COPY_NULL } }];
    });
    const prepared = { stage, cells, passes: quickValidator(model) };
    this.prepared.set(layout, prepared);
    return prepared;
  }

  private report(
    layout: Layout,
    inputs: readonly unknown[],
    row: number,
    cell: Cell | undefined,
    message: string,
  ): void {
    const { model, slots, table } = layout;
    const parts = model.key.map((column) => inputs[slots.findIndex((slot) => slot?.column === column && !slot.via)]);
    const known = !table && parts.every((part) => part !== undefined && part !== null);
    const key = known ? model.key.map(({ name }, index) => `${name} ${shown(parts[index])}`).join(", ") : undefined;
    const value = cell && (table && inputs[cell.index] === null ? "" : shown(inputs[cell.index]));
    this.problems.add({ model: model.name, row, key, column: cell?.heading, value, message });
  }
}

function convert(input: unknown, { column, via, conventions, blank }: Cell, table: boolean): Converted {
  const read = readValue(input, column, conventions, table) ?? blank;
  if (read === undefined || read instanceof ValueProblem || (via && read === null))
    return { input, value: read, field: COPY_NULL };
  const value = checkColumn(column, read);
  return { input, value, field: value instanceof ValueProblem ? COPY_NULL : copyText(column, value) };
}

/** A blank cell leaves a column with a default alone. In text that must be there, and is no key, it is empty text. */
function blankOf(column: Column, table: boolean): Cell["blank"] {
  const { model } = column;
  if (column.required && !column.list && !needsValue(column))
    return table || model.key.includes(column) ? undefined : null;
  const keys = [
    ...model.uniqueKeys.map(({ columns }) => columns),
    ...model.relations.map(({ foreignKey }) => foreignKey),
  ];
  return table && needsValue(column) && column.type === "String" && !keys.flat().includes(column) ? "" : null;
}

function shown(value: unknown): string {
  return Array.isArray(value) || isPlainObject(value) ? JSON.stringify(value) : String(value);
}
