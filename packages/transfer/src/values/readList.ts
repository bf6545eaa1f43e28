import { parseExactJson, ValueProblem } from "@facet/model";
import type { Convention } from "./Convention.js";

const SEPARATORS = [";", "|", ",", "\n"];
const ITEM = /\s*(?:"([^"\\]*(?:\\.[^"\\]*)*)"\s*|'([^'\\]*(?:\\.[^'\\]*)*)'\s*|([^\s,"'][^,"]*))(?:,|$)/sy;

/** The items of a list in one cell: JSON, as PostgreSQL or Python print it, or with a separator between items. */
export function readList(text: string, separator: Convention<string>): readonly unknown[] | ValueProblem {
  if (/^\[.*\]$|^\{.*\}$/s.test(text) && separator.given === undefined) {
    return jsonList(text) ?? printedList(text.slice(1, -1)) ?? new ValueProblem('Must be a list such as ["a", "b"].');
  }
  const found = SEPARATORS.filter((mark) => text.includes(mark));
  if (separator.given === undefined && found.length === 0) return [text];
  for (const mark of found) separator.observe(mark, text);
  const mark = separator.choose();
  if (mark === undefined) {
    return new ValueProblem(
      'The column has several marks that may separate items. Give --list-separator, such as ";" or none.',
    );
  }
  return (
    jsonList(text) ??
    (mark === "none"
      ? [text]
      : text
          .split(mark)
          .map((item) => item.trim())
          .filter(Boolean))
  );
}

function jsonList(text: string): readonly unknown[] | undefined {
  try {
    // A number stays as it is spelt, so that it keeps every digit.
    return (
      (/^\[[-+\d\s.,e]*\]$/i.test(text) ? printedList(text.slice(1, -1)) : undefined) ?? asArray(parseExactJson(text))
    );
  } catch {
    return undefined;
  }
}

function asArray(value: unknown): readonly unknown[] | undefined {
  return Array.isArray(value) ? value : undefined;
}

function printedList(inside: string): string[] | undefined {
  const text = inside.trim();
  const items: string[] = [];
  for (ITEM.lastIndex = 0; ITEM.lastIndex < text.length;) {
    const [, double, single, bare] = ITEM.exec(text) ?? [];
    const item = (double ?? single)?.replace(/\\([\\"'])/g, "$1") ?? bare?.trim();
    if (item === undefined) return undefined;
    items.push(item);
  }
  return items;
}
