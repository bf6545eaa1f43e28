import { expect, test } from "@jest/globals";
import { parse } from "csv-parse/sync";
import fc from "fast-check";
import iconv from "iconv-lite";
import { decodeText } from "../file/decodeText.js";
import { CsvParser } from "./CsvParser.js";
import { JsonParser } from "./JsonParser.js";
import { parseChunks } from "./parseChunks.js";

const seeded = { seed: 6, numRuns: 300 };
const pause = async () => {};
const text = fc.string({ unit: fc.constantFrom(...'ab é😀,"\\\n\r{]'), maxLength: 6 });

/** A file whose text arrives in pieces of one size. */
function inPieces(whole: string, size: number): any {
  return {
    limits: { importRecordBytes: 1e6 },
    async *text() {
      for (let at = 0; at < whole.length; at += size) yield whole.slice(at, at + size);
    },
  };
}

async function readJson(json: string, size: number, depth: number) {
  const file = inPieces(json, size);
  const pieces: unknown[] = [];
  const parser = new JsonParser(file, {
    opens: (path) => path.length < depth,
    visit: (value, path) => pieces.push([[...path], value]),
  });
  await parseChunks(file, parser, pause);
  return pieces;
}

test("CSV is read as csv-parse reads it, wherever the pieces end", async () => {
  const cell = fc.oneof(
    fc.constantFrom("", "a", "1.5", "a b"),
    text.map((one) => `"${one.replaceAll('"', '""')}"`),
  );
  const line = fc.tuple(fc.array(cell, { minLength: 2, maxLength: 4 }), fc.constantFrom("\n", "\r\n", "\r"));
  await fc.assert(
    fc.asyncProperty(fc.array(line), fc.integer({ min: 1, max: 9 }), async (lines, size) => {
      const csv = lines.map(([cells, end]) => cells.join(",") + end).join("");
      const rows: string[][] = [];
      const file = inPieces(csv, size);
      await parseChunks(file, new CsvParser(file, ",", (cells) => rows.push(cells)), pause);
      expect(rows).toEqual(parse(csv, { relax_column_count: true, record_delimiter: ["\r\n", "\n", "\r"] }));
    }),
    seeded,
  );
});

test("JSON gives the pieces of what JSON.parse gives, and every shorter start of it is refused", async () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(text, fc.integer(), fc.boolean(), fc.constant(null)),
      fc.array(tie("value"), { maxLength: 3 }),
      fc.dictionary(text, tie("value"), { maxKeys: 3 }),
    ),
  }));
  const pieces = (item: any, path: unknown[], depth: number): unknown[] =>
    typeof item !== "object" || item === null || path.length === depth
      ? [[path, item]]
      : Object.entries(item).flatMap(([key, inner]) =>
          pieces(inner, [...path, Array.isArray(item) ? +key : key], depth),
        );
  await fc.assert(
    fc.asyncProperty(
      fc.array(value, { maxLength: 3 }),
      fc.integer({ min: 1, max: 9 }),
      fc.nat(3),
      fc.nat(),
      async (items, size, depth, cut) => {
        const json = JSON.stringify(items, null, size % 3);
        expect(await readJson(json, size, depth)).toEqual(pieces(JSON.parse(json), [], depth));
        await expect(readJson(json.slice(0, 1 + (cut % (json.length - 1))), size, depth)).rejects.toThrow(/JSON/);
      },
    ),
    seeded,
  );
});

test.each(['[{"a":1},]', '[{"a":1} {"a":2}]', '{"a" 1}', '{"a":1,}', "{a:1}", "[1}", "[,1]", "[NaN]", "[1]]"])(
  "%s is not JSON",
  async (json) => {
    await expect(readJson(`\n\n${json}`, 2, 1)).rejects.toThrow("Line 3 is not valid JSON");
  },
);

test("a character that is split between two reads is whole again", async () => {
  const original = "name\nGoë 蹿幌 👩‍🔧 \ufffd\n";
  for (const encoding of ["utf-8", "utf-16le", "utf-16be", "utf-32le"]) {
    const bytes = iconv.encode(original, encoding, { addBOM: true });
    for (let cut = 4; cut < bytes.length; cut++) {
      let decoded = "";
      const chunks = (async function* () {
        yield* [bytes.subarray(0, cut), bytes.subarray(cut)];
      })();
      for await (const piece of decodeText(chunks, undefined, () => {})) decoded += piece;
      expect(decoded).toBe(original);
    }
  }
});
