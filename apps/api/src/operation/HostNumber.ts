import { ExactNumber, replaceLeaves } from "@facet/model";

/** A number from the host's body parser, which may have had other digits when it was sent. */
export class HostNumber extends ExactNumber {
  override get isRounded(): boolean {
    return true;
  }

  override get problem(): string {
    return "The server that hosts Facet may have rounded this number. Mount Facet before its body parsers, or put it in quotes.";
  }
}

/** A copy of a parsed body, in which each number that fills a double is a `HostNumber`. */
export function withHostNumbers(body: object): unknown {
  const isFull = (number: number): boolean =>
    Math.abs(number) > Number.MAX_SAFE_INTEGER ||
    (!Number.isInteger(number) && Number(number.toPrecision(15)) !== number);
  return replaceLeaves(structuredClone(body), (leaf) =>
    typeof leaf === "number" && isFull(leaf) ? new HostNumber(String(leaf)) : leaf,
  );
}
