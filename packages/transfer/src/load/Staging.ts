import { quickValidator, validateColumns } from "@facet/model";
import type { Column, FieldProblems, ModelDescription, Row, Session } from "@facet/model";
import { Problems, shownValue } from "../Problems.js";
import type { Layout, RecordSink } from "../records/RecordSink.js";
import type { Spellings } from "../values/Spellings.js";
import { assertMayWrite } from "./assertMayImport.js";
import { RecordEncoder, type Cell } from "./RecordEncoder.js";
import { BATCH_BYTES, Stage } from "./Stage.js";

interface Prepared {
  readonly encoder: RecordEncoder;
  readonly passes: (row: Row) => boolean;
}

/** Reads and validates each record, and copies it to its model's stage. Nothing stored is touched. */
export class Staging implements RecordSink {
  readonly problems = new Problems();
  readonly stages = new Map<ModelDescription, Stage>();
  readonly notices = new Set<string>();
  private readonly prepared = new WeakMap<Layout, Prepared>();
  private doubtful: (() => Promise<void>)[] = [];
  /** Those that hold a record. A JSON file may have a layout for each of its records. */
  private readonly holding = new Set<RecordEncoder>();
  private sending: Promise<void> = Promise.resolve();

  constructor(
    private readonly session: Session,
    private readonly spellings: Spellings,
    /** Tells this reading's tables from an earlier one's. */
    private readonly pass: number,
    private readonly fromFormat: boolean,
    private readonly computed: ReadonlySet<Column>,
  ) {}

  stageOf(model: ModelDescription): Stage {
    let stage = this.stages.get(model);
    if (stage === undefined) {
      assertMayWrite(model, this.session.access);
      this.stages.set(
        model,
        (stage = new Stage(model, `${this.pass}_${this.stages.size}`, this.fromFormat, this.computed)),
      );
    }
    return stage;
  }

  add(layout: Layout, inputs: readonly unknown[], row: number): void {
    const { encoder, passes } = this.prepared.get(layout) ?? this.prepare(layout);
    const { cells, values } = encoder;
    this.holding.add(encoder);
    if (!encoder.add(inputs, row)) {
      for (const cell of [...cells, ...encoder.names.cells])
        if (cell.problem !== undefined) this.report(layout, inputs, row, cell, cell.problem);
    }
    if (passes(values)) return;
    const { model } = layout;
    const columns = model.columns.filter(({ property }) => values[property] !== undefined);
    const given = new Map(columns.map((column) => [column, values[column.property]]));
    this.doubtful.push(async () => {
      const found: FieldProblems = {};
      await validateColumns(model, given, "", found);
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
    for (const encoder of this.holding) encoder.forget();
    this.holding.clear();
    const stages = [...this.stages.values()];
    for (const stage of stages) stage.pack();
    if (stages.reduce((bytes, stage) => bytes + stage.packedBytes, 0) >= BATCH_BYTES) await this.send();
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
    this.sending = (async (): Promise<void> => {
      for (const send of batches) await send(this.session, this.problems);
    })();
    // Its failure is thrown where it is next awaited.
    this.sending.catch(() => {});
  }

  private prepare(layout: Layout): Prepared {
    const { model } = layout;
    // A computed column is passed over, unless it is the key by which a row is found.
    const slots = layout.slots.map((slot) => {
      if (!slot || slot.via || !this.computed.has(slot.column) || model.key.includes(slot.column)) return slot;
      this.notices.add(`${model.name}.${slot.column.name} was left out, because the database computes it.`);
      return undefined;
    });
    const encoder = new RecordEncoder(
      this.stageOf(model),
      { ...layout, slots },
      this.spellings,
      this.session.access.caller,
    );
    const prepared = { encoder, passes: quickValidator(model) };
    this.prepared.set(layout, prepared);
    return prepared;
  }

  private report(
    layout: Layout,
    inputs: readonly unknown[],
    row: number,
    cell: Pick<Cell, "index" | "heading"> | undefined,
    message: string,
  ): void {
    const { model, slots, table } = layout;
    const parts = model.key.map((column) => inputs[slots.findIndex((slot) => slot?.column === column && !slot.via)]);
    const known = !table && parts.every((part) => part !== undefined && part !== null);
    const key = known
      ? model.key.map(({ name }, index) => `${name} ${shownValue(parts[index])}`).join(", ")
      : undefined;
    const value = cell && (table && inputs[cell.index] === null ? "" : shownValue(inputs[cell.index]));
    this.problems.add({ model: model.name, row, key, column: cell?.heading, value, message });
  }
}
