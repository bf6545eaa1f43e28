/** A kind of file that a module knows how to turn into rows. It is tried on each import that names no model. */
export interface ImportFormat {
  /** How the summary names the format. */
  readonly name: string;
  /** The Prisma models that it writes. */
  readonly models: readonly string[];
  /**
   * Paths of to-many relations that the file holds whole, such as `"Order.lines"`. For each row of the first model in
   * the file, rows at the end of the path that the file lacks are deleted.
   */
  readonly replaces?: readonly string[];
  /** `head` is the start of the file's text, unpacked and decoded. */
  recognizes(head: string): boolean;
  /** Throws a `FacetError` to refuse the file. It may be called twice for one import. */
  read(file: ImportFile): Promise<void>;
}

/** Keys and indexes from the top of a JSON document down to a value. */
export type JsonPath = readonly (string | number)[];

/** The file under import. Reading streams, and pauses while the database catches up. */
export interface ImportFile {
  readonly head: string;
  /**
   * Visits the document piece by piece. An object or array is opened when `opens` says so, and is otherwise one piece.
   * `path` is valid only during the call.
   */
  readJson(opens: (path: JsonPath) => boolean, visit: (value: unknown, path: JsonPath) => void): Promise<void>;
  /** Visits each row that is not blank, with its number. A blank cell is null. */
  readCsv(visit: (cells: readonly (string | null)[], row: number) => void): Promise<void>;
  /**
   * Upserts a row, in any order. Values go by Prisma's field names and may be text. A name such as `"order.number"`
   * finds a related row by a unique key. A row may be repeated exactly. `row` is where errors say that it came from.
   */
  add(model: string, values: Readonly<Record<string, unknown>>, row: number): void;
  /** Adds a line to the summary. */
  notice(message: string): void;
}
