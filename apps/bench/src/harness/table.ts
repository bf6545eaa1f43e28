type Cell = string | number;

export function tableRow(cells: readonly Cell[]): string {
  const texts = cells.map((cell) => (typeof cell === "number" ? Math.round(cell).toLocaleString("en") : cell));
  return `| ${texts.join(" | ")} |\n`;
}

/** A Markdown table, so that a result can be pasted into the docs. */
export function table(head: readonly string[], rows: readonly (readonly Cell[])[]): string {
  return [head, head.map(() => "---"), ...rows].map(tableRow).join("");
}
