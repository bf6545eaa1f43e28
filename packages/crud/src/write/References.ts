import {
  isPlainObject,
  or,
  RowError,
  type Column,
  type FacetError,
  type Filter,
  type Relation,
  type Row,
} from "@facet/model";
import type { Access, ModelDescription } from "@facet/model";
import { equals, findByKeys, through, type ReadScope } from "@facet/select";

/** A condition that a row must meet once it is written, and the error if it does not. */
export interface Test {
  readonly filter: Filter;
  refusal(): FacetError;
}

/**
 * The foreign keys that a caller has written, which may not point at a row that it cannot read. Each is checked as soon
 * as it is whole: hooks, enclosing rows and the database's defaults can all supply a part of it.
 */
export class References {
  private readonly relations: readonly Relation[];
  private readonly checked = new Map<Relation, readonly unknown[]>();

  constructor(
    private readonly access: Access,
    model: ModelDescription,
    private readonly path: string,
    private readonly given: readonly Row[],
  ) {
    const written = ({ property }: Column): boolean => given.some((row) => property in row);
    this.relations = model.relations.filter((one) => one.foreignKey.some(written) && access.related(one) !== true);
  }

  /** Checks the keys that these rows make whole, unless they were checked with the same values. */
  async check(scope: ReadScope, rows: readonly Row[], before?: Row): Promise<void> {
    const checks = this.relations.map(async (relation) => {
      const { foreignKey, references, target } = relation;
      const keys = rows.map((row) => foreignKey.map((column) => valueOf(column, row, before)));
      const [values, known] = [keys.flat(), this.checked.get(relation)];
      if (known?.every((value, at) => value === values[at])) return;
      // A key that a hook has wholly replaced is the project's own choice.
      const replaced =
        rows.length === 1 && foreignKey.every(({ property }) => !isKept(property, this.given[0], rows[0]));
      const isOpen = (key: unknown[]): boolean => !key.includes(null) && key.includes(undefined);
      if (!replaced && keys.some(isOpen)) this.checked.delete(relation);
      else this.checked.set(relation, values);
      const whole = replaced ? [] : keys.filter((key) => !key.includes(null) && !key.includes(undefined));
      const wanted = whole.map((key) => Object.fromEntries(references.map(({ property }, at) => [property, key[at]])));
      const found = await findByKeys(scope, target, references, wanted, this.access.related(relation));
      if (found.includes(undefined)) throw this.refusal(relation);
    });
    // The first relation's error is told, whichever statement answers first.
    for (const outcome of await Promise.allSettled(checks)) if (outcome.status === "rejected") throw outcome.reason;
  }

  /** The keys that only the database could complete. */
  get remaining(): Test[] {
    const open = this.relations.filter((relation) => !this.checked.has(relation));
    return open.map((relation) => ({
      filter: or([
        ...relation.foreignKey.map((column) => equals(column, null)),
        through(relation, this.access.related(relation)),
      ]),
      refusal: () => this.refusal(relation),
    }));
  }

  /** It is the refusal for a missing row. */
  private refusal({ target, foreignKey }: Relation): FacetError {
    const names = foreignKey.filter(({ exposed }) => exposed).map(({ name }) => name);
    return new RowError("BAD_USER_INPUT", `There is no such ${target.name}.`, names).at(this.path);
  }
}

function isKept(property: string, given: Row = {}, row: Row = {}): boolean {
  return property in given && given[property] === row[property];
}

/** Undefined where the value is yet to be supplied or worked out. */
function valueOf({ property }: Column, row: Row, before: Row | undefined): unknown {
  const value = row[property] === undefined ? before?.[property] : row[property];
  return isPlainObject(value) ? undefined : value;
}
