/** The query part of each list's address when it was last shown, so that the way back from a record keeps it. */
export const lastSearch = new Map<string, string>();
