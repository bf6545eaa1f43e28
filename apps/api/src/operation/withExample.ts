const EXAMPLES: readonly (readonly [RegExp, string])[] = [
  [/\bDateTime cannot represent/, "2026-01-31T09:30:00Z"],
  [/\bDate cannot represent/, "2026-01-31"],
  [/\bTime cannot represent/, "09:30:00Z"],
];

/** graphql-scalars says that a date or a time is wrong, but not what a right one looks like. */
export function withExample(message: string): string {
  const [, example] = EXAMPLES.find(([complaint]) => complaint.test(message)) ?? [];
  return example === undefined ? message : `${message.replace(/\.$/, "")}. Write it like "${example}".`;
}
