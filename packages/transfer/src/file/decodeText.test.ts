import { expect, test } from "@jest/globals";
import iconv from "iconv-lite";
import { decodeText } from "./decodeText.js";

const PIECE = 64 * 1024;

async function* inPieces(bytes: Buffer, onRead = (_at: number) => {}) {
  for (let at = 0; at < bytes.length; at += PIECE) {
    onRead(at);
    yield bytes.subarray(at, at + PIECE);
  }
}

async function decoded(bytes: Buffer, encoding?: string) {
  const result = { text: "", notices: 0 };
  for await (const piece of decodeText(inPieces(bytes), encoding, () => result.notices++)) result.text += piece;
  return result;
}

test.each(["é", "Zoë", "12,35 €", "£12", "São Paulo", "Peña", "Müller", "today’s", "CAFÉ", "1\u00a0234"])(
  "a short file with %s is read rightly, with a notice only for Windows-1252",
  async (cell) => {
    for (const text of [`name\n${cell}`, `name\n${cell}\n`, `id;name\r\n1;${cell}\r\n`]) {
      expect(await decoded(iconv.encode(text, "windows-1252"))).toEqual({ text, notices: 1 });
      const marked = ["utf-8", "utf-16le", "utf-16be"].map((encoding) =>
        iconv.encode(text, encoding, { addBOM: true }),
      );
      for (const bytes of [Buffer.from(text), ...marked]) expect(await decoded(bytes)).toEqual({ text, notices: 0 });
    }
  },
);

test.each(["utf-8", "windows-1252"])(
  "%s is told by a first accent far into a file, wherever a piece ends",
  async (encoding) => {
    for (let before = 5 * PIECE - 3; before <= 5 * PIECE; before++) {
      const text = `${"a".repeat(before)}€${"b".repeat(2 * PIECE - 2)}é\n`;
      expect((await decoded(iconv.encode(text, encoding))).text === text).toBe(true);
    }
  },
);

test("text comes out a few pieces behind the bytes", async () => {
  let [read, given, lag] = [0, 0, 0];
  const pieces = inPieces(iconv.encode("Léo;1\n".repeat(500_000), "windows-1252"), (at) => (read = at));
  for await (const text of decodeText(pieces, undefined, () => {})) {
    lag = Math.max(lag, read - given);
    given += text.length;
  }
  expect([given, lag]).toEqual([3_000_000, PIECE]);
});

test.each(["BMI,name\n20,Léo\n", "name\n\u0001Léo\n", "name\nLéo \ufffd\n"])("%j is UTF-8", async (text) => {
  expect(await decoded(Buffer.from(text))).toEqual({ text, notices: 0 });
});

test("bytes that the encoding lacks are refused with their line", async () => {
  const mixed = Buffer.concat([Buffer.from("Léo\n".repeat(50_000)), Buffer.from("Caf\xe9,1\n", "latin1")]);
  await expect(decoded(mixed)).rejects.toThrow(/^Line 50001 is not valid utf-8 text.*--encoding/);
  await expect(decoded(Buffer.from("a\n\x81\n", "latin1"), "cp1252")).rejects.toThrow("Line 2 is not valid cp1252");
  await expect(decoded(mixed, "klingon")).rejects.toThrow('--encoding "klingon" is not known');
});
