import { asList, FacetError, type Column, type Row } from "@facet/model";
import type { Selection } from "@facet/select";

/** The row of an event, unless the caller is to be shown a value of it that its enum has since lost, which GraphQL cannot send. */
export function withKnownLabels(
  { model, layout }: Selection,
  node: Row | Promise<Row | null>,
): Row | Promise<Row | null> {
  if (!model.recording?.doubtful.length) return node;
  return Promise.resolve(node).then((row) => {
    const lost = row && layout.columns.find((column) => holdsLostLabel(column, row));
    if (!lost) return row;
    throw new FacetError(
      "CONFLICT",
      `This change left ${model.name}.${lost.name} with a value that its enum has since lost. Read the row afresh. The stream goes on.`,
    );
  });
}

function holdsLostLabel({ type, property, enumValues }: Column, row: Row): boolean {
  const isLost = (value: unknown): boolean =>
    typeof value === "string" && !enumValues.some(({ name }) => name === value);
  return type === "Enum" && asList(row[property]).some(isLost);
}
