import { expect } from "@jest/globals";

/** `toEqual`, with the request in the failure: a long diff leaves out whatever both sides share. */
export function expectAlike(request: unknown, actual: unknown, expected: unknown) {
  try {
    expect(actual).toEqual(expected);
  } catch (cause) {
    throw new Error(`For ${JSON.stringify(request)}`, { cause });
  }
}
