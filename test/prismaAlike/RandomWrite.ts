import type { Dice } from "../random/Dice.js";
import { keyOf, MODELS, oppositeOf, type Side, SIDES, type Stored, type Tables } from "./layout.js";
import { sampleValues } from "./sampleValues.js";

type Data = Record<string, any>;

export const METHODS = [
  "create",
  "createMany",
  "createManyAndReturn",
  "update",
  "updateMany",
  "upsert",
  "delete",
  "deleteMany",
];

/** Facet runs a relation's words in this order, and Prisma in the order in which they are given. */
const WORDS = ["set", "disconnect", "delete", "update", "upsert", "connect", "connectOrCreate", "create"];

export function wordsOf(side: Side, action: "create" | "update"): string[] {
  if (action === "create") return WORDS.slice(-3);
  if (side.list) return WORDS;
  return WORDS.slice(side.required ? 3 : 1);
}

export const nestedForm = (side: Side, word: string) =>
  `${word} on ${side.kind}${side.foreignKey.length > 0 ? ", from the key's side" : ""}`;

/** Where a row's data stands in a write. */
interface Place {
  /** How many more levels may be nested in it. */
  depth: number;
  /** Its side of the relation that leads to it. */
  via?: Side;
}

/** One word on one relation, somewhere in a write. */
export interface Step {
  side: Side;
  word: string;
  items: any[];
  /** The rows at the far end before the write. */
  linked: Stored[];
  action: "create" | "update";
}

/** One call of a model's method. Most of its keys are chosen so that it can succeed on these tables. */
export class RandomWrite {
  readonly model: string;
  readonly method: string;
  readonly args: Data;
  /** What it is an example of. */
  readonly forms = new Set<string>();
  readonly steps: Step[] = [];
  private lastKey: number;

  constructor(
    private readonly dice: Dice,
    readonly tables: Tables,
  ) {
    this.lastKey = Math.max(0, ...MODELS.flatMap((model) => tables[model].map((row) => +row[keyOf(model).at(-1)!]!)));
    const side = dice.oneIn(2) ? dice.pick(SIDES) : undefined;
    this.model = side?.model ?? dice.pick([...MODELS, "Member", "Team", "Sample", "Sample", "Sample"]);
    this.method = side ? "update" : dice.pick([...METHODS, "create", "update", "update"]);
    this.forms.add(this.method);
    this.args = side ? this.updateOf(side) : this.arguments(this.model, this.method);
  }

  /** An update of one relation alone, since many words would seldom succeed among others. */
  private updateOf(side: Side): Data {
    const rows = this.tables[side.model];
    const row = this.choose(
      side.model,
      rows.filter((one) => side.linked(this.tables, one).length > 0),
    );
    this.forms.add("relations only");
    return { where: unique(side.model, row), data: { [side.name]: this.nested(side, "update", row, 1) } };
  }

  private arguments(model: string, method: string): Data {
    const { dice } = this;
    const top = { depth: 2 };
    if (method === "create") return { data: this.create(model, top) };
    if (method.startsWith("createMany")) return this.createMany(model);
    if (method === "deleteMany") return { where: this.filter(model) };
    if (method === "updateMany")
      return { where: this.filter(model), data: this.update(model, undefined, { depth: 0 }) };
    const row = this.choose(model, this.tables[model], method === "upsert" ? 2 : 12);
    const where = unique(model, row);
    if (method === "delete") return { where };
    if (method === "update") return { where, data: this.update(model, row, top) };
    const create = this.create(model, top, dice.oneIn(4) ? undefined : row);
    return { where, create, update: this.update(model, row, top) };
  }

  private createMany(model: string): Data {
    const data = this.dice.times(0, 3, () => this.create(model, { depth: 0 }));
    if (new Set(data.map((row) => Object.keys(row).join())).size > 1) this.forms.add("rows with different columns");
    if (!this.dice.oneIn(3)) return { data };
    this.forms.add("skipDuplicates");
    const taken = this.create(model, { depth: 0 }, this.choose(model, this.tables[model]));
    return { data: [taken, ...data, ...data.slice(0, 1).map((row) => ({ ...row, size: 9 }))], skipDuplicates: true };
  }

  private filter(model: string): Data {
    const column = keyOf(model).at(-1)!;
    return { [column]: { in: this.dice.times(1, 3, () => +this.choose(model, this.tables[model])[column]!) } };
  }

  /** One of these rows, or now and then one that is not among them. */
  private choose(model: string, rows: Stored[], missOneIn = 12): Stored {
    const { dice, tables } = this;
    if (rows.length > 0 && !dice.oneIn(missOneIn)) return dice.pick(rows);
    if (rows !== tables[model] && tables[model].length > 0 && dice.oneIn(2)) return dice.pick(tables[model]);
    return { teamId: tables.Team[0]?.id ?? "1", [keyOf(model).at(-1)!]: `${++this.lastKey}` };
  }

  private create(model: string, place: Place, keyed?: Stored): Data {
    const { dice } = this;
    const column = keyOf(model).at(-1)!;
    const data = this.columns(model, "create");
    // Prisma takes an auto-incremented key only beside plain foreign keys. Below the first level, the order in which
    // keys are drawn is not promised.
    const drawn = model === "Sample" && !keyed && (place.via ? place.depth === 1 : true) && !dice.oneIn(3);
    if (drawn) this.forms.add("autoincrement");
    else data[column] = keyed ? +keyed[column]! : dice.oneIn(30) ? 1 : (this.lastKey += model === "Sample" ? 20 : 1);
    if (model === "Sample" && !drawn) this.forms.add("chosen key of a sequence");
    return { ...data, ...this.relations(model, "create", undefined, place, model === "Sample" && !drawn) };
  }

