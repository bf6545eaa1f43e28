import { badInput, checkValue, joinPath, sqlText, ValueProblem, valueToText } from "@facet/model";
import type { Access, Column, ModelDescription, Row } from "@facet/model";
import type { KeyValues } from "@facet/write";

/** A row that is created because none was found gets the key that it was sought by, unless the caller may not choose that. */
export function withKey(
  model: ModelDescription,
  data: Row,
  { key, values }: KeyValues,
  access: Access,
  path: string,
): Row {
  const completed = { ...data };
  for (const column of key) {
    const { property, name } = column;
    const own = data[property] ?? undefined;
    if (own !== undefined && !isSameKey(column, own, values[property])) {
      throw badInput({
        [joinPath(path, name)]: `Must be the key's own value, ${valueToText(column, values[property])}.`,
      });
    }
    const linked = model.relations.some(
      (relation) => relation.property in data && relation.foreignKey.includes(column),
    );
    if (!linked && !(column.autoincrement && access.writable(column) === false)) completed[property] = values[property];
  }
  return completed;
}

/** Whether the two are spellings of one value. Where they may be, the key's own is what is written. */
function isSameKey(column: Column, own: unknown, sought: unknown): boolean {
  const spelling = (value: unknown): string => {
    const checked = checkValue(column, value);
    const text = checked instanceof ValueProblem ? "" : sqlText(column, checked);
    return column.nativeType === "Citext" ? text.toLowerCase() : column.nativeType === "Char" ? text.trimEnd() : text;
  };
  return spelling(own) === spelling(sought);
}
