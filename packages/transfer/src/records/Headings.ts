import type { Column, ModelDescription, Relation } from "@facet/model";
import pluralize from "pluralize";
import { endsOf, toOneRelations } from "../fieldPaths.js";
import type { ImportOptions } from "../ImportOptions.js";
import { badFile, quote } from "../Problems.js";
import { relationsOver, sqlFields, transferableColumns } from "../transferableColumns.js";
import { looseHeading } from "./looseName.js";
import type { Layout, NameSlot, Slot } from "./RecordSink.js";
import { findRelatedPath, nameText, obviousName, readName, relatedNames, type RelatedName } from "./relatedNames.js";

/** What a heading stands for. An export may hold columns that cannot be imported, and must import again. */
type Meaning = Column | RelatedName | { readonly leftOutBecause: string };

/** Matches the headings of a file, or the keys of its records, with a model's columns and its related rows' names. */
export class Headings {
  private readonly columns: readonly Column[];
  private readonly names: readonly RelatedName[];
  private readonly loose = new Map<string, Column[]>();
  private readonly counts: ReadonlySet<string>;
  /** By the heading as it was given, and by its loose form. Null is for one to leave out. */
  private readonly told = { exactly: new Map<string, string | null>(), loosely: new Map<string, string | null>() };

  constructor(
    readonly model: ModelDescription,
    private readonly options: ImportOptions,
    private readonly notices: Set<string>,
  ) {
    this.columns = transferableColumns(model);
    this.names = relatedNames(model);
    this.counts = new Set(
      [...endsOf(model)].flatMap(([name, end]) => (end.kind === "relation" ? countHeadings(name, end) : [])),
    );
    for (const column of this.columns)
      this.loose.set(looseHeading(column.name), [...(this.loose.get(looseHeading(column.name)) ?? []), column]);
    for (const column of this.columns) {
      // `account` and `account.id` both stand for `accountId`.
      const relations = relationsOver(column).filter(({ foreignKey }) => foreignKey.length === 1);
      const aliases = relations.flatMap(({ name, references }) => [name, name + (references[0]?.name ?? "")]);
      for (const alias of [column.dbName, ...aliases])
        if (!this.loose.has(looseHeading(alias))) this.loose.set(looseHeading(alias), [column]);
    }
    for (const field of sqlFields(model))
      this.loose.set(looseHeading(field.name), [...(this.loose.get(looseHeading(field.name)) ?? []), field]);
    for (const pair of options.map ?? []) {
      const split = pair.lastIndexOf("=");
      if (split < 1) throw badFile(`--map takes HEADING=FIELD, not ${quote(pair)}.`);
      this.tell(pair.slice(0, split), pair.slice(split + 1));
    }
    for (const heading of options.ignore ?? []) this.tell(heading, null);
  }

  /** How many different columns these cells name. */
  score(cells: readonly unknown[]): number {
    const meanings = cells.flatMap((cell) => (typeof cell === "string" && this.find(cell)) || []);
    return new Set(meanings.flatMap((one) => ("leftOutBecause" in one ? [] : textOf(one)))).size;
  }

  get fieldNames(): string {
    return this.columns.map(({ name }) => name).join(", ");
  }

  /** All that a column can be read into, as `--map` spells it. */
  get fields(): string[] {
    return [...this.columns, ...this.names].map(textOf);
  }

  /** The same for what this heading is read into. */
  fieldOf(heading: string): string | undefined {
    const meaning = this.findAmong([], heading, false);
    // A field that is passed back as `map` must take keys where the heading does, and only the samples tell if it has names.
    if (meaning && "relation" in meaning && meaning.orKey) return meaning.relation.foreignKey[0]?.name;
    return !meaning || "leftOutBecause" in meaning || ("sql" in meaning && meaning.sql) ? undefined : textOf(meaning);
  }

  /** Refuses a heading that names no column, unless it is to be ignored. An empty one gets no slot. */
  layout(headings: readonly string[], table: boolean): Layout {
    const { model } = this;
    const unknown: string[] = [];
    const taken = new Map<string, string>();
    const names: NameSlot[] = [];
    const slots = headings.map((heading, index): Slot | undefined => {
      if ((table && heading === "") || this.toldOf(heading) === null) return undefined;
      const meaning = this.findAmong(headings, heading, table);
      if (meaning === undefined) return void unknown.push(heading);
      if ("leftOutBecause" in meaning) return this.leaveOut(heading, meaning.leftOutBecause);
      if ("sql" in meaning && meaning.sql)
        return this.leaveOut(heading, `PostgreSQL computes ${model.name}.${meaning.name}`);
      const other = taken.get(textOf(meaning));
      if (other !== undefined) {
        throw badFile(
          `The columns ${quote(other)} and ${quote(heading)} both stand for ${model.name}.${textOf(meaning)}. Remove or rename one.`,
        );
      }
      taken.set(textOf(meaning), heading);
      return "relation" in meaning ? void names.push({ ...meaning, index, heading }) : { column: meaning, heading };
    });
    // Beside its key, a name only checks that key, so it is one of the extra columns that "*" is to leave out.
    const extra = names.filter(
      ({ relation, heading }) =>
        this.ignoresUnknown && !this.toldOf(heading) && relation.foreignKey.every(({ name }) => taken.has(name)),
    );
    this.passOver([...unknown, ...extra.map(({ heading }) => heading)]);
    return { model, slots, names: names.filter((name) => !extra.includes(name)), table };
  }

