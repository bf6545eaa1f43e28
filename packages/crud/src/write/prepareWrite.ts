import {
  and,
  asList,
  badInput,
  hasCode,
  isPlainObject,
  joinPath,
  refusal,
  validateColumns,
  ValueProblem,
} from "@facet/model";
import type { Access, Column, FacetError, FieldProblems, Filter, ModelDescription, Relation, Row } from "@facet/model";
import { DbNull, JsonNull } from "@prisma/client/runtime/client";
import { callersColumns, withoutOwnTenant } from "./callersColumns.js";
import { ColumnOperation } from "./ColumnOperation.js";
import { soughtRow, uniqueFilter, type Sought } from "./uniqueFilter.js";

/** The checked data for one row, and for the rows nested in it. */
export interface Write {
  readonly model: ModelDescription;
  readonly path: string;
  readonly columns: Row;
  /** What a new row gets from its caller. These are the project's choice, so no rule for fields or references applies. */
  readonly filled?: Row;
  /** The columns whose new values the database works out, as for `{ increment: 1 }` from hand-written code. */
  readonly computed: readonly Column[];
  /** The API's `increment`, `push` and `merge`, whose columns are not among `columns`. */
  readonly operations: readonly ColumnOperation[];
  /** What the row must satisfy: its model's rule for the action, and the rules of the fields that are written. */
  readonly rule: Filter;
  readonly nested: readonly NestedWrite[];
}

export type NestedWrite = { readonly relation: Relation; readonly path: string } & (
  | { readonly kind: "create"; readonly write: Write }
  | { readonly kind: "update"; readonly write: Write; readonly target: Filter }
  | { readonly kind: "connect" | "disconnect" | "delete"; readonly target: Filter }
  /** A caller who may not create the row can still connect one that is there. */
  | { readonly kind: "connectOrCreate"; readonly write: Write | FacetError; readonly sought: Sought }
  /** Disconnects every row but these. */
  | { readonly kind: "keep"; readonly targets: readonly Filter[] }
);

type WriteAction = "create" | "update";

/** The data for one row, in Prisma's names, and where errors say that it came from. */
export interface WriteInput {
  readonly action: WriteAction;
  readonly data: Row;
  readonly path: string;
}

/** The order in which a relation's writes run: first what makes room. */
const WORDS = ["set", "disconnect", "delete", "update", "connect", "connectOrCreate", "create"];

/** Checks all of the data before anything is written, so that one error names every invalid value. */
export async function prepareWrites(
  access: Access,
  model: ModelDescription,
  inputs: readonly WriteInput[],
): Promise<Write[]> {
  const preparation = new Preparation(access);
  const writes: Write[] = [];
  for (const { action, data, path } of inputs) writes.push(await preparation.row(model, action, data, path));
  if (Object.keys(preparation.problems).length > 0) throw badInput(preparation.problems);
  return writes;
}

/** The rule for writing these fields, or a refusal where it allows no row at all. */
export function writeRule(
  access: Access,
  model: ModelDescription,
  action: WriteAction | "delete",
  fields: readonly (Column | Relation)[] = [],
): Filter {
  const rows = !model.view && access.rows(model, action);
  if (rows === false) throw refusal(access.caller, `${action} ${model.name} rows`);
  const rules = new Set([rows]);
  const add = (field: Column | Relation): void => {
    const rule = access.writable(field);
    if (rule === false) throw refusal(access.caller, `write ${model.name}.${field.name}`);
    rules.add(rule);
  };
  for (const field of fields) {
    add(field);
    // A relation and its foreign key are two ways to write one thing, so each answers to the other's rule.
    if (field.kind === "relation") field.foreignKey.forEach(add);
    else for (const relation of model.relations) if (relation.foreignKey.includes(field)) add(relation);
  }
  return and(...rules);
}

class Preparation {
  readonly problems: FieldProblems = {};
  private readonly rules: Filter[] = [];

  constructor(private readonly access: Access) {}

