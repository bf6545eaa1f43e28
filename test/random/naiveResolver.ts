/** Relations as `[target, own column, target's column, is a list]`. */
export type Links = Record<string, Record<string, [string, string, string, boolean]>>;

const not = (truth) => (truth === null ? null : !truth);
const all = (truths) => (truths.includes(false) ? false : truths.includes(null) ? null : true);
const any = (truths) => not(all(truths.map(not)));

function test(value, word, operand, mode) {
  if (operand === null) return (value === null) === (word === "equals");
  if (Array.isArray(operand) && operand.length === 0) return word === "notIn";
  if (value === null) return null;
  const [a, b] = mode === "insensitive" ? [value.toLowerCase(), operand.toLowerCase()] : [value, operand];
  const tests = {
    equals: () => a === b,
    not: () => a !== b,
    in: () => b.includes(a),
    notIn: () => !b.includes(a),
    lt: () => a < b,
    lte: () => a <= b,
    gt: () => a > b,
    gte: () => a >= b,
    contains: () => a.includes(b),
    startsWith: () => a.startsWith(b),
    endsWith: () => a.endsWith(b),
  };
  return tests[word]();
}

/** A field resolver that answers from arrays in the plainest way, with SQL's treatment of null. It shares no code with Facet. */
export function naiveResolver(tables, shapes, links: Links) {
  function related(model, row, name) {
    const [target, own, theirs] = links[model][name];
    return tables[target].filter((other) => row[own] !== null && other[theirs] === row[own]);
  }

  function matches(model, row, where) {
    return all(
      Object.entries<any>(where ?? {}).flatMap(([name, condition]) => {
        if (["AND", "OR", "NOT"].includes(name)) {
          const truths = condition.map((part) => matches(model, row, part));
          return [name === "OR" ? any(truths) : all(name === "NOT" ? truths.map(not) : truths)];
        }
        const { mode, ...words } = condition;
        return Object.entries(words).map(([word, operand]) => {
          if (!(name in links[model])) return test(row[name], word, operand, mode);
          const truths = related(model, row, name).map((other) => matches(links[model][name][0], other, operand));
          if (word === "every") return !truths.includes(false);
          if (word === "some" || word === "none") return truths.includes(true) === (word === "some");
          const exists = truths.length > 0 && truths[0];
          return (word === "is") === (operand !== null) ? exists : not(exists);
        });
      }),
    );
  }

  function sortValue(model, row, term) {
    const [[name, inner]] = Object.entries(term);
    if (typeof inner === "string") return [row?.[name] ?? null, inner];
    return sortValue(links[model][name][0], row && related(model, row, name)[0], inner);
  }

  function list(model, rows, { where, orderBy = [] }) {
    return rows
      .filter((row) => matches(model, row, where) === true)
      .sort((x, y) => {
        for (const term of [...orderBy, { [shapes[model].key]: "asc" }]) {
          const [[a, direction], [b]] = [sortValue(model, x, term), sortValue(model, y, term)];
          if (a !== b) return (b === null || (a !== null && a < b) ? -1 : 1) * (direction === "asc" ? 1 : -1);
        }
        return 0;
      });
  }

  function answer(model, rows, suffix, args) {
    const found = list(model, rows, args);
    if (suffix === "Count") return found.length;
    if (suffix !== "Connection") return found.slice(args.skip ?? 0).slice(0, args.take);
    const nodes = "last" in args ? found.slice(Math.max(0, found.length - args.last)) : found.slice(0, args.first);
    const more = nodes.length < found.length;
    const pageInfo = { hasNextPage: more && "first" in args, hasPreviousPage: more && "last" in args };
    return { nodes, edges: nodes.map((node) => ({ node })), totalCount: found.length, pageInfo };
  }

  return (source, args, _, { parentType: { name: type }, fieldName }) => {
    const [, name, suffix] = /^(.*?)(Count|Connection)?$/.exec(fieldName);
    if (type === "Query") {
      const [model, { one, key }] = Object.entries<any>(shapes).find(([, shape]) =>
        [shape.one, shape.many].includes(name),
      );
      return name === one
        ? tables[model].find((row) => row[key] === args[key])
        : answer(model, tables[model], suffix, args);
    }
    const link = links[type]?.[name];
    if (link === undefined) return source[fieldName];
    return link[3] ? answer(link[0], related(type, source, name), suffix, args) : related(type, source, name)[0];
  };
}
