export function allSql(parts: readonly string[]): string {
  const open = parts.filter((part) => part !== "true");
  return open.length > 1 ? `(${open.join(" AND ")})` : (open[0] ?? "true");
}

export function anySql(parts: readonly string[]): string {
  const open = parts.filter((part) => part !== "false");
  return open.length > 1 ? `(${open.join(" OR ")})` : (open[0] ?? "false");
}

export function notSql(condition: string): string {
  return `NOT (${condition})`;
}

export function whereSql(...conditions: readonly string[]): string {
  const open = conditions.filter((condition) => condition !== "true");
  return open.length === 0 ? "" : ` WHERE ${open.join(" AND ")}`;
}
