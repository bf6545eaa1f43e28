import { naiveFilter, type Links } from "./naiveFilter.js";

/** A field resolver that answers from arrays in the plainest way. It shares no code with Facet. */
export function naiveResolver(tables, shapes, links: Links) {
  const { related, matches } = naiveFilter(tables, shapes, links);

  /** A term that names no direction, as an unset or null variable leaves it, has every row alike. */
  function sortValue(model, row, term) {
    const [[name, inner] = []] = Object.entries(term);
    if (!inner) return [null];
    if (typeof inner === "string") return [row?.[name] ?? null, inner];
    return sortValue(links[model][name][0], row && related(model, row, name)[0], inner);
  }

  function list(model, rows, { where, orderBy }) {
    return rows
      .filter((row) => matches(model, row, where))
      .sort((x, y) => {
        for (const term of [...(orderBy ?? []), { [shapes[model].key]: "asc" }]) {
          const [[a, direction], [b]] = [sortValue(model, x, term), sortValue(model, y, term)];
          if (a !== b) return (b === null || (a !== null && a < b) ? -1 : 1) * (direction === "asc" ? 1 : -1);
        }
        return 0;
      });
  }

  function answer(model, rows, suffix, args) {
    const found = list(model, rows, args);
    if (suffix === "Count") return found.length;
    if (suffix !== "Connection") return found.slice(args.skip ?? 0).slice(0, args.take ?? Infinity);
    const backward = typeof args.last === "number";
    const nodes = backward
      ? found.slice(Math.max(0, found.length - args.last))
      : found.slice(0, args.first ?? Infinity);
    const more = nodes.length < found.length;
    const pageInfo = { hasNextPage: more && !backward, hasPreviousPage: more && backward };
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
    if (link === undefined) return source[fieldName === "excerpt" ? "body" : fieldName];
    return link[3] ? answer(link[0], related(type, source, name), suffix, args) : related(type, source, name)[0];
  };
}