  private update(model: string, row: Stored | undefined, place: Place): Data {
    const data = this.columns(model, "update");
    if (model !== "Sample" && this.dice.oneIn(7)) {
      const key = (data[keyOf(model).at(-1)!] = this.dice.oneIn(8) ? 1 : ++this.lastKey);
      if (key === 1) this.forms.add("key that may stay");
      this.forms.add(`new key of ${model}`);
    }
    const relations = this.relations(model, "update", row, place, false);
    if (Object.keys(data).length === 0) this.forms.add(Object.keys(relations).length ? "relations only" : "empty data");
    return { ...data, ...relations };
  }

  private columns(model: string, action: "create" | "update"): Data {
    const { dice } = this;
    const size = !dice.oneIn(3) && { size: action === "update" && dice.oneIn(2) ? { increment: 1 } : dice.below(9) };
    return { ...size, ...(model === "Sample" && sampleValues(dice, action, this.forms)) };
  }

  private relations(model: string, action: "create" | "update", row: Stored | undefined, place: Place, plain: boolean) {
    const { dice } = this;
    const sides = SIDES.filter((side) => side.model === model && side !== place.via);
    // In one row, Prisma takes either foreign keys or nested writes on the relations that hold them.
    const byColumns = plain || place.depth === 0 || dice.oneIn(5);
    const chosen = dice.times(0, place.depth === 2 ? 2 : 1, () => sides.length > 0 && dice.pick(sides));
    if (place.depth === 2 && chosen.length === 0 && !dice.oneIn(3)) chosen.push(dice.pick(sides));
    const data: Data = {};
    for (const side of sides) {
      if (!chosen.includes(side) && !(side.required && action === "create")) continue;
      if (byColumns && side.foreignKey.length > 0) Object.assign(data, this.foreignKey(side));
      else if (place.depth > 0) data[side.name] = this.nested(side, action, row, place.depth - 1);
    }
    return data;
  }

  private foreignKey(side: Side): Data {
    const unset = side.target === "Note" || (!side.required && this.dice.oneIn(4));
    const parent = unset ? undefined : this.choose(side.target, this.tables[side.target]);
    this.forms.add(parent && !this.tables[side.target].includes(parent) ? "foreign key of no row" : "foreign key");
    return Object.fromEntries(side.foreignKey.map((name, at) => [name, parent ? +parent[side.references[at]]! : null]));
  }

  private nested(side: Side, action: "create" | "update", row: Stored | undefined, depth: number): Data {
    const { dice } = this;
    const allowed = wordsOf(side, action);
    const words = dice.times(1, side.list && dice.oneIn(2) ? 3 : 1, () => dice.pick(allowed));
    const linked = row ? side.linked(this.tables, row) : [];
    const data: Data = {};
    for (const word of allowed.filter((one) => words.includes(one))) {
      this.forms.add(nestedForm(side, word));
      if (depth === 0) this.forms.add(`${word} at the second level`);
      const item = () => this.item(side, word, linked, { depth, via: oppositeOf(side) });
      data[word] = side.list ? dice.times(word === "set" ? 0 : 1, 2, item) : item();
      // Rows that need their parent must stay.
      if (word === "set" && oppositeOf(side).required && !dice.oneIn(4))
        data.set.push(...linked.map((kept) => unique(side.target, kept)));
      if (side.list && data[word].length > 0 && dice.oneIn(4)) {
        data[word].push(data[word][0]);
        this.forms.add(`repeated ${word}`);
      }
      this.steps.push({ side, word, items: [data[word]].flat(), linked, action });
    }
    return data;
  }

  private item(side: Side, word: string, linked: Stored[], place: Place): unknown {
    const { target, list } = side;
    const toOne = !list && side.kind.endsWith("one-to-one");
    if (word === "create") return this.create(target, place);
    if (["set", "connect", "connectOrCreate"].includes(word)) {
      const row = this.choose(target, this.tables[target], word === "connectOrCreate" ? 2 : 12);
      if (toOne && word !== "set") {
        const taken = place.via!.linked(this.tables, row).length > 0;
        this.forms.add(`${taken ? "taken" : "free"} ${side.model}.${side.name}`);
      }
      if (!this.tables[target].includes(row)) this.forms.add(`${word} of no row`);
      const where = unique(target, row);
      return word === "connectOrCreate" ? { where, create: this.create(target, place, row) } : where;
    }
    const row = list ? this.choose(target, linked, word === "upsert" ? 2 : 12) : linked[0];
    const where = list && { where: unique(target, row) };
    if (word === "disconnect" || word === "delete") return where ? where.where : true;
    const update = this.update(target, row, place);
    if (word === "update") return where ? { ...where, data: update } : update;
    return { ...where, create: this.create(target, place, list ? row : undefined), update };
  }
}

function unique(model: string, row: Stored): Data {
  const key = keyOf(model);
  const values = Object.fromEntries(key.map((column) => [column, +row[column]!]));
  return key.length > 1 ? { [key.join("_")]: values } : values;
}
