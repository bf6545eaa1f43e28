import { TextReader, UndecodableText } from "@facet/model";
import { badFile, quote } from "../Problems.js";

const OTHERS = "windows-1250 (Central European), windows-1251 (Cyrillic), macintosh, gbk, shift_jis or euc-kr";

/** A file's text, as it arrives. A code page that no flag named gets a notice, with a word to judge it by. */
export async function* decodeText(
  chunks: AsyncIterable<Buffer>,
  encoding: string | undefined,
  notice: (message: string) => void,
): AsyncIterable<string> {
  if (encoding !== undefined && !TextReader.knows(encoding)) {
    throw badFile(`--encoding ${quote(encoding)} is not known. Try utf-8, windows-1252, ${OTHERS}.`);
  }
  const reader = new TextReader(encoding);
  const read = (bytes: Buffer, atEnd: boolean): string => {
    const before = reader.encoding;
    const text = reader.read(bytes, atEnd);
    if (before === undefined && reader.encoding === "windows-1252") {
      const word = /\p{L}{0,20}[^\0-\x7f](?:\p{L}|[^\0-\x7f]){0,20}/u.exec(text)?.[0] ?? "";
      notice(`The text is not UTF-8. It was read as windows-1252, giving ${quote(word)}; --encoding names another.`);
    }
    return text;
  };
  try {
    for await (const chunk of chunks) yield read(chunk, false);
    yield read(Buffer.alloc(0), true);
  } catch (error) {
    if (!(error instanceof UndecodableText)) throw error;
    throw badFile(
      `${error.message} Save the file as UTF-8, or name its encoding with --encoding, such as windows-1252 ` +
        `(Western), ${OTHERS}.`,
    );
  }
}
