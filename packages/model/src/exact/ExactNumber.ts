import { Decimal } from "@prisma/client/runtime/client";

/** No program needs more digits than these to print a double. */
const DOUBLE_DIGITS = 17;
const SHOWN_LENGTH = 40;

/** A number as it was written, which may have more digits than a JavaScript number keeps. */
export class ExactNumber {
  constructor(readonly text: string) {}

  /** The nearest JavaScript number. */
  get value(): number {
    return Number(this.text);
  }

  /** It is so large, or so near zero, that no float is near it. */
  get isOutOfRange(): boolean {
    return !Number.isFinite(this.value) || (this.value === 0 && /^[^e]*[1-9]/i.test(this.text));
  }

  /** `value` would be written out as another number. */
  get isRounded(): boolean {
    return this.isOutOfRange || !new Decimal(this.text).equals(this.value);
  }

  /** `value` holds all that it says. So it does for 0.10000000000000001, which is how C prints the float 0.1. */
  get isFloat(): boolean {
    if (!this.isRounded) return true;
    const written = new Decimal(this.text);
    if (this.isOutOfRange || written.isInteger() || written.precision() > DOUBLE_DIGITS) return false;
    return written.equals(this.value.toPrecision(written.precision()));
  }

  /** What to tell its sender, where it cannot be kept. */
  get problem(): string {
    const shown = this.text.length > SHOWN_LENGTH ? `${this.text.slice(0, SHOWN_LENGTH)}...` : this.text;
    return `The number ${shown} would be rounded to ${this.value}. Put it in quotes, or round it yourself.`;
  }

  toString(): string {
    return this.text;
  }

  toJSON(): number {
    return this.value;
  }
}
