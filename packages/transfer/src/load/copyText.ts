import { codecOf, type Column } from "@facet/model";
import { arrayText } from "@facet/select";

export const COPY_NULL = "\\N";

const SPECIAL = /[\\\t\n\r]/;
const ESCAPES: Readonly<Record<string, string>> = { "\\": "\\\\", "\t": "\\t", "\n": "\\n", "\r": "\\r" };

/** A checked value as a field of COPY's text format. */
export function copyText(column: Column, value: unknown): string {
  if (value === null) return COPY_NULL;
  const { toStored } = codecOf(column);
  if (!column.list) return escapeCopy(toStored(column, value));
  return escapeCopy(arrayText((value as unknown[]).map((item) => toStored(column, item))));
}

export function escapeCopy(text: string): string {
  return SPECIAL.test(text) ? text.replace(/[\\\t\n\r]/g, (character) => ESCAPES[character] as string) : text;
}