  async row(model: ModelDescription, action: WriteAction, input: Row, path: string, via?: Relation): Promise<Write> {
    const data = withoutOwnTenant(this.access, model, input, action);
    const given = Object.entries(data).flatMap(([property, value]) => {
      const field = model.properties.get(property);
      if (field === undefined)
        throw new Error(`The Prisma model ${model.prismaName} has no field ${property} to write.`);
      return value === undefined ? [] : [{ field, value }];
    });
    const fields = given.map(({ field }) => field);
    const rule = this.shared(writeRule(this.access, model, action, via ? [...fields, via] : fields));

    const values = new Map<Column, unknown>();
    const prismaOperations: Row = {};
    const operations: ColumnOperation[] = [];
    const nested: NestedWrite[] = [];
    for (const { field, value } of given) {
      const at = joinPath(path, field.name);
      if (via && (field === via ? !via.list : field.kind === "column" && via.foreignKey.includes(field))) {
        this.problems[at] = "Is set by the row that this one is nested in. Leave it out.";
      } else if (field.kind === "column" && field.sql) {
        this.problems[at] = "Is an @Sql field, which cannot be written. Leave it out.";
      } else if (field === model.softDelete && value !== null) {
        this.problems[at] = "Is set by deleting the row. Leave it out.";
      } else if (field.kind === "relation") {
        const twin = field.foreignKey.find((column) => fields.includes(column));
        if (twin) this.problems[at] = `Give either this or ${twin.name}, not both.`;
        else nested.push(...(await this.relation(field, action, value, at)));
      } else if (value instanceof ColumnOperation) {
        const checked = value.checked();
        if (checked instanceof ValueProblem) this.problems[value.path] = checked.message;
        else operations.push(checked);
      } else if (isPrismaOperation(field, value)) prismaOperations[field.property] = value;
      else values.set(field, plainValue(field, value));
    }
    const columns = { ...prismaOperations, ...(await validateColumns(model, values, path, this.problems)) };
    const computed = model.columns.filter(({ property, type }) => property in prismaOperations && type !== "Json");
    const own = action === "create" ? callersColumns(this.access, model, data) : undefined;
    const filled = own?.size ? await validateColumns(model, own, path, this.problems) : undefined;
    return { model, path, columns, filled, computed, operations, rule, nested };
  }

  /** One object for rules that are made of the same parts, so that their rows can be tested together. */
  private shared(rule: Filter): Filter {
    const partsOf = (filter: Filter): readonly Filter[] =>
      typeof filter === "object" && filter.kind === "and" ? filter.parts : [];
    const parts = partsOf(rule);
    if (parts.length === 0) return rule;
    const known = this.rules.find((other) => {
      const others = partsOf(other);
      return others.length === parts.length && others.every((part, at) => part === parts[at]);
    });
    if (known === undefined) this.rules.push(rule);
    return known ?? rule;
  }

  private async relation(
    relation: Relation,
    action: WriteAction,
    input: unknown,
    path: string,
  ): Promise<NestedWrite[]> {
    const words: Row = input === null ? { disconnect: action === "update" && !relation.list } : (input as Row);
    const used = Object.keys(words).filter((word) => (words[word] ?? false) !== false);
    const unknown = used.find((word) => !WORDS.includes(word));
    if (unknown) throw new Error(`context.db has no nested ${unknown}. It has: ${WORDS.join(", ")}.`);
    if (!relation.list && used.length > 1) this.problems[path] = `Give just one of ${used.join(", ")}.`;

    const writes: NestedWrite[] = [];
    for (const word of WORDS.filter((candidate) => used.includes(candidate))) {
      const wordPath = joinPath(path, word);
      const items = asList(words[word]).map((item, index) => ({
        item: item as Row | true,
        at: relation.list ? joinPath(wordPath, index) : wordPath,
      }));
      if (word === "set") {
        const targets = items.map(({ item }) => this.target(relation, item));
        writes.push({ relation, path: wordPath, kind: "keep", targets });
      }
      for (const { item, at } of items) writes.push(await this.item(relation, word, item, at));
    }
    return writes;
  }

  private async item(relation: Relation, word: string, item: Row | true, path: string): Promise<NestedWrite> {
    const { target: model, opposite, list } = relation;
    if (word === "create") {
      return { relation, path, kind: word, write: await this.row(model, word, item as Row, path, opposite) };
    }
    if (word === "connectOrCreate") {
      const { where, create } = item as { where: Row; create: Row };
      const sought = soughtRow(model, where, this.access);
      const write = await this.row(model, "create", create, joinPath(path, "create"), opposite).catch(
        (error: unknown) => {
          if (hasCode(error, "FORBIDDEN", "UNAUTHENTICATED")) return error;
          throw error;
        },
      );
      return { relation, path, kind: word, write, sought };
    }
    if (word === "update") {
      const { where, data } = list ? (item as { where: Row; data: Row }) : { where: true as const, data: item as Row };
      const write = await this.row(model, word, data, list ? joinPath(path, "data") : path);
      return { relation, path, kind: word, write, target: this.target(relation, where) };
    }
    if (relation.required && word !== "connect")
      this.problems[path] = `Every ${relation.model.name} must have its ${relation.name}.`;
    const kind = word === "set" ? "connect" : (word as "connect" | "disconnect" | "delete");
    return { relation, path, kind, target: this.target(relation, item) };
  }

  private target(relation: Relation, where: Row | true): Filter {
    return where === true || uniqueFilter(relation.target, where, this.access);
  }
}

/** Prisma's `{ increment: 1 }`, `{ push }` and `JsonNull`, from hand-written code. They are not values to validate. */
function isPrismaOperation(column: Column, value: unknown): boolean {
  return value === JsonNull || (column.type !== "Json" && isPlainObject(value) && !("set" in value));
}

function plainValue(column: Column, value: unknown): unknown {
  if (value === DbNull) return null;
  return column.type !== "Json" && isPlainObject(value) ? value.set : value;
}
