import { print } from "graphql";
import { asJson, naiveFilter, type Links } from "./naiveFilter.js";
import { FIRST_NEW_ID } from "./replaceRows.js";

/** What a table demands of its rows. A column without an entry in `defaults` starts as null. */
export interface Constraints {
  required: string[];
  unique?: string[];
  defaults?: Record<string, unknown>;
  /** What becomes of the row when the one that it refers to is deleted. */
  onDelete?: "cascade" | "clear" | "refuse";
}

/** What the naive model throws for a write that the API must refuse. */
export class Refusal extends Error {}

function demand(holds: unknown, reason: string) {
  if (!holds) throw new Refusal(reason);
}

/** Whether a null stands where a filter gives it no meaning, or leaves a part empty. */
function hasIdleNull(where, toMany: string[]) {
  return Object.entries(where ?? {}).some(([word, value]) => {
    if (value === null)
      return /^(AND|OR|NOT|some|every|none|in|notIn|has|[lg]te?|contains|\w+With)$/.test(word) || toMany.includes(word);
    return typeof value === "object" && !["equals", "not", "has"].includes(word) && hasIdleNull(value, toMany);
  });
}

/** Runs one derived mutation on arrays of rows. It gives the answer, the tables that it is read from, and the new tables. */
export function naiveWrite(
  before,
  { tables, shapes, links, constraints }: { tables; shapes; links: Links; constraints: Record<string, Constraints> },
  args,
  info,
) {
  const [, verb, noun] = /^([a-z]+)(.*)$/.exec(info.fieldName);
  const model = Object.keys(shapes).find((name) =>
    [name, shapes[name].many].some((one) => one.toLowerCase() === noun.toLowerCase()),
  );
  const { key } = shapes[model];
  const { required, defaults } = constraints[model];
  const after = asJson(before);
  const { matches } = naiveFilter(before, shapes, links);

  for (const data of [args.data].flat())
    for (const name of required) demand(data?.[name] !== null, `${name} cannot be null.`);
  const where = info.fieldNodes[0].arguments.find(({ name }) => name.value === "where")?.value;
  const inside = where?.kind === "ObjectValue" ? (print(where).match(/(?<=\$)\w+/g) ?? []) : [];
  demand(
    inside.every((name) => name in info.variableValues),
    "A variable in the filter is unset.",
  );
  const toMany = Object.values<any>(shapes).flatMap((shape) => Object.keys(shape.toMany ?? {}));
  demand(!hasIdleNull(args.where, toMany), "The filter has a null that means nothing.");

  function create(data) {
    const blank = Object.fromEntries(Object.keys(tables[model][0]).map((name) => [name, null]));
    const row = { ...blank, ...defaults, ...asJson(data) };
    if (key === "id") row.id ??= after.nextId[model] = (after.nextId[model] ?? FIRST_NEW_ID - 1) + 1;
    after[model].push(row);
    return row;
  }

  function remove(from: string, rows) {
    after[from] = after[from].filter((row) => !rows.includes(row));
    for (const [target, own, theirs, isList] of Object.values(links[from])) {
      const children = isList ? after[target].filter((child) => rows.some((row) => row[own] === child[theirs])) : [];
      const { onDelete } = constraints[target];
      if (children.length > 0 && onDelete === "cascade") remove(target, children);
      if (onDelete === "clear") for (const child of children) child[theirs] = null;
    }
  }

  function write() {
    const bulk = noun !== model;
    if (verb === "create") return [args.data].flat().map(create);
    const sought = after[model].filter((row) => bulk || row[key] === args[key]);
    if (verb === "upsert" && sought.length === 0) return [create({ ...args.create, [key]: args[key] })];
    const rows = sought.filter((row) => matches(model, row, args.where));
    demand(bulk || rows.length === 1, "The row is missing, or fails its guard.");
    if (verb !== "delete") return rows.map((row) => Object.assign(row, asJson(args.data ?? args.update)));
    remove(model, rows);
    return rows;
  }

  const rows = write();
  for (const name of Object.keys(shapes)) checkTable(after, name, shapes[name].key, constraints[name], links);
  return {
    answer: noun === model ? rows[0] : { count: rows.length },
    shown: verb === "delete" ? before : after,
    after,
  };
}

function checkTable(tables, model: string, key: string, { required, unique = [] }: Constraints, links: Links) {
  const rows = tables[model];
  for (const name of required)
    demand(
      rows.every((row) => row[name] !== null),
      `${name} is missing.`,
    );
  for (const name of [key, ...unique])
    demand(new Set(rows.map((row) => row[name])).size === rows.length, `${name} is taken.`);
  for (const [target, own, theirs, isList] of Object.values(links[model])) {
    const refers = (row) => row[own] === null || tables[target].some((other) => other[theirs] === row[own]);
    demand(isList || rows.every(refers), `${own} refers to no row.`);
  }
}
