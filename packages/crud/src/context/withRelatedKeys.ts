import { asList, isPlainObject, type ModelDescription, type Row } from "@facet/model";

/**
 * Runs a call so that each related row of its result has its key, which is how the rows that a resolver chose are found
 * again. A key that the call did not select is not enumerable, so the result still looks as Prisma's would.
 */
export function withRelatedKeys<T>(model: ModelDescription, args: Row, run: (args: Row) => Promise<T>): Promise<T> {
  const keyed = addKeysBelow(model, args);
  if (keyed === args) return run(args);
  return run(keyed).then((result) => {
    hideKeysBelow(model, args, result);
    return result;
  });
}

interface Nested {
  readonly property: string;
  readonly target: ModelDescription;
  readonly args: Row;
}

function nestedIn(model: ModelDescription, { select, include }: Row): Nested[] {
  return Object.entries(select ?? include ?? {}).flatMap(([property, args]) => {
    const field = model.properties.get(property);
    return field?.kind === "relation" && isPlainObject(args) ? { property, target: field.target, args } : [];
  });
}

function unselectedKeys({ target, args }: Nested): string[] {
  const { select } = args;
  return isPlainObject(select) ? target.key.map(({ property }) => property).filter((name) => !select[name]) : [];
}

/** The very same arguments, if they lack nothing. */
function addKeysBelow(model: ModelDescription, args: Row): Row {
  const word = args.select ? "select" : "include";
  let keyed = args;
  for (const nested of nestedIn(model, args)) {
    let inner = addKeysBelow(nested.target, nested.args);
    for (const name of unselectedKeys(nested)) inner = { ...inner, select: { ...(inner.select as Row), [name]: true } };
    if (inner !== nested.args) keyed = { ...keyed, [word]: { ...(keyed[word] as Row), [nested.property]: inner } };
  }
  return keyed;
}

function hideKeysBelow(model: ModelDescription, args: Row, result: unknown): void {
  const rows = asList(result).filter(isPlainObject);
  for (const nested of nestedIn(model, args)) {
    const related = rows.flatMap((row) => row[nested.property]).filter(isPlainObject);
    for (const name of unselectedKeys(nested))
      for (const row of related) Object.defineProperty(row, name, { enumerable: false });
    hideKeysBelow(nested.target, nested.args, related);
  }
}
