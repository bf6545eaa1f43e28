import {
  badInput,
  readOpaqueList,
  textToValue,
  valueToText,
  type Description,
  type ModelDescription,
  type Row,
} from "@facet/model";

/** Relay's global id: the model's name and the row's key. Clients keep these, so the format is fixed. */
export function nodeIdOf(model: ModelDescription, row: Row): string {
  const key = model.key.map((column) => valueToText(column, row[column.property]));
  return Buffer.from(JSON.stringify([model.name, ...key])).toString("base64url");
}

export function readNodeId(models: Description["models"], nodeId: string): { model: ModelDescription; values: Row } {
  const invalid = (): Error => badInput({ nodeId: "Is not the nodeId of any row." });
  const [name, ...texts] = readOpaqueList(nodeId) ?? [];
  const model = models.find((candidate) => candidate.name === name);
  if (model === undefined || texts.length !== model.key.length) throw invalid();
  const values = model.key.map((column, index) => {
    const value = typeof texts[index] === "string" ? textToValue(column, texts[index]) : undefined;
    if (value === undefined) throw invalid();
    return [column.property, value] as const;
  });
  return { model, values: Object.fromEntries(values) };
}
