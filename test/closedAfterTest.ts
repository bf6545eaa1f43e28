import { afterEach } from "@jest/globals";

const opened: { close(): unknown }[] = [];
afterEach(async () => {
  for (const thing of opened.splice(0).reverse()) await thing.close();
});

/** Closes something when the running test ends, before whatever was opened earlier. */
export function closedAfterTest<T extends { close(): unknown }>(thing: T): T {
  opened.push(thing);
  return thing;
}
