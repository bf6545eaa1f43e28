/** Follows a connection's cursors to its end, in either direction, and returns the nodes in order. */
export async function walkPages(
  api,
  field: string,
  args: string,
  fields: string,
  { size = 2, backward = false, key = undefined } = {},
) {
  const [count, cursor, more, edge] = backward
    ? ["last", "before", "hasPreviousPage", "startCursor"]
    : ["first", "after", "hasNextPage", "endCursor"];
  const query = `query($cursor: String) { page: ${field}(${args} ${count}: ${size}, ${cursor}: $cursor) { nodes { ${fields} } pageInfo { ${more} ${edge} } } }`;
  let nodes = [];
  for (let pages = 0, at = null; pages < 200; pages++) {
    const { page } = await api.data(query, { cursor: at }, key);
    nodes = backward ? [...page.nodes, ...nodes] : [...nodes, ...page.nodes];
    if (!page.pageInfo[more]) return nodes;
    at = page.pageInfo[edge];
  }
  throw new Error(`The pages of ${field}(${args}) do not end.`);
}
