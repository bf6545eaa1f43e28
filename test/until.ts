import { setTimeout as sleep } from "node:timers/promises";

/** Waits for something that another process or a timer will bring about. */
export async function until<T>(check: () => T | Promise<T>, what = String(check)): Promise<NonNullable<T>> {
  for (const deadline = Date.now() + 90_000; Date.now() < deadline; await sleep(20)) {
    const result = await check();
    if (result) return result;
  }
  throw new Error(`This never came true: ${what}`);
}
