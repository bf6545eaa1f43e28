import { setImmediate } from "node:timers/promises";

const BYTES_AT_A_STRETCH = 1_000_000;

/** Lets other requests in during long work whose promises are all settled already, and so would never yield. */
export class Pace {
  private bytes = 0;

  isDue(bytes: number): boolean {
    this.bytes += bytes;
    return this.bytes > BYTES_AT_A_STRETCH;
  }

  pause(): Promise<void> {
    this.bytes = 0;
    return setImmediate();
  }
}