  get ignoresUnknown(): boolean {
    return this.options.ignore?.includes("*") ?? false;
  }

  private passOver(unknown: readonly string[]): void {
    const { model } = this;
    const [first] = unknown;
    if (first !== undefined && !this.ignoresUnknown) {
      const names = unknown.slice(0, 20).map((heading) => quote(this.toldOf(heading) ?? heading));
      throw badFile(
        `${model.name} has no field to import ${names.join(", ")} into. Its fields are ${this.fieldNames}. Give ` +
          `--map ${quote(`${first}=FIELD`)} to read a column into one, --ignore ${quote(first)} to leave it out, ` +
          'or --ignore "*" to leave out every unknown column.',
      );
    }
    for (const heading of unknown) {
      if (this.notices.size < MAX_NOTICES)
        this.notices.add(`The column ${quote(heading)} is no field of ${model.name} and was left out.`);
    }
  }

  private leaveOut(heading: string, reason: string): undefined {
    if (this.notices.size < MAX_NOTICES)
      this.notices.add(`The column ${quote(heading)} was left out, because ${reason}.`);
  }

  private tell(heading: string, field: string | null): void {
    const { exactly, loosely } = this.told;
    exactly.set(heading, field);
    loosely.set(looseHeading(heading), field);
  }

  /** `Price` and `price:` are loosely the same, and may each be told apart. */
  private toldOf(heading: string): string | null | undefined {
    const { exactly, loosely } = this.told;
    return exactly.has(heading) ? exactly.get(heading) : loosely.get(looseHeading(heading));
  }

  /**
   * "Artist" stands for an artist's obvious name, or for a key. In JSON, the relation's exact name is always its key.
   */
  private findAmong(headings: readonly string[], heading: string, table: boolean): Meaning | undefined {
    const meaning = this.find(heading);
    const named = this.names.find(({ relation }) => looseHeading(relation.name) === looseHeading(heading));
    const name = named && obviousName(named.relation);
    if (!name || this.toldOf(heading) || (!table && heading === name.relation.name)) return meaning;
    const [column, second] = name.relation.foreignKey;
    if (second) return meaning ?? name;
    if (meaning !== column || [column?.name, column?.dbName].includes(heading)) return meaning;
    const others = headings.flatMap((other) => (other !== heading && this.find(other)) || []);
    const isNamedElsewhere = others.some((other) => "relation" in other && other.relation === name.relation);
    return isNamedElsewhere ? meaning : { ...name, orKey: !others.some((other) => other === column) };
  }

  private find(heading: string): Meaning | undefined {
    const name = this.toldOf(heading) ?? heading;
    const spelt = readName(this.names, name);
    if (spelt) return spelt;
    const alike = this.loose.get(looseHeading(name));
    if (alike) return alike.length === 1 ? alike[0] : alike.find((column) => column.name === name);
    return this.counts.has(looseHeading(name)) ? { leftOutBecause: "it counts related rows" } : this.findRelated(name);
  }

  private findRelated(name: string): Meaning | undefined {
    const { via: [first, further] = [], end } = findRelatedPath(this.model, name) ?? {};
    if (!first || !end) return undefined;
    const passedOver = { leftOutBecause: `it belongs to the related ${first.target.name}` };
    if (further) return passedOver;
    const foreignKey = this.columns.find((column) => first.references[first.foreignKey.indexOf(column)] === end);
    return (
      foreignKey ?? this.names.find(({ relation, columns }) => relation === first && columns[0] === end) ?? passedOver
    );
  }
}

const MAX_NOTICES = 50;

/** A count's own name, and the dashboard's headings for it, which call a join table's rows after its far side. */
function countHeadings(name: string, relation: Relation): string[] {
  const far = toOneRelations(relation.target).flatMap((side) => [pluralize(side.name), relation.name + side.name]);
  return [name, ...[relation.name, ...far].map((rows) => `number of ${rows}`)].map(looseHeading);
}

function textOf(meaning: Column | RelatedName): string {
  return "relation" in meaning ? nameText(meaning) : meaning.name;
}
