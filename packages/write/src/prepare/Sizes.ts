import { isPlainObject, limitExceeded, type Limits } from "@facet/model";
import { ColumnOperation } from "./ColumnOperation.js";

/** What a row, and any other value, costs however little it holds. */
const OBJECT_BYTES = 100;
const VALUE_BYTES = 16;
const WORTH_KEEPING = 2_000;

/** Tells about how many bytes an input comes to. One variable can stand in it thousands of times, and is measured once. */
export class Sizes {
  private known: Map<object, number> | undefined;

  of(value: unknown): number {
    if (typeof value === "string") return VALUE_BYTES + value.length;
    if (typeof value !== "object" || value === null) return VALUE_BYTES;
    if (ArrayBuffer.isView(value)) return VALUE_BYTES + 2 * value.byteLength;
    if (value instanceof ColumnOperation) return this.of(value.operand);
    let bytes = this.known?.get(value);
    if (bytes !== undefined) return bytes;
    bytes = OBJECT_BYTES;
    if (Array.isArray(value)) for (const item of value) bytes += this.of(item);
    else if (isPlainObject(value)) for (const name in value) bytes += name.length + this.of(value[name]);
    if (bytes > WORTH_KEEPING) (this.known ??= new Map()).set(value, bytes);
    return bytes;
  }
}

export function assertNotTooLarge(bytes: number, limits: Limits): void {
  if (bytes <= limits.writeBytes) return;
  const what = "The write's values, over all of its rows, are too large";
  throw limitExceeded(limits, "writeBytes", what, "Write fewer rows at once.");
}
