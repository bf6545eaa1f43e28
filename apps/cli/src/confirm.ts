import { createInterface } from "node:readline/promises";

/** Asks a question on the terminal. Without one, the answer is no. */
export async function confirm(question: string): Promise<boolean> {
  if (!process.stdin.isTTY) return false;
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const answer = await terminal.question(`${question} (y/N) `).catch(() => "");
  terminal.close();
  return /^y(es)?$/i.test(answer.trim());
}
