import { inspect } from "node:util";
import type { Explanation } from "@facet/api";
import type { Where } from "@facet/model";

/** What `facet query --explain` prints after the answer. The advice comes last, where a terminal leaves it in sight. */
export function describeExplanation({ wrote, rules, statements, indexes }: Explanation): string {
  const applied = rules.map(({ subject, rules, outcome }) => `${subject}: ${rules}\n  allows ${rowsOf(outcome)}`);
  const sent = statements.map(({ text, values, runs, ms, plan }, at) => {
    const given = values.map((value, index) => `$${index + 1} = ${oneLine(value)}`).join(", ");
    const heading = `Statement ${at + 1}: ${runs > 1 ? `${runs} runs, ` : ""}${ms.toFixed(1)} ms`;
    return section(heading, [text, ...(given ? [given] : []), "", plan]);
  });
  const advice = indexes.map(
    ({ model, rows, attribute }) =>
      `${model} is scanned whole, and has about ${rows.toLocaleString("en")} rows. Add to its Prisma model: ${attribute}`,
  );
  return [
    section("Rules", applied.length > 0 ? applied : ["None was asked."]),
    ...sent,
    section("Indexes", advice.length > 0 ? advice : ["No scan of a large table was found that an index would spare."]),
    ...(wrote ? ["The operation was rolled back, so nothing has been written."] : []),
  ].join("\n\n");
}

function section(heading: string, lines: readonly string[]): string {
  return `${heading}\n${lines.join("\n").replace(/^(?=.)/gm, "  ")}`;
}

function rowsOf(outcome: boolean | Where): string {
  return typeof outcome === "boolean" ? (outcome ? "every row" : "no row") : oneLine(outcome);
}

function oneLine(value: unknown): string {
  return inspect(value, { depth: null, breakLength: Infinity, compact: true, maxStringLength: 200 });
}
