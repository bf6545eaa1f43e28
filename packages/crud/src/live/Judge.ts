import { and, asList, isPlainObject, not } from "@facet/model";
import type { Change, Column, Filter, ModelDescription, Relation, Row, Where } from "@facet/model";
import { delegateOf, keysFilter, keyText, linkedTo, whereArgs } from "@facet/select";
import DataLoader from "dataloader";
import type { Runtime } from "../context/RequestContext.js";
import { allOf, anyOf, columnMatches, negate, Undecidable, type Truth } from "./columnMatches.js";

/**
 * Tests filters against the rows of one batch of changes. A deleted row cannot be asked about in SQL, so filters are
 * evaluated here, on what history recorded. Every subscriber shares the batch's judge, and with it the few reads.
 */
export class Judge {
  private readonly loaders = new Map<readonly Column[], DataLoader<Row, Row | undefined, string>>();
  private readonly lastStates = new Map<string, Promise<Row | undefined>>();

  constructor(private readonly runtime: Runtime) {}

  /** The row must have been readable as the change left it, and be so still if it is still there. */
  async admits({ model, kind, row }: Change, rule: Filter, where: Filter): Promise<boolean> {
    try {
      const current = kind === "DELETED" || rule === true ? undefined : await this.current(model, model.key, row);
      if (current && (await this.matches(model, current, rule)) !== true) return false;
      return (await this.matches(model, current ? { ...current, ...row } : row, and(rule, where))) === true;
    } catch (error) {
      if (error instanceof Undecidable) return false;
      throw error;
    }
  }

  private async matches(model: ModelDescription, row: Row, filter: Filter): Promise<Truth> {
    if (typeof filter === "boolean") return filter;
    const truths: Truth[] = [];
    for (const [property, value] of Object.entries(filter)) {
      const field = model.properties.get(property);
      if (value === undefined) continue;
      if (field?.kind === "column") truths.push(columnMatches(field, row[property], value));
      else if (field) truths.push(await this.relationMatches(field, row, value));
      else {
        const parts = await Promise.all(asList(value).map((part) => this.matches(model, row, part as Where)));
        truths.push(property === "OR" ? anyOf(parts) : allOf(property === "NOT" ? parts.map(negate) : parts));
      }
    }
    return allOf(truths);
  }

  private async relationMatches(relation: Relation, row: Row, value: unknown): Promise<Truth> {
    const worded = isPlainObject(value) && (relation.list || "is" in value || "isNot" in value);
    const truths: Truth[] = [];
    for (const [word, inner] of Object.entries(worded ? value : { is: value })) {
      const filter: Filter = inner === null || Object.keys(inner as Where).length === 0 || (inner as Where);
      const exists = await this.related(relation, row, word === "every" ? not(filter) : filter);
      const wantsOne = inner === null ? word === "isNot" : word === "some" || word === "is";
      truths.push(wantsOne ? exists : negate(exists));
    }
    return allOf(truths);
  }

  private async related(relation: Relation, row: Row, filter: Filter): Promise<Truth> {
    const { target, foreignKey, references, opposite } = relation;
    if ([...foreignKey, ...opposite.references].some(({ property }) => row[property] === undefined))
      throw new Undecidable();
    if (foreignKey.length === 0) {
      const where = whereArgs(and(linkedTo(relation, row), filter));
      return (await delegateOf(this.runtime.primary, target).count({ ...where, take: 1 })) > 0;
    }
    const values = foreignKey.map(({ property }) => row[property]);
    if (values.includes(null)) return false;
    const key = Object.fromEntries(references.map(({ property }, index) => [property, values[index]]));
    const related = (await this.current(target, references, key)) ?? (await this.lastState(relation, key));
    if (related === undefined) throw new Undecidable();
    return this.matches(target, related, filter);
  }

  /** A row that went with a cascade is judged by what its parent last held. */
  private lastState({ target, references }: Relation, key: Row): Promise<Row | undefined> | undefined {
    if (!target.history || !target.key.every((column) => references.includes(column))) return undefined;
    const name = `${target.name} ${keyText(target.key, key)}`;
    if (!this.lastStates.has(name)) this.lastStates.set(name, this.runtime.feed.lastState(target, key));
    return this.lastStates.get(name);
  }

  private current(model: ModelDescription, key: readonly Column[], row: Row): Promise<Row | undefined> {
    let loader = this.loaders.get(key);
    if (loader === undefined) {
      const cacheKeyFn = (one: Row): string => keyText(key, one);
      const read = async (wanted: readonly Row[]): Promise<(Row | undefined)[]> => {
        const rows = await delegateOf(this.runtime.primary, model).findMany(whereArgs(keysFilter(key, wanted)));
        const byKey = new Map(rows.map((found) => [cacheKeyFn(found), found]));
        return wanted.map((one) => byKey.get(cacheKeyFn(one)));
      };
      this.loaders.set(key, (loader = new DataLoader(read, { cacheKeyFn })));
    }
    return loader.load(row);
  }
}
