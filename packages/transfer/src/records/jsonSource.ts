import {
  ExactNumber,
  isPlainObject,
  JSON_STRING_OR_NUMBER,
  type FacetError,
  type ModelDescription,
} from "@facet/model";
import type { SourceFile } from "../file/SourceFile.js";
import { JsonParser, type JsonVisitor } from "../parse/JsonParser.js";
import { parseChunks } from "../parse/parseChunks.js";
import { badFile, quote } from "../Problems.js";
import { findModel } from "./findModel.js";
import type { Headings } from "./Headings.js";
import type { Layout, RecordSink, RecordSource } from "./RecordSink.js";

/** The names under which APIs wrap a list. */
const WRAPPER = /^(data|items|rows|records|results|nodes|value)$/i;
const MAX_LAYOUTS = 1_000;
/** The most that their keys may come to, in characters. */
const MAX_LAYOUT_TEXT = 4 * 1024 * 1024;
const MAX_SKIPPED = 100;

/** The keys of the object that the file starts with, as far as its head shows them. Undefined for an array. */
export function topKeys(file: SourceFile, head: string): string[] | undefined {
  if (head.trimStart().startsWith("[")) return undefined;
  const keys = new Set<string>();
  const parser = new JsonParser(file, {
    opens(path) {
      if (path.length === 1) keys.add(String(path[0]));
      return path.length <= 1;
    },
    visit: (_value, [key]) => key !== undefined && keys.add(String(key)),
  });
  parser.parse(head, false);
  return [...keys];
}

/** An array of one model's records, or one record after another. */
export function jsonRecordSource(file: SourceFile, headings: Headings): RecordSource {
  return {
    format: "JSON",
    async read(sink) {
      const add = recordAdder(headings, sink);
      const opens: JsonVisitor["opens"] = (path, bracket) => path.length === 0 && bracket === "[";
      await parseChunks(file, new JsonParser(file, { opens, visit: add }), () => sink.pause());
    },
  };
}

/** An object with an array for each model. With `only`, the other models' arrays are skipped. */
export function jsonCollectionSource(
  file: SourceFile,
  models: readonly ModelDescription[],
  only: ModelDescription | undefined,
  headingsOf: (model: ModelDescription) => Headings,
): RecordSource {
  const skipped = new Set<string>();
  const skip = (name: unknown): unknown => skipped.size < MAX_SKIPPED && skipped.add(String(name).slice(0, 100));
  return {
    format: "JSON",
    skipped,
    async read(sink) {
      let add: JsonVisitor["visit"] | undefined;
      let found = false;
      const visitor: JsonVisitor = {
        opens(path, bracket) {
          if (path.length !== 1) return path.length === 0;
          const name = String(path[0]);
          const model = only && WRAPPER.test(name) ? only : findModel(only ? [only] : models, name);
          if (model && bracket === "{")
            throw badFile(`${quote(name)} must be an array of ${model.name} records, not an object.`);
          add = model && recordAdder(headingsOf(model), sink);
          if (model) found = true;
          else skip(name);
          return true;
        },
        visit: (value, path, source) => (path.length === 2 ? add?.(value, path, source) : skip(path[0] ?? value)),
      };
      await parseChunks(file, new JsonParser(file, visitor), () => sink.pause());
      if (!found) throw noCollection(skipped, only ? [only] : models, only !== undefined);
    },
  };
}

function noCollection(keys: ReadonlySet<string>, models: readonly ModelDescription[], named: boolean): FacetError {
  const has = keys.size === 0 ? "no keys" : [...keys].slice(0, 10).map(quote).join(", ");
  const wanted = models.map((model) => model.operations.list ?? model.name).join(", ");
  const advice = named
    ? 'Check --model, or give --map "KEY=FIELD".'
    : "If it holds one model's records, name the model with --model.";
  return badFile(`The JSON object has ${has}, and no array named for a model (${wanted}). ${advice}`);
}

function recordAdder(headings: Headings, sink: RecordSink): JsonVisitor["visit"] {
  const layouts = new Map<string, Layout>();
  let row = 0;
  let text = 0;
  return (value, _path, source) => {
    row++;
    if (!isPlainObject(value)) return sink.reject(headings.model, row, 'Must be an object, such as {"id": 1}.');
    const keys = Object.keys(value);
    const shape = JSON.stringify(keys);
    let layout = layouts.get(shape);
    if (layout === undefined) {
      if (layouts.size === MAX_LAYOUTS || text > MAX_LAYOUT_TEXT) {
        layouts.clear();
        text = 0;
      }
      text += shape.length;
      layouts.set(shape, (layout = headings.layout(keys, false)));
    }
    sink.add(layout, withSpeltNumbers(layout, Object.values(value), source), row);
  };
}

/** Text takes a number as the file spells it, since the version 1.10 is not 1.1. */
function withSpeltNumbers({ slots, names }: Layout, values: unknown[], source: string): unknown[] {
  let spelt: unknown[] | undefined;
  for (const [index, value] of values.entries()) {
    if (!hasNumber(value)) continue;
    const column = slots[index]?.column ?? names?.find((name) => name.index === index)?.columns[0];
    if (column?.type !== "String") continue;
    spelt ??= Object.values(JSON.parse(source.replace(JSON_STRING_OR_NUMBER, asString)) as Record<string, unknown>);
    values[index] = spelt[index];
  }
  return values;
}

function hasNumber(value: unknown): boolean {
  return typeof value === "number" || value instanceof ExactNumber || (Array.isArray(value) && value.some(hasNumber));
}

function asString(token: string): string {
  return token.startsWith('"') ? token : `"${token}"`;
}
