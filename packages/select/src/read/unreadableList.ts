/** Prisma fails a whole read for one list that holds a NULL or another list. This is the column that its error names. */
export function unreadableList(error: unknown): string | undefined {
  const { code, message } = error as { code?: string; message: string };
  return code === "P2023" ? /in column '(.+?)\[\d+\]'/.exec(message)?.[1] : undefined;
}
