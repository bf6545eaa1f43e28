import { ValueProblem, type Column, type ModelDescription, type Relation } from "@facet/model";
import { endsOf, readPath, toOneRelations, type FieldPath } from "../fieldPaths.js";
import { transferableColumns } from "../transferableColumns.js";
import { looseHeading, looseName } from "./looseName.js";

/** Columns of a related row, whose values, joined by a space, are what a cell calls that row. */
export interface RelatedName {
  readonly relation: Relation;
  readonly columns: readonly Column[];
  /** Whether a cell may hold a row's key in the place of its name. */
  readonly orKey?: boolean;
}

const NAME_TYPES: readonly string[] = ["String", "Int", "BigInt"];

/** The text column that is called like its model, as `City.city` is. */
export function namesakeOf(model: ModelDescription): Column | undefined {
  return transferableColumns(model).find(
    ({ name, type, list }) => type === "String" && !list && looseName(name) === looseName(model.name),
  );
}

/** What a cell under the relation's own heading calls a row, where that is plain and is not its key anyway. */
export function obviousName(relation: Relation): RelatedName | undefined {
  const columns = namingColumns(relation.target);
  const { references, target } = relation;
  if (columns.length === 0 || columns.some((column) => references.includes(column))) return undefined;
  if (references.some(({ type }) => !NAME_TYPES.includes(type))) return undefined;
  // The heading may hold only keys, which a caller who may not search by these fields must still be able to give.
  const isRestricted = [relation, ...columns, ...references].some(({ rules, guarded }) => rules.read || guarded);
  return isRestricted && columns[0] !== namesakeOf(target) ? undefined : { relation, columns };
}

function namingColumns(model: ModelDescription): Column[] {
  const texts = model.columns.filter(({ exposed, list, type }) => exposed && !list && type === "String");
  const called = (...names: string[]): Column[] =>
    names.flatMap((name) => texts.filter((column) => looseName(column.name) === looseName(name))).slice(0, 1);
  const label = [model.served?.dashboard?.label ?? []].flat();
  const person = [...called("firstName", "givenName"), ...called("lastName", "familyName", "surname")];
  const declared = label.flatMap((name) => called(name));
  const candidates = [
    called(model.name),
    declared.length === label.length ? declared : [],
    called("name", `${model.name}Name`, "fullName", "displayName"),
    person.length === 2 ? person : [],
    called("title", `${model.name}Title`, "label"),
  ];
  const named = texts.filter(({ name }) => looseName(name).endsWith("name"));
  const others = texts.filter((column) => !model.key.includes(column));
  return candidates.find((columns) => columns.length > 0) ?? [named, others].find(({ length }) => length === 1) ?? [];
}

/** Every column by which an import can find a related row. */
export function relatedNames(model: ModelDescription): RelatedName[] {
  const own = transferableColumns(model);
  return toOneRelations(model)
    .filter(({ foreignKey }) => foreignKey.length > 0 && foreignKey.every((column) => own.includes(column)))
    .flatMap((relation) =>
      relation.target.columns
        .filter(({ exposed, list, type }) => exposed && !list && NAME_TYPES.includes(type))
        .filter((column) => !relation.references.includes(column))
        .map((column) => ({ relation, columns: [column] })),
    );
}

/** As `--map` spells it: `customer.firstName+lastName`. */
export function nameText({ relation, columns }: RelatedName): string {
  return `${relation.name}.${columns.map(({ name }) => name).join("+")}`;
}

/** The reverse of `nameText`. */
export function readName(all: readonly RelatedName[], text: string): RelatedName | undefined {
  const [, relation, rest = ""] = /^([^.]+)\.(.+)$/.exec(text) ?? [];
  const parts = rest.split("+").map((part) => all.find((one) => nameText(one) === `${relation}.${part}`));
  const [first] = parts;
  if (!first || parts.includes(undefined)) return undefined;
  return { relation: first.relation, columns: parts.flatMap((part) => part?.columns ?? []) };
}

/** The path through relations that a heading such as `Album artist name` stands for, if there is just one. */
export function findRelatedPath(model: ModelDescription, heading: string): FieldPath | undefined {
  const exact = heading.includes(".") ? readPath(model, heading) : undefined;
  if (exact && !(exact instanceof ValueProblem)) return exact;
  const [path, rival] = pathsOnFrom(model, looseHeading(heading), []);
  return rival ? undefined : path;
}

const MAX_STEPS = 3;

function pathsOnFrom(model: ModelDescription, loose: string, via: readonly Relation[]): FieldPath[] {
  if (via.length === MAX_STEPS) return [];
  return toOneRelations(model).flatMap((relation) => {
    const step = looseName(relation.name);
    if (!loose.startsWith(step)) return [];
    const [rest, further] = [loose.slice(step.length), [...via, relation]];
    const namesake = rest === "" && namesakeOf(relation.target);
    if (namesake) return [{ via: further, end: namesake }];
    const ends = [...endsOf(relation.target)].filter(([name]) => looseName(name) === rest);
    return ends.length > 0
      ? ends.map(([, end]) => ({ via: further, end }))
      : pathsOnFrom(relation.target, rest, further);
  });
}
