import type { Dice } from "./Dice.js";

/** What the generator knows of a model. `columns` gives the values that filters compare each column with. */
export interface Shape {
  one: string;
  many: string;
  key: string;
  columns: Record<string, readonly (string | number | boolean)[]>;
  computed?: string[];
  toOne?: Record<string, string>;
  toMany?: Record<string, string>;
}

class Word {
  constructor(readonly text: string) {}
  toJSON() {
    return this.text;
  }
}

function literal(value): string {
  if (value instanceof Word) return value.text;
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  if (value === null || typeof value !== "object") return JSON.stringify(value);
  return `{${Object.entries(value)
    .map(([name, item]) => `${name}: ${literal(item)}`)
    .join(", ")}}`;
}

/** A valid query with fragments, aliases, variables, filters, sorting and paging. Half have directives too. */
export function randomOperation(
  dice: Dice,
  shapes: Record<string, Shape>,
  { cursors = false, aggregates = false } = {},
) {
  const variables = {};
  const definitions: string[] = [];
  const fragments: string[] = [];
  const directives = dice.oneIn(2);
  let names = 0;

  function value(type: string, given) {
    if (!dice.oneIn(3)) return literal(given);
    const name = `v${names++}`;
    const byDefault = dice.oneIn(2);
    definitions.push(`$${name}: ${type}${byDefault ? ` = ${literal(given)}` : ""}`);
    if (!byDefault) variables[name] = given;
    return `$${name}`;
  }

  function directive() {
    return directives && dice.oneIn(4)
      ? ` @${dice.pick(["skip", "include"])}(if: ${value("Boolean!", dice.oneIn(2))})`
      : "";
  }

  function columnFilter(values) {
    const sample = dice.pick(values);
    const words = ["equals", "not", "in", "notIn"];
    if (typeof sample !== "boolean") words.push("lt", "lte", "gt", "gte");
    if (typeof sample === "string") words.push("contains", "startsWith", "endsWith");
    const word = dice.pick(words);
    if (word === "in" || word === "notIn") return { [word]: dice.times(0, 3, () => dice.pick(values)) };
    if ((word === "equals" || word === "not") && dice.oneIn(4)) return { [word]: null };
    if (typeof sample === "string" && !/^[lg]t/.test(word) && dice.oneIn(3))
      return { [word]: sample.toUpperCase(), mode: new Word("insensitive") };
    return { [word]: sample };
  }

  function filter(model: string, depth: number) {
    const { columns, toOne = {}, toMany = {} } = shapes[model];
    const kinds = depth === 0 ? [] : ["AND", "OR", "NOT", ...Object.keys(toOne), ...Object.keys(toMany)];
    const parts = dice.times(1, dice.oneIn(3) ? 2 : 1, () => {
      const name = kinds.length > 0 && !dice.oneIn(3) ? dice.pick(kinds) : dice.pick(Object.keys(columns));
      if (name in columns) return [name, columnFilter(columns[name])];
      if (name in toMany) return [name, { [dice.pick(["some", "every", "none"])]: filter(toMany[name], depth - 1) }];
      if (name in toOne)
        return [name, { [dice.pick(["is", "isNot"])]: dice.oneIn(5) ? null : filter(toOne[name], depth - 1) }];
      return [name, dice.times(1, 2, () => filter(model, depth - 1))];
    });
    return Object.fromEntries(parts);
  }

  function order(model: string) {
    const { columns, toOne = {} } = shapes[model];
    const name = dice.pick([...Object.keys(columns), ...Object.keys(toOne)]);
    return { [name]: name in toOne ? order(toOne[name]) : new Word(dice.pick(["asc", "desc"])) };
  }

  function args(model: string, kind: "list" | "connection" | "count", extra: string[] = []) {
    const parts = [...extra];
    if (dice.oneIn(2)) parts.push(`where: ${value(`${model}WhereInput`, filter(model, 2))}`);
    if (kind !== "count" && dice.oneIn(2))
      parts.push(
        `orderBy: ${value(
          `[${model}OrderByInput!]`,
          dice.times(1, 2, () => order(model)),
        )}`,
      );
    const sizes = { list: ["take", "skip"], connection: [dice.pick(["first", "last"])], count: [] }[kind];
    for (const name of sizes)
      if (dice.oneIn(2)) parts.push(`${name}: ${value("Int", dice.below(name === "skip" ? 2 : 5))}`);
    return parts.length > 0 ? `(${parts.join(", ")})` : "";
  }

  /** Only a field without arguments can go without an alias, as it may be selected again. */
  function field(name: string, given: string, below = "") {
    return `${given !== "" || dice.oneIn(5) ? `a${names++}: ` : ""}${name}${given}${directive()} ${below}`;
  }

  function rows(name: string, model: string, depth: number) {
    const kind = dice.pick(["list", "list", "connection", "count"] as const);
    if (kind === "list") return field(name, args(model, kind), selection(model, depth));
    if (kind === "count") return field(`${name}Count`, args(model, kind));
    const parts = dice.times(1, 3, () =>
      dice.pick([
        () => field("nodes", "", selection(model, depth)),
        () => field("edges", "", `{ ${cursors ? "cursor" : ""} ${field("node", "", selection(model, depth))} }`),
        () => field("totalCount", ""),
        () => `pageInfo { hasNextPage hasPreviousPage ${cursors ? "endCursor" : ""} }`,
      ])(),
    );
    return field(`${name}Connection`, args(model, kind), `{ ${parts.join(" ")} }`);
  }

  function selection(model: string, depth: number): string {
    const { columns, computed = [], toOne = {}, toMany = {} } = shapes[model];
    const relations = depth === 0 ? [] : [...Object.keys(toOne), ...Object.keys(toMany)];
    const parts = dice.times(1, 3, () => {
      if (depth > 0 && dice.oneIn(5)) {
        const inner = selection(model, dice.below(depth));
        if (dice.oneIn(2)) return `... ${dice.oneIn(2) ? `on ${model}` : ""}${directive()} ${inner}`;
        const name = `F${names++}`;
        fragments.push(
          dice.oneIn(3)
            ? `fragment ${name} on Node { ... on ${model} ${inner} }`
            : `fragment ${name} on ${model} ${inner}`,
        );
        return `...${name}${directive()}${dice.oneIn(3) ? ` ...${name}` : ""}`;
      }
      if (relations.length === 0 || dice.oneIn(2))
        return field(dice.pick([...Object.keys(columns), ...computed, "__typename"]), "");
      const name = dice.pick(relations);
      return name in toOne ? field(name, "", selection(toOne[name], depth - 1)) : rows(name, toMany[name], depth - 1);
    });
    return `{ ${parts.join(" ")} }`;
  }

  const roots = dice.times(1, 3, () => {
    const model = dice.pick(Object.keys(shapes));
    const { one, many, key, columns } = shapes[model];
    if (dice.oneIn(4)) return field(one, `(${key}: ${literal(dice.pick(columns[key]))})`, selection(model, 2));
    if (!aggregates || !dice.oneIn(4)) return rows(many, model, 2);
    const by = dice.pick(Object.keys(columns));
    return field(
      `${many}Aggregate`,
      args(model, "count", [`groupBy: [${by}]`]),
      `{ key { ${by} } count max { ${key} } }`,
    );
  });
  const head = definitions.length > 0 ? `query(${definitions.join(", ")})` : "";
  return { query: `${head} { ${roots.join(" ")} } ${fragments.join(" ")}`, variables };
}
