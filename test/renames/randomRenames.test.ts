import { forAll, type Dice } from "../random/Dice.js";
import { startProject } from "./startRelease.js";

const NAMES = { columns: ["a", "b", "c", "d", "e", "f"], labels: ["DRAFT", "LIVE", "OLD"], tables: ["Note", "Memo"] };

/** A row by the places of its columns, and its stage by its place among the labels, which no rename changes. */
type Row = [id: number, first: number, second: number, stage: number];

/** One table whose names keep changing, and the rows that it had before each operation. */
class World {
  tables = ["Note"];
  columns = ["a", "b", "c", "d"];
  labels = ["DRAFT", "LIVE"];
  operations: { id: string; before: Row[]; retyped: boolean }[] = [];
  api;
  private ids = 0;

  constructor(
    private readonly project: Awaited<ReturnType<typeof startProject>>,
    private readonly dice: Dice,
  ) {}

  get table() {
    return `"${this.tables[0]}"`;
  }

  async rows(): Promise<Row[]> {
    const [id, first, second, stage] = this.columns;
    const place = `array_position(enum_range(NULL::"Stage"), ${stage}) - 1`;
    const rows = await this.project.sql(
      `SELECT ARRAY[${id}, ${first}::int, ${second}::int, ${place}] AS row FROM ${this.table} ORDER BY 1`,
    );
    return rows.map(({ row }) => row);
  }

  async write() {
    const { dice, table } = this;
    const [id, first, second, stage] = this.columns;
    const before = await this.rows();
    const [value, label] = [++this.ids, dice.pick(this.labels)];
    const ofRow = before.length > 0 && `WHERE ${id} = ${dice.pick(before)[0]}`;
    const scripts = [`INSERT INTO ${table} VALUES (${value}, ${value + 100}, ${value + 200}, '${label}')`];
    if (ofRow)
      scripts.push(
        `UPDATE ${table} SET ${dice.pick([first, second])} = ${value + 300}, ${stage} = '${label}' ${ofRow}`,
        `DELETE FROM ${table} ${ofRow}`,
      );
    this.operations.push({ id: await this.project.write(dice.pick(scripts)), before, retyped: false });
  }

  /** Gives a table, a column or a label another name. If that is taken, the two swap. */
  async rename() {
    const kind = this.dice.pick(["columns", "columns", "labels", "tables"] as const);
    const names = this[kind];
    const was = this.dice.pick(names);
    const is = this.dice.pick(NAMES[kind].filter((name) => name !== was));
    const step = (from: string, to: string) =>
      ({
        columns: `ALTER TABLE ${this.table} RENAME ${from} TO ${to}`,
        labels: `ALTER TYPE "Stage" RENAME VALUE '${from}' TO '${to}'`,
        tables: `ALTER TABLE "${from}" RENAME TO "${to}"`,
      })[kind];
    const steps = names.includes(is) ? [step(is, "spare"), step(was, is), step("spare", was)] : [step(was, is)];
    await this.project.sql(steps.join(";"));
    this[kind] = names.map((name) => (name === was ? is : name === is ? was : name));
  }

  async retype() {
    const column = this.columns[1 + this.dice.below(2)];
    const type = this.dice.pick(["int", "bigint", "numeric"]);
    await this.project.sql(`ALTER TABLE ${this.table} ALTER ${column} TYPE ${type} USING ${column} * 2`);
    for (const operation of this.operations) operation.retyped = true;
  }

  async deploy() {
    const fields = this.columns.map((name, at) => `${name} ${["Int @id", "Int", "Int", "Stage"][at]}`);
    this.api = await this.project.release({ models: { [this.tables[0]]: fields }, stages: this.labels });
  }
}

/** With `watched`, Facet looks before and after each migration, as its own deploy does, so only a new type excuses a refusal. */
test.each([
  [true, 11],
  [false, 12],
])(
  "among random writes, renames and changes of type, each undo gives the right rows or refuses (watched: %s)",
  async (watched, seed) => {
    const outcomes = { undone: 0, refused: 0 };
    await forAll(
      seed,
      8,
      async (dice) => {
        const project = await startProject(`CREATE TABLE "Note" (a int PRIMARY KEY, b int, c int, d "Stage")`);
        const world = new World(project, dice);
        await world.deploy();
        for (let round = 0; round < 4; round++) {
          for (let count = 1 + dice.below(2); count > 0; count--) await world.write();
          if (watched || dice.oneIn(2)) await world.api.note();
          if (dice.oneIn(8)) await world.retype();
          else for (let count = 1 + dice.below(2); count > 0; count--) await world.rename();
          if (watched) await world.deploy();
          else if (dice.oneIn(2)) await world.api.note();
        }
        if (!watched) await world.deploy();

        for (const { id, before, retyped } of world.operations.toReversed()) {
          const present = await world.rows();
          const { errors } = await world.api.undo(id);
          expect(await world.rows()).toEqual(errors ? present : before);
          if (watched || retyped)
            expect(errors?.[0].extensions.obstacle.reason).toBe(retyped ? "SCHEMA_CHANGED" : undefined);
          outcomes[errors ? "refused" : "undone"]++;
          if (!errors) continue;
          expect(errors[0].extensions.code).toBe("CONFLICT");
          break;
        }
      },
      { shrinkMs: 5_000 },
    );
    expect(Math.min(outcomes.undone, outcomes.refused)).toBeGreaterThan(0);
  },
  60_000,
);
